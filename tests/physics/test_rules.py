"""The rules by themselves. Each expected value is worked out by hand, in the comment beside it."""

from math import inf, pi

import numpy as np
import pytest
from pytest import approx

from calculators.physics import search
from calculators.physics._rules import (
    buckling,
    compression,
    extension,
    fatigue,
    room,
    static,
    torsion,
    verdict,
)
from calculators.physics._rules.compression import Basis
from calculators.physics._rules.verdict import Margin

MPA = 1e6
MM = 1e-3
USUAL = Margin(1.2)
REQUIRED = Margin(1.2, required=True)
E = 200e9
G = 80e9


def test_the_worst_status_counts():
    assert verdict.worst("pass", "fail", "warn") == "fail"
    assert verdict.worst("warn", "pass") == "warn"


@pytest.mark.parametrize(
    ("stress", "margin", "within_trade", "status"),
    [
        (750, USUAL, False, "pass"),  # 900 / 750 is just 1.2
        (750.0007, USUAL, False, "pass"),  # a millionth more, as after a switch of units
        (751, USUAL, False, "warn"),
        (751, REQUIRED, False, "fail"),
        (900, USUAL, False, "warn"),
        (901, USUAL, False, "fail"),
        (901, USUAL, True, "warn"),
        (901, REQUIRED, True, "fail"),
    ],
)
def test_static_strength_has_three_steps(stress, margin, within_trade, status):
    found = static.judge(900, stress, margin, within_trade)
    assert found.safety == approx(900 / stress)
    assert found.status == status


def test_no_load_is_infinitely_safe():
    assert static.judge(900, 0, REQUIRED).safety == inf
    assert static.judge(900, np.zeros(1), REQUIRED).status.tolist() == ["pass"]


def test_no_material_bears_2000_mpa_in_shear_or_root_three_times_that_in_bending():
    assert not static.beyond_any_material(1999 * MPA)
    assert static.beyond_any_material(2001 * MPA)
    assert not static.beyond_any_material(3464 * MPA, bending=True)
    assert static.beyond_any_material(3465 * MPA, bending=True)


@pytest.mark.parametrize(
    ("by_catalogue", "set_removed", "is_traded", "basis"),
    [
        (False, False, True, Basis.AS_WOUND),
        (False, True, True, Basis.SET_REMOVED),
        (True, True, True, Basis.CATALOGUE),
        (True, True, False, Basis.SET_REMOVED),
        (True, False, False, Basis.AS_WOUND),
    ],
)
def test_a_catalogue_judges_only_traded_wire(by_catalogue, set_removed, is_traded, basis):
    assert compression.basis_for(by_catalogue, set_removed, is_traded) is basis


@pytest.mark.parametrize(
    ("basis", "factor", "in_work", "at_solid", "margin"),
    [
        (Basis.AS_WOUND, 31 / 28 + 0.615 / 8, 900, 900, 1.2),  # Wahl, and 45 % of 2000
        (Basis.SET_REMOVED, 17 / 16, 1200, 1200, 1.2),  # direct shear, and 60 %
        (Basis.CATALOGUE, 1, 1000, 1120, 1),  # no factor, and 50 % and 56 %
    ],
)
def test_each_basis_has_its_factor_and_its_limits(basis, factor, in_work, at_solid, margin):
    rule = compression.rule_for(basis, 0.45, 0.60, USUAL)
    assert compression.correction_for(basis)(8) == approx(factor)
    assert compression.in_work(rule, 2000, 800).safety == approx(in_work / 800)
    assert compression.at_solid(rule, 2000, 800).safety == approx(at_solid / 800)
    assert rule.margin.factor == margin


def test_a_required_margin_holds_by_the_catalogue_too():
    rule = compression.rule_for(Basis.CATALOGUE, 0.45, 0.60, REQUIRED)
    assert compression.in_work(rule, 2000, 900).status == "fail"  # 1000 / 900 is 1.11


