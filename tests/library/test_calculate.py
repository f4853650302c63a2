"""`calculate` gives what the JSON API gives."""

import csv
import pickle
import re
from decimal import Decimal
from fractions import Fraction
from math import pi
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pint
import pytest
from pytest import approx

from calculators.units import quantities, with_pint
from materials.models import Material
from springsite import InputError, calculate
from tests import helpers
from tests.catalog.test_reference_cases import CASES
from tests.helpers import COIL, EXAMPLES, example, split

pytestmark = pytest.mark.django_db
U = pint.get_application_registry()
KINDS = [each for each in vars(quantities).values() if isinstance(each, quantities.Quantity)]


def refused(slug, **inputs):
    with pytest.raises(InputError) as caught:
        calculate(slug, **inputs)
    return {name: " ".join(messages) for name, messages in caught.value.errors.items()}


def assert_as_json(slug, query):
    ours, theirs = calculate(slug, presets="shipped", **query), helpers.answer(slug, **query)
    assert list(ours) == list(theirs["results"])
    for name, found in theirs.pop("results").items():
        assert ours[name].m_as(found["unit"]) == approx(found["value"], rel=1e-12, abs=0), name
    checks = [
        {n: getattr(c, n) for n in ("name", "status", "message", "made", "advice")}
        for c in ours.checks.values()
    ]
    assert theirs.pop("verdict") == {"status": ours.status, "text": ours.verdict}
    assert theirs == {"calculator": slug, "checks": checks, "notes": ours.notes, **ours.data}


@pytest.mark.parametrize("case", CASES)
def test_every_reference_case_is_as_through_json(case):
    slug, query = case["calculator"], case["query"]
    if "refuse" in case:
        ours, theirs = refused(slug, **query), helpers.errors(slug, **query)
        assert ours.keys() == theirs.keys()
        assert all(ours[name].startswith(theirs[name]) for name in ours)
    else:
        assert_as_json(slug, query)


@pytest.mark.parametrize(("slug", "query"), EXAMPLES)
def test_every_example_is_as_through_json(slug, query):
    assert_as_json(slug, query)


@pytest.mark.parametrize("system", quantities.SYSTEMS)
@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.name)
def test_pint_takes_each_of_our_units_for_what_it_is(kind, system):
    unit = kind.own[system]
    value = with_pint.made(3, unit, kind)
    assert value.m_as(kind.json.label) == approx(unit.si(3) / kind.json.size)
    assert float(re.match(r"[\d.]+", with_pint.as_text(value, kind, system))[0]) == approx(3)


@pytest.mark.parametrize(
    "wire",
    [
        *(1.25, "1,25 mm", np.float32(1.25), np.float64(1.25), np.array(1.25)),
        *(Decimal("1.250"), Fraction(5, 4), 0.125 * U.cm, pint.UnitRegistry().Quantity(1250, "um")),
    ],
    ids=repr,
)
def test_a_value_may_be_given_in_many_ways(wire):
    answer = calculate("surge", wire_diameter=wire, coil_diameter=np.int64(10), active_coils=5)
    assert answer["rate"].m_as("N/mm") == approx(79.3e3 * 1.25**4 / (8 * 10**3 * 5), rel=1e-12)


def test_a_bare_number_is_in_the_pages_unit_and_a_result_mixes_with_the_callers():
    answer = calculate("load-and-rate", units="imperial", force=100, deflection=2.5e-1)
    assert (answer["rate"] * (1 * U.inch) + 1 * U.lbf).m_as("lbf") == approx(401)
    assert answer.row()["rate [lbf/in]"] == approx(400)


@pytest.mark.parametrize(
    "speed", [U("3000 rpm"), U("50 Hz"), U("3000/min"), 100 * pi * U("rad/s")], ids=str
)
def test_a_revolution_is_one_cycle(speed):
    answer = calculate("surge", **COIL | {"active_coils": 7 * U.turn}, operating_frequency=speed)
    assert answer["frequency_ratio"].m == approx(283.881 / 50)
    assert answer["surge_rpm"].m_as("rps") == approx(answer["surge_frequency"].m_as("1/min") / 60)


def test_flags_choices_shares_temperatures_and_tables_are_taken_as_python_has_them():
    spring = example("compression-spring")
    typed = {
        "shot_peened": "1",
        "tolerance_grade": "1",
        "fatigue_shares": "0.4 0.35 0.3",
        "temperature": "100",
    }
    given = {"shot_peened": np.True_, "tolerance_grade": 1.0, "fatigue_shares": (0.4, 0.35, 0.3)}
    given |= {"temperature": U.Quantity(212, "degF"), "set_removed": False, "safety_factor": None}
    rows = [calculate("compression-spring", **spring | each).row() for each in (typed, given)]
    assert rows[0] == approx(rows[1])

    angles = np.arange(0, 361, 2)
    table = np.column_stack([angles, 8 * np.sin(np.clip(angles, 0, 160) * pi / 160) ** 4]).round(6)
    valve = example("surge-response") | {"motion": "table"}
    text = "\n".join(f"{angle:g} {lift:f}" for angle, lift in table)
    rows = [calculate("surge-response", **valve, lift_table=each).row() for each in (table, text)]
    assert rows[0] == approx(rows[1])


