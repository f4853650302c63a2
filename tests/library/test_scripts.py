"""`calculate` in a process without the site."""

import pickle

import pytest

from springsite import calculate
from tests.helpers import COIL
from tests.library.scripts import blocks, run

pytestmark = pytest.mark.slow

EVERYTHING = """
import pickle
from urllib.parse import parse_qsl
from springsite import InputError, calculate
from calculators.catalog import CALCULATORS

for slug, calculator in CALCULATORS.items():
    for query in calculator.examples.values():
        answer = pickle.loads(pickle.dumps(calculate(slug, **dict(parse_qsl(query)))))
        assert all([repr(answer), answer._repr_html_(), answer.link(permanent=True), answer.row()])
    try:
        calculate(slug, material="cheese", units="stone")
    except InputError as error:
        assert "units: Choose one of" in str(error)
    else:
        raise AssertionError(slug)
"""


def test_the_readmes_five_lines(tmp_path):
    (code,) = blocks("README.md", "python")
    assert len(code.splitlines()) == 5
    for line, printed in zip(code.splitlines()[-2:], run(code, tmp_path).splitlines(), strict=True):
        start, _, end = line.partition("# ")[2].partition("…")
        assert printed.startswith(start)
        assert printed.endswith(end)


def test_the_manuals_examples(tmp_path):
    (tmp_path / "springs.csv").write_text(blocks("docs/python.md", "csv")[0])
    first, loop = (run(code, tmp_path) for code in blocks("docs/python.md", "python"))
    assert float(first.split()[-2]) == pytest.approx(79.3e3 * 3.175**4 / (8 * 24**3 * 7), rel=1e-5)
    assert [line.split()[1] for line in loop.splitlines()] == ["pass", "fail", "refused"]


def test_the_manuals_loop_takes_a_european_spreadsheet(tmp_path):
    (table,) = blocks("docs/python.md", "csv")
    code = blocks("docs/python.md", "python")[1]
    printed = []
    for text in table, table.replace(",", ";").replace("2.5", "2,5").replace("\n", "\r\n"):
        (tmp_path / "springs.csv").write_text(text, encoding="utf-8-sig")
        printed.append(run(code, tmp_path))
    assert printed[0] == printed[1]


def test_it_reads_no_settings_and_leaves_no_file_and_no_trace(tmp_path):
    before = "import logging, os\nbefore = dict(os.environ)"
    after = """
from django.conf import settings
print(settings.configured, os.environ == before, logging.root.handlers)
"""
    assert run(before + EVERYTHING + after, tmp_path) == "False True []\n"
    assert not list(tmp_path.iterdir())


def test_a_callers_own_project_is_left_alone_even_if_it_is_set_up_later(tmp_path):
    theirs = """
import django
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from springsite import calculate

def surge(**more):
    return calculate("surge", wire_diameter=5, coil_diameter=30, active_coils=7, **more)

first = surge()._repr_html_()
settings.configure(LANGUAGE_CODE="de", USE_THOUSAND_SEPARATOR=True)
django.setup()
assert surge()._repr_html_() == first
try:
    surge(presets="site")
except ImproperlyConfigured as error:
    print("another Django project" in str(error), settings.INSTALLED_APPS)
"""
    assert run(theirs + EVERYTHING, tmp_path) == "True []\n"
    assert not list(tmp_path.iterdir())


def test_a_notebook_gets_the_sites_presets_on_request(own_server, tmp_path):
    own_server.python(
        "from materials.models import Material\n"
        "Material.objects.filter(slug='music-wire').update(shear_modulus=80e9)"
    )
    notebook = """
import asyncio
from springsite import calculate

coil = {"wire_diameter": 1, "coil_diameter": 5, "active_coils": 1}

async def cell():
    for presets in (None, "site", "shipped"):
        answer = calculate("surge", presets=presets, **coil)
        print(round(answer["rate"].m_as("N/mm"), 6))

asyncio.run(cell())
"""
    data = own_server.env["SPRINGSITE_DATA_DIR"]
    assert run(notebook, tmp_path, SPRINGSITE_DATA_DIR=data).split() == ["79.3", "80.0", "79.3"]


def test_a_site_that_was_never_set_up_says_so(tmp_path):
    code = """
from django.db import DatabaseError
from springsite import calculate

try:
    calculate("surge", presets="site")
except DatabaseError as error:
    print(error.__notes__)
"""
    assert "springsite migrate" in run(code, tmp_path)


def test_a_pickle_opens_in_another_process(tmp_path):
    answer = calculate("surge", presets="shipped", **COIL)
    (tmp_path / "answer").write_bytes(pickle.dumps(answer))
    code = "import pickle; a = pickle.load(open('answer', 'rb')); print(a, list(a.charts))"
    assert run(code, tmp_path) == f"{answer} {list(answer.charts)}\n"


def test_importing_the_package_loads_nothing(tmp_path):
    """The settings limit NumPy's threads, which they can only do before it is imported."""
    assert run("import springsite, sys; print('numpy' in sys.modules)", tmp_path) == "False\n"


def test_a_callers_own_materials_module_is_no_obstacle(tmp_path):
    (tmp_path / "materials.py").write_text("STEEL = 'music-wire'")
    then = """
import materials
print(materials.STEEL)
try:
    calculate("surge", presets="site")
except ImportError as error:
    print(error)
"""
    own, refusal = run(EVERYTHING + then, tmp_path).splitlines()
    assert own == "music-wire"
    assert f"named “materials”, but {tmp_path / 'materials.py'} hides it" in refusal


def test_a_callers_own_calculators_module_is_named(tmp_path):
    (tmp_path / "calculators.py").write_text("")
    code = (
        "try:\n    from springsite import calculate\nexcept ImportError as error:\n    print(error)"
    )
    assert f"{tmp_path / 'calculators.py'} hides it. Rename that" in run(code, tmp_path)
