"""The kinds of input: a value, a choice, a choice of what is known, three shares and a tick box."""

import re
from collections.abc import Collection, Mapping
from typing import Any, NamedTuple, Self

from django import forms

from calculators.forms import _rivals
from calculators.physics.fatigue import LIVES
from calculators.units.fields import MeasureField
from calculators.units.measures import FATIGUE_SHARE, Measure
from calculators.units.numbers import LONGEST_TEXT
from calculators.units.quantities import System
from calculators.units.reading import is_plain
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
        twin.__dict__ = self.__dict__.copy()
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
        if isinstance(value, str) and not is_plain(value):
            _rivals.refuse(self.variable.name, value[:LONGEST_TEXT], self.measure, self.system)
        number = super().clean(value) if value or self.required else None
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


class Way(Choice):
    """Which of several sets of inputs the visitor has. A link need not say: those present decide.

    Each way has a label and the names of its inputs. A last option takes all of them at once,
    and requires none.
    """

    def __init__(
        self,
        label: str,
        ways: Mapping[str, tuple[str, str]],
        help_text: str,
        *,
        several: tuple[str, str] = ("several", "Several of these"),
        otherwise: str = "",
        beside: bool = False,
        exclusive: bool = False,
    ) -> None:
        """`otherwise` is for a caller who gave none. `beside` puts it by its input's label.

        `exclusive` ways cannot be combined, and so lack the last option.
        """
        options = {way: words for way, (words, _) in ways.items()}
        super().__init__(label, options if exclusive else options | dict([several]), help_text)
        self.inputs = {way: frozenset(names.split()) for way, (_, names) in ways.items()}
        self.owned = frozenset[str]().union(*self.inputs.values())
        self.several, self.otherwise, self.beside = several[0], otherwise, beside

    def implied_by(self, present: Collection[str]) -> str:
        covering = (way for way, names in self.inputs.items() if names.issuperset(present))
        return next(covering, self.several)

    def taking(self, name: str) -> tuple[str, ...]:
        return (*(way for way, names in self.inputs.items() if name in names), self.several)


class Shares(_Light):
    """Three shares of the tensile strength, for 10⁵, 10⁶ and 10⁷ cycles."""

    def __init__(self, label: str, help_text: str) -> None:
        super().__init__(label=label, help_text=help_text, required=False)

    def clean(self, value: Any) -> tuple[float, ...] | None:
        parts = re.split(r"[;,]?\s+(?!%)|;", (value or "").strip(), maxsplit=3)
        if parts == [""]:
            return None
        if len(parts) != len(LIVES):
            raise forms.ValidationError("Give three shares, such as 0.36 0.33 0.30.")
        shares = tuple(MeasureField(FATIGUE_SHARE).clean(part) for part in parts)
        if list(shares) != sorted(shares, reverse=True):
            raise forms.ValidationError("A longer life cannot have a higher share.")
        return shares


class Lines(_Light):
    """A table as text, in a text area that its section's template draws."""

    LARGEST = 200 * 1024
    TOO_LARGE = "A table may have up to 200 kB. Leave out further columns, or every other row."

    def __init__(self, label: str, help_text: str) -> None:
        super().__init__(label=label, help_text=help_text)

    def clean(self, value: Any) -> str:
        if not (value or "").strip():
            raise forms.ValidationError("Paste a table, or choose a file.", "required")
        if len(value.encode(errors="replace")) > self.LARGEST:
            raise forms.ValidationError(self.TOO_LARGE)
        return str(value)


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
