"""The form that every calculator's form builds on."""

from collections.abc import Mapping
from functools import cache
from typing import ClassVar, NamedTuple, TypeVar

from django import forms

from calculators.forms.fields import Choice, Flag, Value
from calculators.units.quantities import system_of
from calculators.variables import Known

_Values = TypeVar("_Values", bound=NamedTuple)


class CalculatorForm(forms.Form):
    units = Choice("Units", {"metric": "Metric", "imperial": "Imperial"})

    sections: ClassVar[dict[str, str]]
    """Each heading on the page, with the names of its inputs."""
    folded: ClassVar[str] = ""
    """Rarely used inputs. Any that is named nowhere shows only while it holds something."""
    only: ClassVar[dict[str, dict[str, tuple[str, ...]]]] = {}
    """Inputs that apply only while choices have certain values."""
    overrides: ClassVar[tuple[str, ...]] = ()
    """Inputs that belong to the chosen material, and go when another is chosen."""

    def __init__(self, query: Mapping[str, str]) -> None:
        super().__init__(query)
        self.query = query
        self.system = system_of(query.get("units", ""))
        self._choices = {
            name: self.text(name) or field.default
            for name, field in self.base_fields.items()
            if isinstance(field, Choice)
        }
        self.fields = {name: field for name, field in self.fields.items() if self.applies(name)}
        for field in self.fields.values():
            if isinstance(field, Value):
                field.system = self.system

    @classmethod
    @cache
    def listed(cls) -> frozenset[str]:
        return frozenset(" ".join(["units", *cls.sections.values(), cls.folded]).split())

    def applies(self, name: str) -> bool:
        return all(self.chosen(by) in values for by, values in self.only.get(name, {}).items())

    def text(self, name: str) -> str:
        return self.query.get(name, "").strip()

    def chosen(self, name: str) -> str:
        """A choice as it stands, valid or not."""
        return self._choices[name]

    def options(self, name: str) -> Mapping[str, str]:
        field = self.base_fields[name]
        assert isinstance(field, Choice)
        return field.options

    def placeholder(self, name: str) -> float | None:
        """The value that an empty input stands for."""
        field = self.base_fields[name]
        return field.default if isinstance(field, Value) else None

    def known(self, name: str) -> Known:
        value: Known = self.cleaned_data[name]
        return value

    def optional(self, name: str) -> Known | None:
        value: Known | None = self.cleaned_data.get(name)
        return value

    def hand_over(self, kind: type[_Values]) -> _Values:
        """The inputs that a named tuple names. One that is empty or absent takes its default."""
        found = ((name, self.cleaned_data.get(name)) for name in kind._fields)
        return kind(**{name: value for name, value in found if value is not None})  # type: ignore[call-overload,no-any-return]

    def ticked(self, name: str) -> bool:
        return self.text(name).lower() in Flag.YES

    def refuse(self, name: str, message: str) -> None:
        """Add an error, unless the input already has one."""
        if name not in self.errors:
            self.add_error(name, message)

    def address(self) -> dict[str, str]:
        """The inputs as a link's parameters, without what goes without saying.

        An empty required input stays, or a cleared form would reopen on the example.
        """
        address = {}
        for name, field in self.base_fields.items():
            text = self.text(name)
            if isinstance(field, Choice):
                if name in ("units", "material") or self.chosen(name) != field.default:
                    address[name] = self.chosen(name)
            elif text or (field.required and name in self.fields):
                address[name] = text
        return address

    @property
    def used(self) -> dict[str, Known]:
        """The material values that the calculation rests on."""
        return {}

    def pins(self) -> dict[str, str]:
        """The parameters that make a link independent of later edits to the presets."""
        return {}

    def material_name(self) -> str:
        return ""

    def remarks(self) -> list[str]:
        """Sentences on where the material values in use are not the preset's."""
        return []
