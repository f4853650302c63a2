"""A caller's values as the text that the page's form would get."""

import sys
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from difflib import get_close_matches
from math import isfinite
from numbers import Real
from typing import Any

import numpy as np
from django import forms

from calculators.catalog import CALCULATORS
from calculators.forms.fields import Flag, Lines, Shares, Value
from calculators.units import with_pint
from calculators.units.quantities import System, system_of


class InputError(ValueError):
    """Bad, missing or unknown inputs. `errors` has the messages for each, by its name."""

    def __init__(self, errors: Mapping[str, Sequence[str]]) -> None:
        self.errors = {name: list(messages) for name, messages in errors.items()}
        super().__init__(self.errors)

    def __str__(self) -> str:
        return "\n".join(f"{name}: {' '.join(found)}" for name, found in self.errors.items())


def nearest(word: str, names: Iterable[str]) -> str:
    guess = get_close_matches(word[:64].lower(), list(names), n=1)
    return f"Did you mean {guess[0]}?" if guess else ""


class _Unusable(Exception):
    """Why a value cannot be put into words."""


def as_texts(slug: str, inputs: Mapping[str, object]) -> dict[str, str]:
    if slug not in CALCULATORS:
        hint = nearest(str(slug), CALCULATORS) or f"Choose one of: {', '.join(CALCULATORS)}."
        raise InputError({"calculator": [f"There is no such calculator. {hint}"]})
    calculator, system = CALCULATORS[slug], system_of(str(inputs.get("units")))
    texts, errors = {}, {}
    for name, value in inputs.items():
        field = calculator.form.base_fields.get(calculator.older_names.get(name, name))
        try:
            texts[name] = _text(value, field, system)
        except _Unusable as error:
            errors[name] = [str(error)]
    if errors:
        raise InputError(errors)
    return texts


def _text(value: object, field: forms.Field | None, system: System) -> str:
    """Without a field it is a solver's goal, or a name that will be refused."""
    if isinstance(value, np.ndarray):
        value = value.tolist()
    if _is_empty(value):
        return ""
    if isinstance(value, str):
        return str(value)
    if isinstance(value, bool | np.bool_):
        if field and not isinstance(field, Flag):
            raise _Unusable("This takes no True or False.")
        return str(int(value))
    if isinstance(value, Real | Decimal):
        return _number(value)
    if with_pint.is_quantity(value):
        return _quantity(value, field, system)
    if isinstance(value, list | tuple) and isinstance(field, Shares):
        return " ".join(map(_number, value))
    if isinstance(value, Iterable) and isinstance(field, Lines):
        return "\n".join("\t".join(map(_cell, row)) for row in _rows(value))
    raise _Unusable(f"Give one number, text or pint quantity, not a {type(value).__name__}.")


def _is_empty(value: object) -> bool:
    """pandas is no dependency. A caller who has its NA has imported it."""
    return value is None or value is getattr(sys.modules.get("pandas"), "NA", None)


def _rows(table: Any) -> list[Iterable[object]]:
    """With the headings first, if there are any, since they may name the lift's unit."""
    if hasattr(table, "reset_index"):  # pandas: the angles may be the index
        keeps_index = table.ndim == 1 or len(table.columns) == 1 or table.index.name is not None
        frame = table.reset_index(drop=not keeps_index)
        headings = [name if isinstance(name, str) else "" for name in frame.columns]
        return [headings, *frame.itertuples(index=False)]
    if isinstance(table, Mapping):
        raise _Unusable("Give rows of an angle and a lift, or a data frame.")
    rows = list(table)
    if rows and all(isinstance(row, Mapping) for row in rows):
        return [list(rows[0]), *([row.get(name) for name in rows[0]] for row in rows)]
    return [row if isinstance(row, list | tuple | np.ndarray) else [row] for row in rows]


def _cell(value: object) -> str:
    """A cell without a number matters only in a column that is used, where its row is named."""
    if _is_empty(value) or (isinstance(value, float | np.floating) and not isfinite(value)):
        return ""
    return value if isinstance(value, str) else _number(value)


def _number(value: object) -> str:
    if not isinstance(value, Real | Decimal):
        raise _Unusable(f"Give a number here, not a {type(value).__name__}.")
    try:
        # As text first, or NumPy's short floats would gain digits that nobody gave.
        number = float(str(value) if isinstance(value, np.floating) else value)
    except (OverflowError, ValueError):
        raise _Unusable("This number is too large.") from None
    if not isfinite(number):
        raise _Unusable(f"This is {number}. Give a finite number, or None to leave it out.")
    return repr(number).removesuffix(".0")


def _quantity(value: with_pint.PintQuantity, field: forms.Field | None, system: System) -> str:
    if field and not isinstance(field, Value):
        raise _Unusable("This takes no quantity.")
    kind = field.measure.quantity if isinstance(field, Value) else None
    value = type(value)(float(_number(np.asarray(value.magnitude)[()])), value.units)
    if (text := with_pint.as_text(value, kind, system)) is None:
        wanted = "No result has such a unit"
        if kind:
            label = kind.own[system].label
            wanted = f"This needs a unit like {label}" if label else "This needs a plain number"
        raise _Unusable(f"The quantity is in {value.units:D}. {wanted}.")
    return text