@pytest.mark.parametrize(
    ("change", "name", "words"),
    [
        ({"wire_diameter": None}, "wire_diameter", "Enter the wire diameter."),
        ({"wire_diameter": -5}, "wire_diameter", ""),
        ({"wire_diameter": 40}, "coil_diameter", "no hole"),
        ({"wire_diameter": 5 * U.kg}, "wire_diameter", "in kilogram. This needs a unit like mm"),
        ({"wire_diameter": True}, "wire_diameter", "True or False"),
        ({"wire_diameter": np.array([4, 5])}, "wire_diameter", "one number"),
        ({"wire_diameter": np.array([4, 5]) * U.mm}, "wire_diameter", "a number"),
        ({"wire_diameter": 10**400}, "wire_diameter", "too large"),
        ({"shear_modulus": float("nan")}, "shear_modulus", "None to leave it out"),
        ({"separation": 15 * U.degree}, "separation", "a plain number"),
        ({"temperature": 80 * U.delta_degC}, "temperature", "like °C"),
        ({"material": 5 * U.mm}, "material", "no quantity"),
        ({"temprature": 80}, "temprature", "Did you mean temperature?"),
        ({"material": "music_wire"}, "material", "Did you mean music-wire?"),
        ({"measured_at": "Outer"}, "measured_at", "Did you mean outer?"),
        ({"presets": "mine"}, "presets", "shipped, site"),
        ({"vary": "active_coils", "equals": 1e9}, "equals", ""),
    ],
)
def test_a_bad_input_is_named(change, name, words):
    assert words in refused("surge", **COIL | change)[name]


def test_nothing_is_taken_from_an_example_and_a_wrong_name_gets_the_nearest():
    assert set(refused("surge")) == set(COIL)
    assert "Did you mean disc-spring?" in refused("disk_spring")["calculator"]
    with pytest.raises(KeyError, match="Did you mean surge_frequency"):
        calculate("surge", **COIL)["surge_freq"]


def test_an_error_prints_each_message_and_pickles():
    error = pickle.loads(pickle.dumps(InputError({"rate": ["Too", "low."], "force": ["No."]})))
    assert (str(error), error.errors["force"]) == ("rate: Too low.\nforce: No.", ["No."])


def test_a_failed_check_raises_nothing_and_one_not_made_is_no_pass():
    answer = calculate("compression-spring", **COIL, free_length=70, force_2=5000)
    row = answer.row()
    assert (answer.status, row["clearance_check"], row["fatigue_check"]) == (
        "fail",
        "fail",
        "not made",
    )
    assert answer.verdict in repr(answer)
    assert re.search(r"^  rate +32.78 N/mm$", repr(answer), re.M)


@pytest.mark.parametrize("goal", [400, "24000 rpm", U("0.4 kHz"), U("24000 rpm")], ids=str)
def test_it_solves_for_an_input(goal):
    answer = calculate("surge", **COIL, vary="active_coils", equals=goal)
    assert answer.solved.m == approx(7 * 283.881 / 400, rel=1e-5)
    assert answer.row()["active_coils"] == answer.solved.m
    x, y = next(iter(next(iter(answer.charts.values())).curves.values()))
    assert (x * y).m_as("Hz") == approx(7 * 283.881, rel=1e-5)


@pytest.mark.parametrize(("name", "goal"), [("moment_2", U("0.2 J")), ("angle_2", U("0.25 turn"))])
def test_a_goal_may_be_a_quantity_that_pint_cannot_tell_from_another_kind(name, goal):
    spring = {"wire_diameter": 2, "coil_diameter": 18, "body_coils": 8}
    other = "angle_2" if name == "moment_2" else "moment_2"
    answer = calculate("torsion-spring", **spring, vary=other, until=name, equals=goal)
    assert answer[name].m_as(goal.units) == approx(goal.m, rel=1e-5)


def test_the_link_opens_the_same_answer():
    answer = calculate(
        "surge", **COIL | {"wire_diameter": U("0.2 in")}, vary="active_coils", equals=400
    )
    assert answer.link("https://example.org/").startswith("https://example.org/surge/?")
    for permanent in (False, True):
        slug, query = split(answer.link(permanent=permanent))
        assert ("pinned" in query, "vary" in query) == (permanent, not permanent)
        assert helpers.results(slug, **query)["rate"] == approx(answer["rate"].m_as("N/m"))


