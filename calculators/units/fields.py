"""A Django form field that takes a value the way people type it."""

from typing import Any

from django import forms

from calculators.units.formatting import exact
from calculators.units.measures import Measure
from calculators.units.numbers import ReadError
from calculators.units.quantities import System, Unit
from calculators.units.reading import read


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
            raise forms.ValidationError(str(error), code="invalid") from None

    def prepare_value(self, value: Any) -> Any:
        return exact(value, self.unit) if isinstance(value, int | float) else value
