"""The three kinds of input: a value, a choice and a tick box."""

from collections.abc import Mapping
from typing import Any, NamedTuple, Self

from django import forms

from calculators.units.fields import MeasureField
from calculators.units.measures import Measure
from calculators.units.quantities import System
from calculators.variables import Variable


class Slider(NamedTuple):
    """Its ends and step, in the field's own unit."""

    low: float
    high: float
    step: float


class _Light(forms.Field):
    def __deepcopy__(self, memo: dict[int, Any]) -> Self:
        """Django copies each field for each form. Ours never change widget or validators."""
        twin = object.__new__(type(self))
        twin.__dict__.update(self.__dict__)
        return twin


class Value(_Light, MeasureField):
    """A number with an optional unit. It is required unless it is `optional` or has a default."""

    def __init__(
        self,
        variable: Variable,
        measure: Measure,
        help_text: str,
        *,
        default: float | None = None,
        optional: bool = False,
        label: str = "",
        sliders: Mapping[System, Slider] | None = None,
    ) -> None:
        label = label or variable.label
        super().__init__(
            measure,
            label=label,
            help_text=help_text,
            required=default is None and not optional,
            error_messages={"required": f"Enter the {label.lower()}."},
        )
        self.variable, self.default, self.sliders = variable, default, sliders

    def clean(self, value: Any) -> Any:
        number = super().clean(value)
        number = self.default if number is None else number
        return None if number is None else self.variable(number)


class Choice(_Light):
    """One of several options, of which the first is the default."""

    def __init__(self, label: str, options: Mapping[str, str], help_text: str = "") -> None:
        super().__init__(label=label, help_text=help_text, required=False)
        self.options = options
        self.default = next(iter(options))

    def clean(self, value: Any) -> str:
        chosen = (value or "").strip() or self.default
        if chosen not in self.options:
            raise forms.ValidationError(f"Choose one of: {', '.join(self.options)}.")
        return chosen


class Flag(_Light):
    """Django's own BooleanField would read "no" and "off" as true."""

    YES = ("1", "true", "yes", "on")
    NO = ("0", "false", "no", "off")

    def __init__(self, label: str, help_text: str) -> None:
        super().__init__(label=label, help_text=help_text, required=False)

    def clean(self, value: Any) -> bool:
        word = (value or "").strip().lower()
        if word and word not in self.YES + self.NO:
            raise forms.ValidationError(f"Use one of: {', '.join(self.YES + self.NO)}.")
        return word in self.YES
