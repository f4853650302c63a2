"""A shaken mass, levers, strokes, extension springs and pistons, in the released calculators."""

from math import cos, exp, pi, radians, sqrt

import numpy as np
import pytest
from pytest import approx

from tests.helpers import (
    INCH,
    POUND_FORCE,
    answer,
    checks,
    errors,
    offers,
    onward,
    page,
    results,
    state,
)

pytestmark = pytest.mark.django_db
MACHINE = {"rate": 20, "springs": 4, "attached_mass": 50}
K, M, C = 8e4, 50, 600
BICYCLE = {"force": 540, "spring_travel": 57, "wheel_travel": 160, "sag_share": "30 %"}


@pytest.mark.parametrize("hertz", [2, sqrt(K / M) / 2 / pi, 25])
@pytest.mark.parametrize("shaker", ["force_amplitude", "unbalance", "base_amplitude"])
def test_the_motion_solves_its_equation(shaker, hertz):
    """M x″ + c (x′ − y′) + k (x − y) = F, in complex amplitudes."""

    def motion(w):
        F = {"force_amplitude": 100, "unbalance": 0.002 * w**2}.get(shaker, 0)
        Y, link = 0.0005 * (not F), K + 1j * C * w
        X = (F + link * Y) / (link - M * w**2)
        return X, X - Y, link * (X - Y)

    typed = {"force_amplitude": 100, "unbalance": "2000 g·mm", "base_amplitude": 0.5}[shaker]
    found = results(
        "natural-frequency",
        **MACHINE,
        **{shaker: typed},
        damping_coefficient=C,
        operating_frequency=hertz,
    )
    X, across, force = motion(2 * pi * hertz)
    assert (found["amplitude"], found["phase"]) == approx((abs(X), -np.angle(X)))
    assert found.get("relative_amplitude", found["amplitude"]) == approx(abs(across))
    assert found["transmitted_force"] == approx(abs(force))
    assert found["resonant_amplitude"] == approx(abs(motion(sqrt(K / M))[0]))


def test_a_decay_gives_the_damper_that_causes_it():
    root = max(np.roots([M, C, K]), key=lambda each: each.imag)
    decay = exp(-root.real * 3 * 2 * pi / root.imag)
    found = results("natural-frequency", **MACHINE, decay_ratio=decay, decay_cycles=3)
    assert (found["damping_coefficient"], found["damped_frequency"]) == approx(
        (C, root.imag / 2 / pi)
    )
    assert found["natural_rpm"] == approx(sqrt(K / M) * 30 / pi)
    assert "damped_frequency" not in results(
        "natural-frequency", **MACHINE, damping_coefficient=5000
    )


def test_the_page_opens_with_one_more_choice_and_says_what_it_assumes():
    fields = state(page("natural-frequency"))["fields"]
    assert all(
        fields[name]["hidden"] for name in ("unbalance", "force_amplitude", "base_amplitude")
    )
    markup = page("natural-frequency", **MACHINE, force_amplitude=400, operating_frequency=6.4)
    assert "is a guess" in markup
    assert "lifts off" in markup
    assert "resonant_amplitude" not in results(
        "natural-frequency", **MACHINE, unbalance=5, damping_ratio=0
    )


@pytest.mark.parametrize("query", [{}, {"springs": 2, "spring_angle": 25}])
def test_the_rate_for_a_load_through_a_lever_stores_the_work_done_at_the_wheel(query):
    found = results("rate-solver", **BICYCLE, **query)
    stroke = 0.3 * 0.057 * cos(radians(query.get("spring_angle", 0)))
    assert query.get("springs", 1) * found["rate"] * stroke**2 == approx(540 * 0.048)
    assert (found["spring_deflection"], found["spring_force"]) == approx(
        (stroke, 540 * 0.048 / stroke)
    )
    there = results(
        "load-and-rate", **onward(page("rate-solver", **BICYCLE, **query))["load-and-rate"]
    )
    assert there["deflection"] == approx(0.048, rel=1e-5)


def test_a_load_at_the_wheel_is_carried_as_the_force_that_it_puts_on_one_spring():
    links = onward(page("load-and-rate", rate=50, motion_ratio=0.5, force=1000))
    assert links["rate-solver"]["force"] == "2000"


def test_the_wheel_rate_needs_no_mass_and_runs_both_ways():
    lever = {"motion_ratio": 0.5, "tyre_rate": 50}
    assert results("load-and-rate", rate=50, **lever)["system_rate"] == approx(1e4)
    found = results("load-and-rate", force=1000, deflection=100, **lever)
    assert (found["rate"], found["spring_force"], found["spring_deflection"]) == approx(
        (5e4, 2000, 0.04)
    )
    both = results(
        "load-and-rate", force_1=0, length_1=200, force_2=500, length_2=190, deflection=100, **lever
    )
    assert (both["force"], both["system_rate"], both["free_length"]) == approx((1000, 1e4, 0.2))


def test_swapped_travels_are_doubted():
    swapped = BICYCLE | {"spring_travel": 160, "wheel_travel": 57}
    assert checks("rate-solver", **swapped)["motion_ratio"]["status"] == "warn"
    mended = offers(page("rate-solver", **swapped))["Swap the travels"]
    assert results("rate-solver", **mended) == approx(results("rate-solver", **BICYCLE))