def test_removing_the_set_never_lowers_the_share():
    assert compression.rule_for(Basis.SET_REMOVED, 0.7, 0.6, USUAL).share == 0.7


def test_the_stress_at_solid_needs_no_margin_and_never_fails():
    rule = compression.rule_for(Basis.AS_WOUND, 0.45, 0.60, REQUIRED)
    assert compression.at_solid(rule, 2000, 900).status == "pass"
    assert compression.at_solid(rule, 2000, 9000).status == "warn"


def test_makers_accept_a_plain_stress_of_56_percent():
    assert compression.within_trade(True, 2000, 1120)
    assert not compression.within_trade(True, 2000, 1121)
    assert not compression.within_trade(False, 2000, 100)


@pytest.mark.parametrize(
    ("travel", "status"),
    # 15 % of 20 is 3, and a quarter of the least gap of 2 is 0.5.
    [(23, "pass"), (22.9, "warn"), (20.5, "warn"), (20.4, "fail"), (19, "fail")],
)
def test_the_room_before_solid(travel, status):
    found = room.judge(room.Rule(), travel, deflection=20, least_gap=2)
    assert found.status == status
    assert (found.safety, found.left, found.needed) == approx((travel / 23, travel - 20, 3))
    assert found.set_by_share


@pytest.mark.parametrize(
    ("by_catalogue", "is_driven", "least_gap", "needed", "safe_travel"),
    [
        (False, True, 2, 3, 20),  # 23 / 1.15
        (False, False, 4, 4, 19),
        (True, False, 2, 2, 21),
        (True, True, 2, 3, 20),  # 1.5 least gaps
        (True, True, 20, 30, 0),
    ],
)
def test_each_rule_keeps_its_room(by_catalogue, is_driven, least_gap, needed, safe_travel):
    rule = room.rule_for(by_catalogue, is_driven)
    assert room.needed(rule, 20, least_gap) == approx(needed)
    assert room.safe_travel(rule, 23, least_gap) == approx(safe_travel)


def test_the_deflection_that_buckles_a_spring():
    # Shigley's equation 10-10, with C1 = 200 / 240, C2 = 2π² · 120 / 360 and a slenderness of 5.
    expected = 100 * MM * (200 / 240) * (1 - (1 - 2 * pi**2 / 3 / 25) ** 0.5)
    assert buckling.critical_deflection(100 * MM, 10 * MM, 0.5, E, G) == approx(expected)
    # It is stable up to 20 mm · √C2, which is 51.3 mm.
    assert buckling.critical_deflection(51 * MM, 10 * MM, 0.5, E, G) == inf
    assert buckling.critical_deflection(52 * MM, 10 * MM, 0.5, E, G) < 52 * MM


@pytest.mark.parametrize(
    ("critical", "options", "status"),
    [
        (inf, {}, "pass"),
        (30, {}, "pass"),
        (29, {}, "warn"),
        (20, {}, "warn"),
        (19, {}, "fail"),
        (19, {"may_fail": False}, "warn"),
        (19, {"is_guided": True}, "pass"),
    ],
)
def test_buckling_fails_in_work_and_warns_before_solid(critical, options, status):
    found = buckling.judge(critical, deflection=20, travel=30, **options)
    assert found.safety == approx(critical / 20)
    assert found.status == status


def test_a_cycle_from_zero_is_held_against_the_wires_own_share():
    # It bears 0 to 600 MPa, so half of that has a safety of 2.
    assert fatigue.safety_in_coils(300 * MPA, 2000 * MPA, False, 0, 300 * MPA) == approx(2)


@pytest.mark.parametrize(("peened", "amplitude", "mean"), [(False, 241, 379), (True, 398, 534)])
def test_without_a_share_the_line_runs_through_zimmerlis_point(peened, amplitude, mean):
    low = (mean - amplitude) * MPA
    high = (mean + amplitude) * MPA
    assert fatigue.safety_in_coils(0, 2000 * MPA, peened, low, high) == approx(1)
    # Its other end is a steady stress of 0.67 Sut.
    assert fatigue.safety_in_coils(0, 2000 * MPA, peened, 670 * MPA, 670 * MPA) == approx(2)


