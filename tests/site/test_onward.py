"""“Continue in…”: the same spring arrives, and no page greets it with a fault."""

from collections import Counter

import pytest
from pytest import approx

from calculators._inputs import carried
from calculators.catalog import CALCULATORS
from calculators.forms.material import MaterialInputs
from tests.helpers import COIL, EXAMPLES, fragment, onward, page, results, state

AWKWARD = [
    ("surge", COIL | {"active_coils": 1}),
    ("surge", COIL | {"active_coils": "", "total_coils": 400}),
    ("surge", COIL | {"shear_modulus": 44}),
    ("surge", COIL | {"coil_diameter": "35 OD", "pinned": 1, "shear_modulus": 80}),
    ("modes", COIL | {"free_length": 45}),
    ("spring-constant", COIL | {"free_length": 900}),
    ("spring-constant", COIL | {"free_length": 70, "force": 9000}),
    ("compression-spring", COIL | {"free_length": 70, "force_1": 0, "force_2": 9000}),
    ("natural-frequency", {"static_deflection": 25, "attached_mass": 3}),
    ("load-and-rate", {"rate": 5, "force_1": 0, "force_2": 0}),
    ("load-and-rate", {"rate": 5, "force_1": 90, "force_2": 30, "springs": 2}),
    ("load-and-rate", {"force": "1 MN", "deflection": "0.02"}),
    ("rate-solver", {"force": 100, "deflection": 5}),
]


@pytest.mark.parametrize(("slug", "query"), [*EXAMPLES, *AWKWARD])
def test_a_page_that_is_led_to_at_most_asks_for_what_was_not_known(slug, query):
    rate = results(slug, **query).get("rate")
    for target, inputs in onward(page(slug, **query)).items():
        refused = {
            n: f for n, f in state(fragment(target, **inputs))["fields"].items() if "error" in f
        }
        assert all(field.get("missing") for field in refused.values()), (target, refused)
        assert not set(refused) & set(inputs), target
        if not refused and rate and CALCULATORS[target].compares:  # a search finds other springs
            assert results(target, **inputs).get("rate", rate) == approx(rate, rel=1e-5), target


def test_no_shared_input_is_left_behind_unawares():
    counts = Counter(name for each in CALCULATORS.values() for name in each.form.base_fields)
    decided = carried.COIL | carried.USE | carried.LEFT_BEHIND | set(MaterialInputs.overrides)
    assert {name for name, count in counts.items() if count > 1} <= decided


def test_a_rate_is_carried_to_the_calculators_that_take_one():
    links = onward(page("load-and-rate", force=100, deflection=5))
    assert set(links) == {
        "natural-frequency",
        "critical-frequency",
        "rate-solver",
        "design-search",
        "launch-and-drop",
        "spring-pair",
    }
    assert {query["rate"] for query in links.values()} == {"20"}
    assert links["design-search"]["force_2"] == "100"


def test_a_load_on_several_springs_is_not_put_on_one():
    links = onward(page("natural-frequency", **COIL, attached_mass=40, springs=4))
    assert "attached_mass" not in links["spring-constant"]
    assert links["load-and-rate"]["springs"] == "4"


def test_mounts_from_the_solver_arrive_judged_as_mounts():
    wish = {"attached_mass": 90, "springs": 3, "operating_frequency": 24, "target_isolation": 0.95}
    inputs = onward(page("rate-solver", **wish))["natural-frequency"]
    assert results("natural-frequency", **inputs)["isolation"] == approx(0.95)
    assert inputs["purpose"] == "isolate"