@pytest.mark.parametrize("kind", ["compression", "extension"])
@pytest.mark.parametrize(
    "known",
    [
        "force_1 force_2 travel length_1",
        "force_1 force_2 travel length_2",
        "rate force_1 length_1 travel",
        "rate force_2 length_2 travel",
        "rate force_1 travel free_length initial_tension",
        "rate force_2 travel free_length initial_tension",
        "rate length_1 length_2 free_length initial_tension",
        "force_1 length_1 force_2 length_2 free_length",
        "force_2 length_2 length_1 free_length initial_tension",
        "rate force_1 length_1 length_2 free_length",
    ],
)
def test_any_sufficient_readings_give_the_same_line(kind, known):
    Fi, way = (15, 1) if kind == "extension" else (0, -1)
    true = {"rate": 4, "free_length": 60, "initial_tension": Fi, "travel": 12}
    true |= {
        "force_1": Fi + 20,
        "length_1": 60 + way * 5,
        "force_2": Fi + 68,
        "length_2": 60 + way * 17,
    }
    found = results(
        "load-and-rate", spring_type=kind, **{name: true[name] for name in known.split()}
    )
    names = ("rate", "force_1", "force_2", "length_1", "length_2", "travel")
    assert [found[name] for name in names] == approx(
        [4000, Fi + 20, Fi + 68, true["length_1"] / 1e3, true["length_2"] / 1e3, 0.012]
    )
    if "free_length" in known:
        assert found.get("initial_tension", 0) == approx(Fi)
        assert found["energy"] == approx((2 * Fi + 68) / 2 * 0.017)


def test_a_stretched_spring_is_offered_as_an_extension_spring_and_an_assumed_tension_is_named():
    mended = offers(page("load-and-rate", rate=4, free_length=60, length_1=70))[
        "It is an extension spring"
    ]
    found = answer("load-and-rate", **mended)
    assert found["results"]["force_1"]["value"] == approx(40)
    assert any("No initial tension is given" in note for note in found["notes"])
    levered = page("load-and-rate", spring_type="extension", rate=4, motion_ratio=0.5, force=20)
    assert "taken to have no initial tension" in levered


def test_a_piston_gives_the_pressure_first():
    found = results(
        "load-and-rate", units="imperial", rate=100, force_1=20, travel=0.1, piston_diameter=1
    )
    psi = POUND_FORCE / INCH**2
    assert list(found.items())[:2] == [
        ("pressure_1", approx(80 / pi * psi)),
        ("pressure_2", approx(120 / pi * psi)),
    ]


def test_the_picture_tells_side_by_side_from_end_to_end():
    assert "3 springs side by side" in page("load-and-rate", rate=10, springs=3)
    assert "stands end to end with it" in page("load-and-rate", rate=10, stacked_rate=10)
    assert "The arrangement" not in page("load-and-rate", rate=10)


def test_the_search_takes_a_stroke():
    forces = {"force_1": 40, "force_2": 160}
    assert (
        answer("design-search", **forces, travel=30)["designs"]
        == answer("design-search", **forces, rate=4)["designs"]
    )


@pytest.mark.parametrize(
    ("slug", "query", "name"),
    [
        ("natural-frequency", MACHINE | {"unbalance": 5, "force_amplitude": 5}, "shaken_by"),
        ("natural-frequency", {"static_deflection": 5, "unbalance": 5}, "attached_mass"),
        ("natural-frequency", {"static_deflection": 5, "damping_coefficient": 5}, "attached_mass"),
        (
            "natural-frequency",
            MACHINE | {"damping_ratio": 0.5, "damping_coefficient": C},
            "damping_ratio",
        ),
        ("natural-frequency", MACHINE | {"spring_travel": 50}, "wheel_travel"),
        ("natural-frequency", MACHINE | {"wheel_travel": 50}, "spring_travel"),
        ("rate-solver", BICYCLE | {"motion_ratio": 0.5}, "motion_ratio"),
        ("rate-solver", BICYCLE | {"deflection": 10}, "deflection"),
        ("rate-solver", {"force": 540, "sag_share": 0.3}, "wheel_travel"),
        ("load-and-rate", {"rate": 4, "length_1": 50, "length_2": 40, "travel": 5}, "travel"),
        ("load-and-rate", {"rate": 4, "length_1": 50, "travel": 60}, "travel"),
        ("load-and-rate", {"rate": 4, "force_2": 10, "travel": 60}, "travel"),
        ("load-and-rate", {"force_2": 10, "travel": 60}, "force_1"),
        (
            "load-and-rate",
            {"rate": 4, "force": 10, "deflection": 60, "motion_ratio": 0.5},
            "deflection",
        ),
        (
            "load-and-rate",
            {"spring_type": "extension", "force": 10, "deflection": 5},
            "initial_tension",
        ),
        (
            "load-and-rate",
            {"spring_type": "extension", "rate": 4, "force": 10, "deflection": 5},
            "force",
        ),
        ("design-search", {"force_2": 100, "travel": 10}, "force_1"),
        ("design-search", {"force_1": 100, "force_2": 100, "travel": 10}, "travel"),
        ("design-search", {"force_1": 0, "force_2": 100, "travel": 10, "rate": 3}, "rate"),
    ],
)
def test_what_contradicts_or_lacks_is_named(slug, query, name):
    assert list(errors(slug, **query)) == [name]


def test_a_bare_unbalance_is_in_kilogram_millimetres():
    bare, spelt = (results("natural-frequency", **MACHINE, unbalance=u) for u in (2, "0.002 kg·m"))
    assert bare == approx(spelt)