def test_zimmerlis_data_is_for_thin_and_strong_steel():
    assert fatigue.zimmerli_covers(True, 9.9 * MM)
    assert not fatigue.zimmerli_covers(True, 10 * MM)
    assert not fatigue.zimmerli_covers(False, 2 * MM)
    # 0.67 Sut must exceed his mean stress of 379 MPa, so Sut must exceed 565.7 MPa.
    assert fatigue.has_data(False, True, 566 * MPA, False)
    assert not fatigue.has_data(False, True, 565 * MPA, False)
    assert fatigue.has_data(True, False, 565 * MPA, False)


@pytest.mark.parametrize(
    ("safety", "margin", "requires_life", "status"),
    [
        (1.2, REQUIRED, True, "pass"),
        (1.1, REQUIRED, True, "fail"),
        (1.1, REQUIRED, False, "warn"),
        (0.9, USUAL, True, "warn"),
        (0.89, USUAL, True, "fail"),
        (0.1, USUAL, False, "warn"),
    ],
)
def test_fatigue_fails_only_if_a_life_is_asked_for(safety, margin, requires_life, status):
    assert fatigue.judge(safety, margin, requires_life).status == status


def test_a_life_comes_with_those_of_a_weaker_and_a_stronger_wire():
    # From zero, 33 % of Sut is the share for a million cycles. It is 36.7 % of a wire that is a
    # tenth weaker, and 30 % of one that is a tenth stronger: both lie beyond these shares.
    lives = fatigue.lives((0.36, 0.33, 0.31), 0, 660, Su=1340, Sut=2000)
    assert lives == approx((0, 1e6, inf))


def test_no_fatigue_share_is_above_the_static_one():
    # Shigley's table 10-8 gives 51, 47 and 45 % in bending, and 34, 30 and 28 % in a hook's bend.
    assert torsion.fatigue_shares(0.48) == [0.48, 0.47, 0.45]
    hook, bend = extension.usual_ends(16 * MM, 2 * MM, 0.55, 0.30)
    assert extension.fatigue_shares(hook) == [0.51, 0.47, 0.45]
    assert extension.fatigue_shares(bend) == [0.30, 0.30, 0.28]
    assert extension.ultimate_strength(hook, 1000) == 1000
    assert extension.ultimate_strength(bend, 1000) == approx(670)


def places(D=16 * MM, d=2 * MM):
    return [extension.body(1.2, D, d, 0.45), *extension.usual_ends(D, d, 0.75, 0.40)]


# For each newton on that spring. The plain shear 8 D / (π d³) is 16 / π MPa.
IN_BODY = 1.2 * 16 / pi * MPA
IN_HOOK = (247 / 224 * 32 / pi + 1 / pi) * MPA  # the factor at an index of 8, and the tension
IN_BEND = 15 / 12 * 16 / pi * MPA  # the factor at an index of 4


def test_each_place_of_an_extension_spring_has_its_largest_force():
    forces = [spot.largest_force(2000 * MPA) for spot in places()]
    assert forces == approx([900 * MPA / IN_BODY, 1500 * MPA / IN_HOOK, 800 * MPA / IN_BEND])


@pytest.mark.parametrize(
    ("force", "is_traded", "status"),
    # The bend allows 125.7 N. Makers allow the body a plain 900 MPa, which is 176.7 N.
    [
        (104, False, "pass"),
        (125, False, "warn"),
        (126, False, "fail"),
        (176, True, "warn"),
        (177, True, "fail"),
    ],
)
def test_the_weakest_place_of_an_extension_spring_governs(force, is_traded, status):
    found = extension.judge(places(), 2000 * MPA, force, 10, is_traded, USUAL)
    assert found.safety == approx(800 * MPA / (force * IN_BEND))
    assert found.status == status


