"""Any calculator, run backwards."""

import csv
import html
import io
import re
from dataclasses import replace
from math import pi, sqrt
from random import Random
from urllib.parse import parse_qsl

import pytest
from pytest import approx

from calculators import variables as v
from calculators._solving import trials
from calculators._solving.answer import ask
from calculators._solving.question import Question, unknowns
from calculators.catalog import CALCULATORS
from calculators.report import InputError
from tests.helpers import (
    CLIENT,
    SLUGS,
    answer,
    checks,
    errors,
    example,
    fragment,
    offers,
    page,
    permanent_link,
    results,
    shown,
    split,
    state,
)

pytestmark = pytest.mark.django_db
SOLVING = [slug for slug in SLUGS if slug != "design-search"]
COIL = {"wire_diameter": 3, "coil_diameter": 40, "active_coils": 8, "force": 500}
WIRE = COIL | {"vary": "wire_diameter", "until": "stress", "equals": 600}
SLENDER = {
    "wire_diameter": 1,
    "coil_diameter": 8,
    "active_coils": 20,
    "free_length": 65,
    "force_2": 18,
}
BOUNCE = {"rate": 10, "attached_mass": 1, "damping_ratio": 0}
NATURAL = sqrt(10e3) / 2 / pi
LEAF = {
    "spring_type": "leaf",
    "length": 1000,
    "width": 50,
    "thickness": 8,
    "material": "spring-steel",
}


def wahl_stress(d, D=0.04, F=500):
    C = D / d
    return ((4 * C - 1) / (4 * C - 4) + 0.615 / C) * 8 * F * D / (pi * d**3)


def solved(slug, **query):
    return answer(slug, **query)["solved"]


@pytest.mark.parametrize("slug", SOLVING)
def test_an_examples_own_input_is_found_again_from_its_result(slug):
    calculator, random, asked = CALCULATORS[slug], Random(slug), 0
    for text in calculator.examples.values():
        query = dict(parse_qsl(text))
        form, before = calculator.form(query), answer(slug, **query)["results"]
        assert form.is_valid()
        fields = [
            each
            for name, each in unknowns(form).items()
            if form.text(name) and not each.measure.whole
        ]
        for field in random.sample(fields, min(3, len(fields))):
            name, unit = field.variable.name, field.measure.quantity.own[form.system]
            own = form.known(name)
            nearby = CLIENT.get(f"/api/{slug}/", query | {name: unit.number(own * 1.002)}).json()
            moving = [
                n
                for n, now in nearby.get("results", {}).items()
                if n != name
                and n in before
                and now["value"] != approx(before[n]["value"], rel=4e-4)
            ]
            if not moving:
                continue
            # A surge response has a solution on each flank of each resonance.
            near = [1.002] if slug == "surge-response" else [None, 0.9, 1.03]
            factor, goal = random.choice(near), before[moving[0]]
            question = {
                "vary": name,
                "until": moving[0],
                "equals": f"{goal['value']!r} {goal['unit']}",
            }
            found = solved(
                slug, **query | question | {name: unit.number(own * factor) if factor else ""}
            )
            wanted = approx(own / field.measure.quantity.json.size, rel=1e-3)
            assert wanted in [found["value"], *found["others"]], (text, question)
            asked += 1
    assert asked >= 3


@pytest.mark.parametrize("start", ["", "0.01", "3", "39", "150"])
def test_it_needs_no_start_and_passes_over_values_that_are_no_spring(start):
    found = answer("spring-constant", **WIRE | {"wire_diameter": start})
    every = [found["solved"]["value"], *found["solved"]["others"]]
    assert [wahl_stress(d) for d in every] == approx([600e6] * len(every), rel=1e-3)
    assert min(every) == approx(4.63e-3, rel=1e-3)
    assert found["results"]["stress"]["value"] == approx(600e6, rel=1e-3)


