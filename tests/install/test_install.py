"""`make wheel-test`: install the project as its users do, and serve it outside the checkout."""

import re
import subprocess
import sys
import urllib.request
from pathlib import Path

import pytest

from tests.library.scripts import blocks, run
from tests.servers import api_value, serving

CHECKOUT = Path(__file__).parents[2]
UV = Path(sys.executable).with_name("uv")
LOCKED = ["--constraint", CHECKOUT / "requirements" / "run.txt"]
LOWEST = ["--resolution", "lowest-direct", "--requirement", CHECKOUT / "pyproject.toml"]


def wheel(folder):
    subprocess.run([UV, "build", "--quiet", "--wheel", "--out-dir", folder, CHECKOUT], check=True)
    return next(folder.glob("*.whl"))


def git_address(folder):
    return f"git+{CHECKOUT.as_uri()}"


@pytest.mark.parametrize(
    ("source", "versions"),
    [(wheel, LOCKED), (git_address, LOCKED), (wheel, LOWEST)],
    ids=["wheel", "git", "lowest versions"],
)
def test_an_install_serves_everything_and_writes_nothing_into_itself(tmp_path, source, versions):
    venv = tmp_path / "venv"
    subprocess.run([UV, "venv", "--quiet", "--python", sys.executable, venv], check=True)
    install = [UV, "pip", "install", "--quiet", "--python", venv, *versions, source(tmp_path)]
    subprocess.run(install, check=True, cwd=tmp_path)
    installed = set(venv.rglob("*"))

    (script := tmp_path / "script").mkdir()
    code = blocks("README.md", "python")[0] + "print('<svg' in answer._repr_html_())"
    assert run(code, script, venv / "bin" / "python").split()[-2:] == ["pass", "True"]
    assert not list(script.iterdir())
    assert list(venv.rglob("springsite/py.typed"))

    command = [venv / "bin" / "springsite"]
    with serving(tmp_path / "run", command=command, PYTHONDONTWRITEBYTECODE="1") as server:
        assert api_value(server) == 79.3e9
        for path in ("/", "/modes/", "/embed/surge/", "/materials/", "/admin/login/"):
            markup = urllib.request.urlopen(server.url + path).read().decode()
            assets = re.findall(r'"(/static/[^"]+)"', markup)
            assert assets
            for asset in assets:
                assert urllib.request.urlopen(server.url + asset).read()
    assert set(venv.rglob("*")) == installed