def test_only_the_body_bears_the_initial_tension():
    found = extension.judge(places(), 2000 * MPA, 10, 100, True, USUAL)
    assert found.safety == approx(900 * MPA / (100 * IN_BODY))


@pytest.mark.parametrize(
    ("family", "stress", "status"),
    # The allowable is 1220. With the factor of 1.1, makers allow 2200, and in stainless 1760.
    [
        ("non-ferrous", 1000, "pass"),
        ("non-ferrous", 1221, "fail"),
        ("stainless", 1760, "warn"),
        ("stainless", 1761, "fail"),
        ("tempered", 2200, "warn"),
        ("tempered", 2201, "fail"),
    ],
)
def test_a_torsion_spring_works_up_to_the_makers_limit(family, stress, status):
    found = torsion.judge(2000, 0.61, torsion.trade_share(family), stress, 1.1, USUAL)
    assert found.safety == approx(1220 / stress)
    assert found.status == status


@pytest.mark.parametrize(("arbor", "status"), [(18, "pass"), (18.1, "warn"), (20, "fail")])
def test_an_arbor_keeps_to_nine_tenths_of_the_bore(arbor, status):
    assert torsion.on_arbor(20, arbor) == (approx(20 / arbor), status)


def _in_work(load, size, first, second):
    rule = compression.rule_for(Basis.SET_REMOVED, 0.55 * size, 0.6, Margin(1.2, first))
    within_trade = compression.within_trade(second, 2000, 800 * load)
    return compression.in_work(rule, 2000, 1000 * load, within_trade)


def _room(load, size, first, second):
    return room.judge(room.Rule(), 25, 20 * load, 4 * size)


def _buckling(load, size, first, second):
    critical = buckling.critical_deflection(60 * MM, 10 * MM * size, 0.5, E, G)
    return buckling.judge(critical, 20 * MM * load, 40 * MM, first, second)


def _fatigue(load, size, first, second):
    safety = fatigue.safety_in_coils(300 * MPA * first, 2000 * MPA, False, 0, 600 * MPA * load)
    return fatigue.judge(safety, USUAL, second)


def _extension(load, size, first, second):
    return extension.judge(places(D=16 * MM * size), 2000 * MPA, 120 * load, 90, first, USUAL)


def _torsion(load, size, first, second):
    return torsion.judge(2000, 0.61 * size, 0.8 * first, 1200 * load, 1.1, Margin(1.2, second))


def _arbor(load, size, first, second):
    return torsion.on_arbor(20 * size, 19 * load)


@pytest.mark.parametrize(
    "rule", [_in_work, _room, _buckling, _fatigue, _extension, _torsion, _arbor]
)
def test_an_array_of_springs_is_judged_as_each_one_alone(rule):
    random = np.random.default_rng(1)
    columns = [*random.uniform(0.5, 1.5, (2, 300)), *(random.random((2, 300)) < 0.5)]
    together = rule(*columns)
    alone = [rule(*row) for row in zip(*(column.tolist() for column in columns), strict=True)]
    assert together.safety.tolist() == approx([each.safety for each in alone], rel=1e-12)
    assert together.status.tolist() == [each.status for each in alone]
    assert {each.status for each in alone} == {"pass", "warn", "fail"}
    # A single spring never goes through numpy, which would be slow.
    assert {(type(each.safety), type(each.status)) for each in alone} == {(float, str)}


def test_the_search_still_answers_to_its_released_name_for_a_cyclic_load():
    steady = search.Requirements(
        8e3, 140, 0.025, 13, 1.2, 0.05, 4, 12, "open", "fixed-fixed", False
    )
    cyclic = steady._replace(force_1=0)
    assert (cyclic.is_cyclic, cyclic.tires) == (True, True)
    assert (steady.is_cyclic, steady.tires) == (False, False)