@pytest.mark.parametrize(("start", "first"), [(25, 1), (5, 0), (15, 0), (16, 1)])
def test_the_nearest_of_two_solutions_comes_first(start, first):
    """Undamped, the transmissibility is 1/|1 − r²|."""
    both = [NATURAL * sqrt(0.5), NATURAL * sqrt(1.5)]
    found = solved(
        "natural-frequency",
        **BOUNCE,
        operating_frequency=start,
        vary="operating_frequency",
        until="transmissibility",
        equals=2,
    )
    assert [found["value"], *found["others"]] == approx([both[first], both[1 - first]], rel=1e-5)


def test_two_solutions_on_a_narrow_peak_are_found_from_far_away():
    found = solved(
        "natural-frequency",
        **BOUNCE,
        operating_frequency=900,
        vary="operating_frequency",
        until="transmissibility",
        equals=100,
    )
    both = [NATURAL * sqrt(1.01), NATURAL * sqrt(0.99)]
    assert [found["value"], *found["others"]] == approx(both, rel=1e-5)


@pytest.mark.parametrize(
    ("start", "edge", "outward"), [(5, 12, -1), (20, 12, -1), (30, 36, 1), (90, 36, 1)]
)
def test_a_checks_limit_is_on_its_passing_side(start, edge, outward):
    """An index of 4 to 12 passes."""
    query = COIL | {"coil_diameter": start, "vary": "coil_diameter", "until": "spring_index"}
    found = solved("spring-constant", **query)["value"] * 1e3
    assert found == approx(edge, rel=1e-3)
    assert (
        checks("spring-constant", **COIL | {"coil_diameter": found})["spring_index"]["status"]
        == "pass"
    )
    beyond = COIL | {"coil_diameter": found * (1 + outward * 1e-3)}
    assert checks("spring-constant", **beyond)["spring_index"]["status"] == "warn"


def test_a_check_that_lacks_data_is_no_cure():
    """Thick enough wire would bear this, but lies outside music wire's strength data."""
    query = COIL | {"coil_diameter": 80, "force": 4000, "vary": "wire_diameter"}
    assert "lacks data" in errors("spring-constant", **query, until="force")["until"]
    assert "passes every check" in errors("spring-constant", **query, until="checks")["until"]


def test_every_check_passes_at_the_value_found_for_all():
    query = example("compression-spring") | {"force_2": 400, "vary": "force_2", "until": "checks"}
    found = answer("compression-spring", **query | {"set_removed": 1})
    assert {check["status"] for check in found["checks"]} == {"pass"}
    assert "lowest_mode" in {check["name"] for check in found["checks"]}
    assert 140 < found["solved"]["value"] < 400


def test_a_check_that_always_passes_says_so():
    found = answer(
        "spring-constant", **COIL | {"coil_diameter": 24}, vary="force", until="spring_index"
    )
    assert found["solved"]["value"] == 500
    assert any("No limit was found" in note for note in found["notes"])


def test_whole_numbers_stay_whole():
    one = results("spring-constant", **LEAF)["rate"]
    found = answer("spring-constant", **LEAF, vary="full_leaves", equals=f"{4.3 * one} N/m")
    assert found["solved"]["value"] == 4
    assert all(value == round(value) for value in found["series"]["values"])
    assert any("No whole number" in note for note in found["notes"])


def made_up(formula, target):
    def calculate(form, report):
        report.give(v.RATE(formula(form.known("active_coils"))))

    calculator = replace(CALCULATORS["surge"], calculate=calculate)
    form = calculator.form({"wire_diameter": "1", "coil_diameter": "8", "active_coils": "8"})
    return ask(calculator, form, Question("active_coils", "", f"{target} N/m"))


def test_a_jump_is_no_solution():
    assert "jumps from 10 N/m to 30 N/m at 10" in str(
        made_up(lambda n: n + 20 * (n > 10), 20).fault
    )
    beyond = made_up(lambda n: n if n < 10 else 100 - n, 20)
    assert (beyond.found.value, beyond.others) == (approx(80), [])