def test_tables_curves_and_the_working_hold_quantities():
    answer = calculate("compression-spring", **COIL, free_length=70, force_2=400)
    assert answer.tables["Working points"][1]["Force"] == 400 * U.N
    x, y = answer.curves["Force against deflection"]["Force"]
    assert (y[-1] / x[-1]).m_as("N/mm") == approx(32.77943)
    step = next(step for step in answer.working if step.label == "Spring rate")
    G, d, D, Na = step.arguments.values()
    assert (G * d**4 / (8 * D**3 * Na) / step.value).m_as("") == approx(1)


@pytest.mark.parametrize(("slug", "query"), EXAMPLES)
def test_each_chart_stands_alone_with_a_style_for_all_that_it_draws(slug, query):
    answer = calculate(slug, **query)
    for chart in answer.charts.values():
        root = ElementTree.fromstring(chart.svg)
        assert root.tag == "{http://www.w3.org/2000/svg}svg"
        styles = root[0].text
        assert not re.search(r"var\(|light-dark|color-mix", styles)
        used = {name for node in root.iter() for name in node.get("class", "").split()}
        assert used - set(re.findall(r"\.([a-z][\w-]*)", styles)) <= {"start", "harmonic"}
        assert chart.svg in answer._repr_html_()


def test_within_the_site_it_uses_the_sites_presets_and_an_answer_keeps_those_it_had():
    Material.objects.filter(slug="music-wire").update(shear_modulus=70e9, name="<b>Ours</b>")
    answer = calculate("surge", **COIL, density=7000)
    Material.objects.filter(slug="music-wire").update(shear_modulus=75e9)
    shipped = calculate("surge", presets="shipped", **COIL)
    assert (answer["rate"] / shipped["rate"]).m == approx(70 / 79.3)
    assert answer.working[0].arguments["G"].m_as("GPa") == approx(70)
    assert "&lt;b&gt;Ours" in answer._repr_html_()
    assert helpers.results("surge", **COIL)["rate"] == approx(
        shipped["rate"].m_as("N/m") * 75 / 79.3
    )


def test_nothing_is_drawn_or_typeset_until_it_is_asked_for(monkeypatch):
    monkeypatch.delattr("calculators.charts.svg.picture")
    monkeypatch.delattr("calculators.presentation.working.typeset")
    answer = calculate("compression-spring", **example("compression-spring"))
    assert pickle.loads(pickle.dumps(answer)).row() == answer.row()
    with pytest.raises(NameError, match="picture"):
        list(answer.charts)


def test_a_value_is_converted_as_the_page_does():
    answer = calculate("surge", **COIL, temperature=20, vary="active_coils", equals=400)
    assert answer.value("surge_frequency", "rpm") == approx(24_000)
    assert answer.value("surge_rpm", "rad/s") == approx(800 * pi)
    assert answer.value("surge_frequency", "k rpm") == approx(24)
    assert answer.value("rate", "kg/mm") == approx(answer.value("rate") / 9.80665)
    assert answer.value("active_coils", "turns") == approx(7 * 283.881 / 400, rel=1e-5)
    assert type(answer.value("spring_index", "")) is float


@pytest.mark.parametrize(("unit", "words"), [("mm", "unit of length"), ("kg", "not a rate")])
def test_a_unit_that_the_page_would_refuse_is_refused(unit, words):
    with pytest.raises(ValueError, match=words):
        calculate("surge", **COIL).value("rate", unit)


def test_the_empty_cell_of_a_data_frame_leaves_an_input_out():
    frame = pd.DataFrame([COIL | {"density": pd.NA, "material": pd.NA}]).convert_dtypes()
    assert calculate("surge", **frame.iloc[0]).row() == calculate("surge", **COIL).row()


ANGLES = np.arange(0, 361, 2)
INCHES = (0.3 * np.sin(np.clip(ANGLES, 0, 160) * pi / 160) ** 4).round(7)
FRAME = pd.DataFrame({"angle": ANGLES, "lift [in]": INCHES})
TABLES = {
    "a data frame": FRAME,
    "with a column of notes": FRAME.assign(note=["base", *[pd.NA] * 180]),
    "indexed by angle": FRAME.set_index("angle"),
    "a series": FRAME.set_index("angle")["lift [in]"],
    "records": FRAME.to_dict("records"),
    "rows with headings": [("angle", "lift [in]"), *zip(ANGLES, INCHES, strict=True)],
    "rows of text": list(csv.reader(FRAME.to_csv(index=False).splitlines())),
}


@pytest.mark.parametrize("name", TABLES)
def test_a_lift_table_may_be_rows_or_a_data_frame_whose_heading_names_the_unit(name):
    valve = example("surge-response") | {"motion": "table"}
    table = calculate("surge-response", **valve, lift_table=TABLES[name]).data["table"]
    assert (table["rows"], table["peak_lift"]) == (181, approx(0.3 * 0.0254, rel=1e-3))


def test_a_gap_in_a_lift_table_is_named():
    rows = zip(ANGLES, np.where(ANGLES == 20, np.nan, INCHES), strict=True)
    valve = example("surge-response") | {"motion": "table"}
    assert "Row 11" in refused("surge-response", **valve, lift_table=rows)["lift_table"]
