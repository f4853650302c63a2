"""A number from a program, a link of ours or the solver is never read as thousands."""

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from calculators.catalog import CALCULATORS
from calculators.forms.fields import Value
from calculators.report import as_inputs
from calculators.units.numbers import ReadError
from calculators.units.quantities import SYSTEMS
from calculators.units.reading import convert, read
from springsite import InputError, calculate
from springsite._library.call import Call
from springsite._library.inputs import as_texts
from tests import helpers

pytestmark = pytest.mark.django_db
U = pint.get_application_registry()
VALVE = {"rate": 26, "measured_frequency": 435, "preload": 250, "lift": 10, "duration": 140}
INPUTS = {
    (name, field.measure): (slug, name, field)
    for slug, calculator in CALCULATORS.items()
    for name, field in calculator.form.base_fields.items()
    if isinstance(field, Value)
}
THREE_DECIMALS = st.integers(1001, 999_999).filter(lambda n: n % 10).map(lambda n: n / 1000)


def reading(text, measure, system):
    try:
        return read(text, measure, system)
    except ReadError:
        return None


@pytest.mark.parametrize("system", SYSTEMS)
@settings(max_examples=15)
@given(number=THREE_DECIMALS)
def test_every_input_takes_it_as_it_is_or_finds_it_out_of_range(system, number):
    for slug, name, field in INPUTS.values():
        measure, kind = field.measure, field.measure.quantity
        unit, other = kind.own[system], next(each for each in SYSTEMS if each != system)
        value = unit.si(number)
        expected = approx(value, rel=2e-6) if measure.holds(value) and not measure.whole else None
        texts = [
            as_inputs(system, field.variable(value))[field.variable.name],
            convert(
                as_inputs(other, field.variable(value))[field.variable.name], kind, other, system
            ),
        ]
        for each in (number, U.Quantity(number, unit.label)):
            call = Call(slug, as_texts(slug, {"units": system, name: each}), ())
            texts.append(call.form().text(name))
        assert [reading(text, measure, system) for text in texts] == [expected] * 4, (name, texts)


def test_a_speed_below_the_range_is_refused_and_not_multiplied():
    with pytest.raises(InputError, match="speed: This is out of range"):
        calculate("surge-response", **VALVE, speed=9.549 * U.rpm)


@pytest.mark.parametrize("speed", [566.724, "566.724", 566.724 * U.rpm], ids=repr)
def test_a_speed_with_three_decimals_is_answered_and_so_is_its_link(speed):
    answer = calculate("surge-response", **VALVE, speed=speed)
    assert answer.row() == approx(calculate("surge-response", **VALVE, speed="566.7240").row())
    slug, query = helpers.split(answer.link())
    assert helpers.shown(helpers.page(slug, **query))


def test_the_api_takes_it_too_but_a_page_asks():
    assert helpers.results("surge-response", **VALVE, speed=566.724)
    assert "could mean" in helpers.page("surge-response", **VALVE, speed=566.724)


def test_the_solver_starts_from_such_a_speed_and_aims_at_one():
    question = {"vary": "speed", "until": "seat_force_max"}
    swept = helpers.answer("surge-response", **VALVE, speed="566.7240", **question)
    assert min(swept["series"]["values"]) == approx(566.724 / 2)
    answer = calculate(
        "surge", **helpers.COIL, vary="active_coils", until="surge_rpm", equals=566.724
    )
    assert answer.value("surge_rpm", "rpm") == approx(566.724, rel=1e-3)


def test_a_link_to_another_calculator_keeps_such_a_speed():
    query = helpers.COIL | {"force_1": 100, "force_2": 400, "free_length": 70}
    markup = helpers.page("compression-spring", **query, operating_frequency=566.724 / 60)
    onward = helpers.onward(markup)["surge-response"]
    speed = CALCULATORS["surge-response"].form(onward)
    assert speed.is_valid() or "speed" not in speed.errors
    assert speed.known("speed") == approx(566.724 / 60)
