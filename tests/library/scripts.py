"""Running Python as a caller would: in a process and a folder of its own."""

import os
import re
import subprocess
import sys
from pathlib import Path

from tests.servers import environment

ROOT = Path(__file__).parents[2]


def blocks(document, language):
    text = (ROOT / document).read_text(encoding="utf-8")
    return re.findall(rf"```{language}\n(.*?)```", text, re.S)


def run(code, folder, python=sys.executable, **extra):
    """What it prints. Its home and its data folder are in `folder`, and nothing may warn."""
    env = {n: text for n, text in environment(folder / "data").items() if not n.startswith("XDG_")}
    env |= {"HOME": os.fspath(folder), "PYTHONDONTWRITEBYTECODE": "1", "PYTHONUTF8": "1"} | extra
    done = subprocess.run(
        [python, "-c", code], cwd=folder, env=env, capture_output=True, encoding="utf-8"
    )
    assert (done.returncode, done.stderr) == (0, ""), done.stderr
    return done.stdout