def test_a_solution_in_a_narrow_window_of_valid_values_is_found():
    def narrow(n):
        if not 700 < n < 720:
            raise InputError("active_coils", "Too few." if n <= 700 else "Too many.")
        return n

    assert made_up(narrow, 719.9).found.value == approx(719.9)


def test_the_trials_are_bounded():
    tried = []
    found = made_up(lambda n: tried.append(n) or 2 + (n * 1e4) % 1, 2.5)
    assert len(tried) <= trials.MOST_TRIALS + 2
    assert found.fault or "brief" in " ".join(found.remarks)


def test_a_goal_out_of_reach_says_what_can_be_reached():
    """With a force of 10 000 kN at the most, 8 F D K/(π d³) is 42 000 GPa."""
    message = errors("spring-constant", **COIL, vary="force", until="stress", equals="1e9 MPa")[
        "equals"
    ]
    assert f"can be 0 MPa to {round(wahl_stress(0.003, F=1e7) / 1e10) * 10} GPa" in message
    assert "stays at" in errors("spring-constant", **COIL, vary="force", equals=99)["equals"]


@pytest.mark.parametrize(
    ("changes", "name", "words"),
    [
        ({"vary": "colour"}, "vary", "Choose one of: wire_diameter"),
        ({"vary": "material"}, "vary", "Choose one of"),
        ({"vary": ""}, "vary", "Name the input"),
        ({"vary": "thickness"}, "vary", "does not apply"),
        ({"until": "colour"}, "until", "Choose one of: rate"),
        ({"equals": "600 kg"}, "equals", "mass"),
        ({"equals": ["600", "700"]}, "equals", "more than once"),
        ({"wire_diameter": "thick"}, "wire_diameter", "number"),
        ({"coil_diameter": ""}, "coil_diameter", "Enter the coil diameter"),
        ({"free_length": "0.02", "active_coils": 50}, "free_length", "solid length"),
    ],
)
def test_a_bad_question_names_its_cause(changes, name, words):
    found = errors("spring-constant", **WIRE | changes)
    assert list(found) == [name]
    assert words in found[name]
    assert CLIENT.get("/csv/spring-constant/", WIRE | changes).status_code == 400
    assert "Spring constant" in page("spring-constant", **WIRE | changes)


def test_the_search_takes_no_question():
    assert "own search" in errors("design-search", **example("design-search"), vary="rate")["vary"]
    assert 'name="vary"' not in page("design-search")


def test_a_sweep_gives_the_ordinary_answer_with_a_series():
    found = answer("spring-constant", **COIL, vary="wire_diameter", until="stress")
    series = found["series"]
    assert "solved" not in found
    assert found["results"] == answer("spring-constant", **COIL)["results"]
    assert (series["values"][0], series["values"][-1]) == approx((1.5e-3, 6e-3))
    assert series["results"] == approx([wahl_stress(d) for d in series["values"]])
    assert list(dict.fromkeys(series["statuses"])) == ["fail", "warn", "pass"]

    markup = page("spring-constant", **COIL, vary="wire_diameter", until="stress")
    assert {"where-fail", "where-warn"} <= set(re.findall(r'class="([\w-]+)"', markup))
    address = html.unescape(re.search(r'href="(/csv/[^"]*chart=[^"]*)"', markup)[1])
    head, *rows = csv.reader(io.StringIO(CLIENT.get(address).content.decode("utf-8-sig")))
    assert head == ["Wire diameter, mm", "Shear stress, MPa", "Checks"]
    assert [float(row[1]) * 1e6 for row in rows] == approx(series["results"])


def test_a_sweep_answers_for_the_visitors_value_even_if_its_result_sets_in_later():
    """There is an isolation only above √2 times the natural frequency."""
    query = BOUNCE | {"operating_frequency": 10}
    found = answer("natural-frequency", **query, vary="operating_frequency", until="isolation")
    assert found["results"] == answer("natural-frequency", **query)["results"]
    assert min(found["series"]["values"]) > sqrt(2) * NATURAL


