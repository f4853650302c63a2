"""The reference pages say what the code does."""

import re
from importlib import import_module
from pathlib import Path
from urllib.parse import parse_qsl

import pytest

from calculators.catalog import CALCULATORS
from calculators.forms.fields import Choice, Value, Way
from calculators.forms.material import PresetChoice
from calculators.units import quantities
from calculators.units.formatting import significant
from calculators.units.reading import read
from materials.columns import COLUMNS
from tests.helpers import CLIENT, SLUGS, answer, page, shown

ROOT = Path(__file__).parent.parent
COMMON = {"calculator", "results", "checks", "notes", "verdict"}


def doc(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def section(text, title):
    return re.search(rf"^#+ {re.escape(title)}\n(.*?)(?=^#|\Z)", text, re.M | re.S)[1]


def rows(text):
    lines = [line for line in text.splitlines() if line.startswith("|")]
    return [[cell.strip() for cell in line.strip("|").split("|")] for line in lines[2:]]


def names(text):
    return set(re.findall(r"`([\w-]+)`", text))


def listed(text, label):
    found = re.search(rf"^- {label}: (.*?)(?=^- |^$|\Z)", text, re.M | re.S)
    return names(found[1]) if found else set()


@pytest.mark.django_db
@pytest.mark.parametrize("slug", SLUGS)
def test_the_reference_lists_exactly_each_calculators_names(slug):
    reference, calculator = doc("links-and-json.md"), CALCULATORS[slug]
    own = section(reference, f"`{slug}`")
    groups = {name: names(inputs) for name, inputs, _ in rows(section(reference, "Shared inputs"))}
    shared = {name for group in groups if re.search(rf"\*{group}\*", own) for name in groups[group]}
    assert shared | listed(own, "Inputs") | {"units"} == set(calculator.form.base_fields)

    its_tests = import_module(f"tests.catalog.test_{slug.replace('-', '_')}")
    queries = [*calculator.examples.values(), *getattr(its_tests, "FURTHER", [])]
    answers = [answer(slug, **dict(parse_qsl(query))) for query in queries]
    assert listed(own, "Results") == {name for found in answers for name in found["results"]}
    assert listed(own, "Checks") == {
        check["name"] for found in answers for check in found["checks"]
    }
    assert listed(own, "Also in JSON") == {name for found in answers for name in found} - COMMON


@pytest.mark.parametrize("slug", SLUGS)
def test_the_reference_gives_every_option_and_default(slug):
    reference = doc("links-and-json.md")
    choices = {name.strip("`"): values for name, values in rows(section(reference, "Choices"))}
    text = " ".join((section(reference, f"`{slug}`") + section(reference, "Shared inputs")).split())
    for name, field in CALCULATORS[slug].form.base_fields.items():
        if name.startswith("second_"):  # the reference says that they are as the first spring's
            continue
        if isinstance(field, Choice) and not isinstance(field, PresetChoice):
            assert names(choices[name]) >= set(field.options)
            assert isinstance(field, Way) or re.search(
                rf"(^|; [\w ]+)`{field.default}`", choices[name]
            )
        elif isinstance(field, Value) and field.default is not None:
            default = re.search(rf"`{name}` \(([^)]*)\)", text)[1]
            assert read(default, field.measure, "metric") == field.default, name


@pytest.mark.django_db
def test_the_references_json_example_is_a_real_answer():
    reference = doc("links-and-json.md")
    path = re.search(r"curl 'http://127.0.0.1:8000(.*?)'", reference)[1]
    value = CLIENT.get(path).json()["results"]["surge_frequency"]["value"]
    assert f'"value": {significant(value, 11)}' in reference


def test_the_table_of_ranges_covers_every_input_with_its_real_range():
    documented = {
        (name, metric, imperial)
        for inputs, metric, imperial in rows(section(doc("typed-input.md"), "Ranges"))
        for name in names(inputs)
    }
    assert documented == {
        (name, field.measure.describe("metric"), field.measure.describe("imperial"))
        for calculator in CALCULATORS.values()
        for name, field in calculator.form.base_fields.items()
        if isinstance(field, Value) and not name.startswith("second_")
    }


def test_every_documented_unit_is_read():
    kinds = {
        kind.name: kind
        for kind in vars(quantities).values()
        if isinstance(kind, quantities.Quantity)
    }
    for kind, metric, imperial, units in rows(section(doc("typed-input.md"), "Units")):
        quantity = kinds[kind]
        assert [metric, imperial] == [unit.label or "none" for unit in quantity.own.values()]
        for unit in re.findall("`(.*?)`", units):
            assert len(quantities.vocabulary.matches(quantity.sizes, unit)) == 1, unit


def test_every_setting_and_spreadsheet_column_is_documented():
    source = (ROOT / "springsite" / "settings.py").read_text(encoding="utf-8")
    settings = {row[0].strip("`") for row in rows(section(doc("deployment.md"), "Settings"))}
    assert settings == set(re.findall(r'"(SPRINGSITE_\w+|DATABASE_URL)"', source))
    columns = {name for row in rows(section(doc("admin.md"), "Columns")) for name in names(row[0])}
    assert columns == set(COLUMNS)


@pytest.mark.django_db
@pytest.mark.parametrize(
    ("slug", "query", "status", "figures"),
    [
        (
            "compression-spring",
            "wire_diameter=2&coil_diameter=18 OD&active_coils=8&free_length=45&force_2=80",
            "pass",
            ["rate"],
        ),
        (
            "compression-spring",
            "wire_diameter=2&coil_diameter=18 OD&active_coils=8&free_length=45&force_2=130",
            "fail",
            [],
        ),
        (
            "machine-mounts",
            "attached_mass=120&operating_frequency=1480 rpm&machine_length=800&machine_width=500"
            "&machine_height=600&span_length=700&span_width=450",
            "pass",
            ["rate", "largest_load"],
        ),
        (
            "surge",
            "units=imperial&wire_diameter=.177&coil_diameter=1.25 OD&active_coils=4.5"
            "&operating_frequency=3250 rpm&material=spring-steel",
            "warn",
            ["surge_frequency"],
        ),
        (
            "ride-height",
            "rate=7&springs=2&wheel_travel=130&sag=50&unladen_sag=30&target_sag=38"
            "&target_unladen_sag=26",
            "warn",
            ["required_rate"],
        ),
    ],
)
def test_the_guides_tasks_end_as_it_says(slug, query, status, figures):
    inputs = dict(parse_qsl(query))
    assert answer(slug, **inputs)["verdict"]["status"] == status
    on_the_page = shown(page(slug, **inputs))
    assert all(on_the_page[name] in doc("guide.md") for name in figures)
