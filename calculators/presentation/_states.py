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
    errors, listed, system, states = form.errors, form.listed(), form.system, {}
    for name in names:
        field, applies = form.base_fields[name], name in form.fields
        hidden = not (applies and (name in listed or form.text(name)))
        if not isinstance(field, Value):
            states[name] = _valid(name, hidden)
        elif not applies:
            states[name] = _valid(name, hidden, field, system)
        else:
            text, default = form.text(name), form.placeholder(name)
            value, worded = form.cleaned_data.get(name), bool(text) and not is_plain(text)
            states[name] = _valid(name, hidden, field, system, value, worded, default)
    for name in errors.keys() & states.keys():
        missing = {"missing": True} if form.is_missing(name) else {}
        error = " ".join(map(str, errors[name]))
        states[name] = _state(name, {**states[name].members, "error": error, **missing})
    return states


def with_fields(others: Mapping[str, Any], states: Mapping[str, State]) -> tuple[str, str]:
    """An object with these as its `fields`: as JSON, and as JSON in an attribute."""
    start = f'{_encode(others)[:-1]},"fields":{{'
    plain = ",".join([state.json for state in states.values()])
    escaped = ",".join([state.escaped for state in states.values()])
    return start + plain + "}}", escape(start) + escaped + "}}"
