"""Properties that hold the calculators together."""

import json
from urllib.parse import parse_qsl

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from calculators.catalog import CALCULATORS
from calculators.forms.fields import Choice, Value
from tests.helpers import (
    CLIENT,
    EXAMPLES,
    INCH,
    POUND,
    SLUGS,
    fragment,
    results,
    shown,
    split,
    state,
)


@st.composite
def coils(draw):
    d = draw(st.floats(0.1, 20))
    index, turns = draw(st.floats(3, 20)), draw(st.floats(2, 40))
    return {"wire_diameter": d, "coil_diameter": d * index, "active_coils": turns}


def as_typed(values):
    return {name: f"{value:.12g}" for name, value in values.items()}


@pytest.mark.parametrize("where", ["mean", "outer", "inner"])
@settings(max_examples=25)
@given(spring=coils(), modulus=st.floats(20, 150))
def test_the_solver_inverts_the_rate_for_every_unknown(where, spring, modulus):
    known = as_typed(spring | {"shear_modulus": modulus}) | {"measured_at": where}
    rate = results("rate-solver", **known)["rate"]
    for unknown, result, size in (
        ("wire_diameter", "wire_diameter", 1e-3),
        ("coil_diameter", f"{where}_diameter", 1e-3),
        ("active_coils", "active_coils", 1),
        ("shear_modulus", "shear_modulus", 1e9),
    ):
        others = {name: text for name, text in known.items() if name != unknown}
        found = results("rate-solver", **others, solve_for=unknown, rate=f"{rate!r} N/m")
        assert found[result] == approx(float(known[unknown]) * size, rel=1e-9)


@settings(max_examples=40)
@given(spring=coils())
def test_critical_and_surge_frequency_agree(spring):
    spring = as_typed(spring)
    surge = results("surge", **spring)
    unloaded = results("natural-frequency", **spring, attached_mass=0)
    assert unloaded["exact_frequency"] == approx(surge["surge_frequency_one_end_free"])
    by_coils = results("critical-frequency", **spring)
    del spring["active_coils"]
    by_rate = results("critical-frequency", **spring, rate=f"{surge['rate']!r} N/m")
    assert by_coils["critical_frequency"] == approx(surge["surge_frequency"])
    assert by_rate["critical_frequency"] == approx(surge["surge_frequency"])


@settings(max_examples=40)
@given(spring=coils(), mass=st.floats(0.01, 500))
def test_metric_and_imperial_give_the_same_spring(spring, mass):
    inches = {name: spring[name] / 1000 / INCH for name in ("wire_diameter", "coil_diameter")}
    imperial = as_typed(spring | inches | {"attached_mass": mass / POUND})
    metric = results("natural-frequency", **as_typed(spring | {"attached_mass": mass}))
    assert results("natural-frequency", units="imperial", **imperial) == approx(metric)


@pytest.mark.parametrize(("slug", "query"), EXAMPLES)
def test_ten_switches_of_units_do_not_drift(slug, query):
    first = fragment(slug, **query)
    markup = first
    for _ in range(10):
        before = state(markup)
        query = split(f"?{before['query']}")[1]
        query["units"] = "metric" if query["units"] == "imperial" else "imperial"
        markup = fragment(slug, **query, previous=before["previous"])
    assert state(markup)["query"] == state(first)["query"]
    assert "No result yet" not in markup
    assert shown(markup) == shown(first)


HOSTILE = st.one_of(
    st.text(max_size=70),
    st.text("0123456789.,/ -+eE^x×⁶½mink\"'\0", max_size=12),
    st.floats().map(repr),
    st.floats(-12, 12).map(lambda power: f"{10**power:.4g}"),
    st.sampled_from(["", "0", "1", "2", "-0", "1e-320"]),
)


def assert_result_or_field_error(slug, query):
    response = CLIENT.get(f"/api/{slug}/", query)
    body = json.loads(response.content, parse_constant=pytest.fail)
    markup = fragment(slug, **query)
    if response.status_code == 200:
        assert "No result yet" not in markup
        assert not any(word in markup.partition("<!--")[2] for word in (" nan", "nan ", "inf "))
    else:
        assert response.status_code == 400
        assert set(body["errors"]) <= set(CALCULATORS[slug].form.base_fields)
        assert not shown(markup)


@pytest.mark.parametrize("slug", SLUGS)
@settings(max_examples=60)
@given(data=st.data())
def test_any_text_in_any_field_gives_a_result_or_a_field_error(slug, data):
    calculator = CALCULATORS[slug]
    query = dict(parse_qsl(data.draw(st.sampled_from(list(calculator.examples.values())))))
    fields = st.sampled_from(list(calculator.form.base_fields))
    assert_result_or_field_error(
        slug, query | data.draw(st.dictionaries(fields, HOSTILE, max_size=2))
    )


def extreme(field):
    if isinstance(field, Choice):
        return st.sampled_from(list(field.options))
    if not isinstance(field, Value):
        return st.sampled_from(["", "1"])
    measure = field.measure
    values = st.sampled_from([measure.low, measure.typical, measure.high, 0])
    unit = measure.quantity.own["metric"]
    return values.map(lambda value: f"{value / unit.size:.6g} {unit.label}")


@pytest.mark.parametrize("slug", SLUGS)
@settings(max_examples=60)
@given(data=st.data())
def test_the_ends_of_the_ranges_give_a_result_or_a_field_error(slug, data):
    calculator = CALCULATORS[slug]
    query = dict(parse_qsl(data.draw(st.sampled_from(list(calculator.examples.values())))))
    fields = calculator.form.base_fields
    for name in data.draw(st.lists(st.sampled_from(list(fields)), max_size=5)):
        query[name] = data.draw(extreme(fields[name]))
    assert_result_or_field_error(slug, query)
