"""Amber means that a compression spring's owner has something to act on."""

import pytest
from pytest import approx

from calculators.catalog import CALCULATORS
from calculators.charts import loads
from calculators.report import ALL_CHECKS, Report
from tests.helpers import EXAMPLES, answer, checks, errors, results

CHECK = "compression-spring"
PAIR = "spring-pair"
PLAIN = {"wire_diameter": 2.5, "coil_diameter": 20, "active_coils": 7, "free_length": 50}
RATE = 79.3e6 * 2.5**4 / (8 * 20**3 * 7)
LONG = PLAIN | {"free_length": 58}
"""At solid it has 1030 MPa by Wahl, over 0.45 × 1936, but 925 MPa once set, under 0.60 × 1936."""
INNER = {"second_wire_diameter": 1.6, "second_coil_diameter": 13, "second_active_coils": 12}
STEADY = [
    (CHECK, PLAIN | {"force_2": 100}),
    (PAIR, PLAIN | INNER | {"force_2": 100, "guide": "rod"}),
    ("design-search", {"rate": 8, "force_2": 140, "max_outer_diameter": 25, "guide": "rod"}),
]


def verdict(slug, query):
    return answer(slug, **query)["verdict"]


@pytest.mark.parametrize(("slug", "query"), STEADY)
def test_a_steady_load_passes_and_says_what_was_not_checked(slug, query):
    found = verdict(slug, query)
    assert found["status"] == "pass"
    assert found["text"].startswith("Passes for a steady load. Not checked: fatigue")


@pytest.mark.parametrize("cycled", [{"operating_frequency": 1}, {"design_life": "1e6"}])
@pytest.mark.parametrize(("slug", "query"), STEADY)
def test_a_speed_or_a_life_says_that_the_load_is_not_steady(slug, query, cycled):
    assert verdict(slug, query | cycled)["status"] == "neutral"


@pytest.mark.parametrize(("lead", "status"), [(": Fails:", "fail"), (": Warns:", "warn")])
def test_the_examples_do_what_their_names_say(lead, status):
    named = {each.id: verdict(*each.values)["status"] for each in EXAMPLES if lead in each.id}
    assert set(named.values()) == {status}, named


def test_only_a_cycle_needs_fatigue_data():
    bronze = PLAIN | {"material": "phosphor-bronze", "fatigue_method": "zimmerli"}
    query = bronze | {"free_length": 40, "force_2": 30}
    assert verdict(CHECK, query)["status"] == "pass"
    assert verdict(CHECK, query | {"force_1": 10})["status"] == "neutral"


@pytest.mark.parametrize(
    ("slug", "query", "is_advice"),
    [
        (CHECK, LONG | {"force_2": 50}, True),
        ("shaped-spring", LONG | {"top_diameter": 20, "force_2": 50}, True),
        (PAIR, LONG | INNER | {"second_free_length": 50, "force_2": 50, "guide": "rod"}, True),
        (CHECK, LONG, False),
        (CHECK, LONG | {"force_2": 300}, False),
        (CHECK, PLAIN | {"free_length": 75, "force_2": 50}, False),
    ],
)
def test_a_stress_at_solid_that_setting_would_cure_is_advice(slug, query, is_advice):
    found = checks(slug, **query)["stress_at_solid"]
    assert (found["status"], found["advice"]) == ("warn", is_advice)
    assert (verdict(slug, query)["status"] in ("warn", "fail")) is not is_advice


def test_a_tender_is_meant_to_go_solid_so_its_stress_there_is_no_advice():
    main = {"joined": "stacked", "second_rate": 70, "second_free_length": 200}
    found = checks(PAIR, **LONG | main | {"force_2": 50})["stress_at_solid"]
    assert (found["status"], found["advice"]) == ("warn", False)


def test_advice_on_one_spring_does_not_hide_a_warning_on_the_other():
    inner = INNER | {"second_wire_diameter": 2, "second_active_coils": 9, "second_free_length": 70}
    query = LONG | inner | {"seat_step": -12, "force_2": 50, "guide": "rod"}
    found = checks(PAIR, **query)["stress_at_solid"]
    assert "First spring" in found["message"]
    assert "Second spring" in found["message"]
    assert not found["advice"]


