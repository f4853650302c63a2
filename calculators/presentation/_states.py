"""What can change about an input from one answer to the next, for its row and for the script."""

import json
from collections.abc import Iterable, Mapping
from functools import lru_cache
from html import escape
from types import MappingProxyType
from typing import Any, NamedTuple

from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Value
from calculators.units.formatting import show_in, significant
from calculators.units.quantities import System
from calculators.units.reading import is_plain

_encode = json.JSONEncoder(check_circular=False, separators=(",", ":")).encode


class State(NamedTuple):
    members: Mapping[str, Any]
    """Empty ones are left out."""
    json: str
    """The input's name and the same, as a member of an object."""
    escaped: str


def _state(name: str, members: dict[str, Any]) -> State:
    text = f'"{name}":{_encode(members)}'
    return State(MappingProxyType(members), text, escape(text))


@lru_cache(maxsize=1024)  # one input changes at a time, and most are empty
def _valid(
    name: str,
    hidden: bool,
    field: Value | None = None,
    system: System = "metric",
    value: float | None = None,
    worded: bool = False,
    default: float | None = None,
) -> State:
    found: dict[str, Any] = {"hidden": True} if hidden else {}
    if field:
        unit = field.measure.quantity.own[system]
        if unit.label:
            found["unit"] = unit.label
        if worded and value is not None:
            found["reading"] = f"= {show_in(value, unit, 7)}"
        if default is not None:
            found["placeholder"] = significant(unit.number(default), trim=True)
        if field.sliders:
            low, high, step = field.sliders[system]
            number = low if value is None else value / unit.size
            found["slider"] = tuple(f"{n:g}" for n in (low, max(high, number), step, number))
    return _state(name, found)


def of(form: CalculatorForm, names: Iterable[str]) -> dict[str, State]:
    errors, listed, states = form.errors, form.listed(), {}
    for name in names:
        field, text = form.base_fields[name], form.text(name)
        hidden = name not in form.fields or not (text or name in listed)
        if isinstance(field, Value):
            value, worded = form.cleaned_data.get(name), bool(text) and not is_plain(text)
            state = _valid(name, hidden, field, form.system, value, worded, form.placeholder(name))
        else:
            state = _valid(name, hidden)
        if name in errors:
            missing = {"missing": True} if form.is_missing(name) else {}
            error = " ".join(map(str, errors[name]))
            state = _state(name, {**state.members, "error": error, **missing})
        states[name] = state
    return states


def with_fields(others: Mapping[str, Any], states: Mapping[str, State]) -> tuple[str, str]:
    """An object with these as its `fields`: as JSON, and as JSON in an attribute."""
    start = f'{_encode(others)[:-1]},"fields":{{'
    plain = ",".join([state.json for state in states.values()])
    escaped = ",".join([state.escaped for state in states.values()])
    return start + plain + "}}", escape(start) + escaped + "}}"