def test_a_sweep_says_which_check_it_leaves_out():
    found = answer("compression-spring", **example("compression-spring"), vary="force_2")
    assert "The sweep leaves out the check “Lowest mode”." in found["notes"]


def test_a_trial_uses_the_strength_of_its_own_wire():
    """Music wire has 2211 MPa·mm^0.145 / d^0.145."""
    found = solved(
        "compression-spring", **SLENDER, vary="wire_diameter", until="tensile_strength", equals=2100
    )
    assert found["value"] == approx(1e-3 * (2211 / 2100) ** (1 / 0.145), rel=1e-4)


def test_the_page_offers_the_value_and_the_usual_wires_and_keeps_the_question():
    markup = page("spring-constant", **WIRE)
    assert 'data-solved="wire_diameter">4.63 mm' in markup
    assert shown(markup)["stress"] == "600.0 MPa"
    assert state(markup)["address"].endswith("vary=wire_diameter&until=stress&equals=600")
    chosen = offers(markup)
    sizes = {
        words: float(query["wire_diameter"])
        for words, query in chosen.items()
        if words.startswith("Use") and "vary" not in query
    }
    assert sizes == approx(
        {"Use 4.63 mm": 4.63, "Use the usual 4.5 mm": 4.5, "Use the usual 5 mm": 5}, rel=1e-4
    )
    slug, pinned = permanent_link(markup)
    assert results(slug, **pinned)["stress"] == approx(600e6)


def test_an_empty_unknown_is_not_asked_for_and_decides_how_the_spring_is_described():
    markup = page("natural-frequency", attached_mass=10, vary="rate", equals=5)
    assert f'data-solved="rate">{10 * (2 * pi * 5) ** 2 / 1e3:.2f} N/mm' in markup
    assert state(markup)["fields"]["rate"].keys().isdisjoint({"error", "hidden"})


def test_each_check_that_does_not_pass_offers_a_cure_that_does():
    markup = page("compression-spring", **SLENDER)
    listed = re.search(r'data-check="buckling">.*?</li>', markup, re.S)[0]
    cures = offers(listed)
    assert list(cures) == ["Free length", "Coil diameter"]
    for query in cures.values():
        assert checks("compression-spring", **query)["buckling"]["status"] == "pass"
    assert not offers(re.search(r'data-check="spring_index">.*?</li>', markup, re.S)[0])


def test_a_switch_of_units_keeps_the_goal():
    previous = state(page("spring-constant", **WIRE))["previous"]
    switched = WIRE | {"units": "imperial", "previous": previous}
    markup = fragment("spring-constant", **switched)
    assert state(markup)["rewritten"]["equals"] == "600 MPa"
    assert "0.1823 in" in markup
    assert split(CLIENT.get("/spring-constant/", switched)["Location"])[1]["equals"] == "600 MPa"


def test_a_found_value_is_not_the_examples_but_the_rest_still_is():
    query = WIRE | {"example": "wire_diameter,active_coils"}
    assert "rests on the example’s active coils<" in page("spring-constant", **query)


@pytest.mark.parametrize("name", Question._fields)
def test_the_question_stays_text(name):
    for markup in (
        render("spring-constant", **WIRE | {name: '"><b id=x>'}) for render in (page, fragment)
    ):
        assert "<b id=x>" not in markup
        assert "No value found" in markup


@pytest.mark.parametrize("share", [0.9995, 1.0005])
def test_a_goal_within_the_tolerance_of_a_plateau_is_met(share):
    """A spring's rate is the same at any load."""
    rate = 79.3e3 * 3**4 / (8 * 40**3 * 8)
    query = COIL | {"force": 100, "vary": "force", "until": "rate"}
    assert answer("spring-constant", **query, equals=share * rate)["solved"]["value"] == approx(100)
    assert "stays at" in errors("spring-constant", **query, equals=1.002 * rate)["equals"]