def test_advice_does_not_hold_back_a_search_for_every_check():
    query = LONG | {"force_2": 200, "vary": "force_2", "until": "checks"}
    assert verdict(CHECK, query)["status"] == "pass"


def test_a_trial_for_every_check_sees_the_lowest_mode_of_a_tender_near_solid():
    stack = PLAIN | {"joined": "stacked", "free_length": 40, "second_rate": 70}
    stack |= {"second_free_length": 200, "force_2": f"{0.95 * RATE * 0.0175:.2f}"}
    stack |= {"operating_frequency": 1}
    calculator = CALCULATORS[PAIR]
    form = calculator.form({name: str(value) for name, value in stack.items()})
    assert form.is_valid()
    trial = Report("metric", goal=ALL_CHECKS)
    calculator.calculate(form, trial)
    assert "lowest_mode" in [check.name for check in trial.checks]


def test_past_solid_the_stress_is_that_with_the_room_and_nobody_sells_it():
    past = checks(CHECK, **PLAIN, force_2=300)["static_strength"]["message"]
    assert "once it has the room" in past
    assert "sell" not in past
    roomy = checks(CHECK, **PLAIN | {"free_length": 80}, force_2=300)["static_strength"]["message"]
    assert "Some makers sell" in roomy
    assert "solid" not in roomy
    shaped = checks("shaped-spring", **PLAIN, top_diameter=20, force_2=300)
    assert "this is the stress at solid" in shaped["static_strength"]["message"]
    assert shaped["clearance"]["message"].startswith("It is solid at point 2.")


def test_no_spring_is_told_to_crack_sooner_than_the_life_that_it_is_promised():
    promised = []
    for force in range(120, 200, 4):
        query = PLAIN | {"free_length": 60, "force_1": 100, "force_2": force}
        found = checks(CHECK, **query, safety_factor=1.6)["fatigue"]
        if found["status"] == "warn" and "Expect over 10 million" in found["message"]:
            promised.append(found["message"])
    assert promised
    assert not any("crack" in message for message in promised)


def test_a_typed_solid_length_replaces_the_inferred_one():
    found = results(CHECK, **PLAIN, solid_length=24)
    assert found["solid_length"] == approx(0.024)
    assert found["force_solid"] == approx(RATE * 0.026)
    in_a_pair = results(PAIR, **PLAIN | INNER, solid_length=24)
    assert in_a_pair["solid_length"] == approx(0.024)


@pytest.mark.parametrize(("ends", "solid"), [("closed-ground", 22.5), ("closed", 25), ("open", 20)])
def test_a_solid_length_gives_the_count_of_coils(ends, solid):
    """Shigley's table 10-1, for 7 active coils of 2.5 mm wire."""
    found = results(CHECK, **PLAIN | {"active_coils": ""}, end_type=ends, solid_length=solid)
    assert found["rate"] == approx(RATE)


def test_a_rate_counts_the_coils_before_a_solid_length_does():
    found = results(CHECK, **PLAIN | {"active_coils": ""}, rate=7, solid_length=24)
    assert (found["rate"], found["solid_length"]) == approx((7000, 0.024))


@pytest.mark.parametrize(
    ("change", "name"),
    [
        ({"solid_length": 17}, "solid_length"),
        ({"solid_length": 5, "active_coils": ""}, "solid_length"),
        ({"solid_length": 50}, "free_length"),
    ],
)
def test_an_impossible_solid_length_is_refused(change, name):
    assert list(errors(CHECK, **PLAIN | change)) == [name]


def test_a_mark_ends_the_travel_by_its_field():
    stop = loads.Limit("Stop", ends_the_travel=True)
    for label, is_cut in ((stop, True), ("Stop", False), (loads.LARGEST, False)):
        chart = loads.force_line("metric", 1000, {label: 0.01, "Point 2": 0.02}, 0.02)
        assert ("curve beyond" in str(chart)) is is_cut
