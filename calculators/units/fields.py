"""A Django form field that takes a value the way people type it."""

from collections.abc import Iterable
from typing import Any

from django import forms

from calculators.units.formatting import exact
from calculators.units.measures import Measure
from calculators.units.numbers import Fix, ReadError
from calculators.units.quantities import System, Unit
from calculators.units.reading import read


class Unreadable(forms.ValidationError):
    """Text that a field cannot read, with what it may have meant."""

    def __init__(self, message: str, fixes: Iterable[Fix] = ()) -> None:
        super().__init__(message, code="invalid")
        self.args = (message,)  # what a copy is built from
        self.fixes = tuple(fixes)


class MeasureField(forms.Field):
    """Cleans typed text to an SI float, and shows an initial SI float in the field's own unit."""

    def __init__(self, measure: Measure, *, system: System = "metric", **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.measure = measure
        self.system = system

    @property
    def unit(self) -> Unit:
        return self.measure.quantity.own[self.system]

    def to_python(self, value: Any) -> float | None:
        if value is None or not str(value).strip():
            return None
        try:
            return read(str(value), self.measure, self.system)
        except ReadError as error:
            raise Unreadable(str(error), error.fixes) from None

    def prepare_value(self, value: Any) -> Any:
        return exact(value, self.unit) if isinstance(value, int | float) else value
