"""The form that every calculator's form builds on."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import ClassVar, NamedTuple, TypeVar, cast

from django import forms
from django.forms.renderers import DjangoTemplates
from django.utils.functional import cached_property

from calculators.forms._origins import Origins
from calculators.forms.fields import Choice, Flag, Value, Way
from calculators.report import Offer
from calculators.units.quantities import system_of
from calculators.variables import Known

_Values = TypeVar("_Values", bound=NamedTuple)


class CalculatorForm(forms.Form):
    units = Choice("Units", {"metric": "Metric", "imperial": "Imperial"})

    # With this and the suffix below, Django reads no settings, so a script needs none.
    default_renderer = DjangoTemplates()

    sections: ClassVar[dict[str, str]]
    """Each heading on the page, with the names of its inputs."""
    section_templates: ClassVar[dict[str, str]] = {}
    """For a heading whose inputs are laid out in a way of their own."""
    folded: ClassVar[str] = ""
    """Rarely used inputs. Any that is named nowhere shows only while it holds something."""
    only: ClassVar[dict[str, dict[str, tuple[str, ...]]]] = {}
    """Inputs that apply only while choices have certain values."""
    out_of_place: ClassVar[dict[str, dict[str, tuple[str, ...]]]] = {}
    """Inputs that the page shows only if they are in use, while choices have certain values."""
    overrides: ClassVar[tuple[str, ...]] = ()
    """Inputs that belong to the chosen material, and go when another is chosen."""
    incidental: ClassVar[tuple[str, ...]] = ("temperature", "mass_factor")
    """Optional inputs that are ignored when we guess which description the visitor is using."""

    def __init__(self, query: Mapping[str, str]) -> None:
        super().__init__(query, label_suffix="")
        self.query = query
        self._texts = {name: kept for name, text in query.items() if (kept := text.strip())}
        self.system = system_of(query.get("units", ""))
        self.origins = Origins(self)
        self.offers: dict[str, Sequence[Offer]] = {}
        """What one click could do about each refused input."""
        self._conditions = self._all_conditions()
        self._choices = {name: self._texts.get(name, usual) for name, usual in self._defaults()}
        for name in self._choices:
            if name not in self._texts:
                self._choices[name] = self.implied(name)
        self.fields = {name: field for name, field in self.fields.items() if self.applies(name)}
        for name, field in self.fields.items():
            if isinstance(field, Value):
                field.system = self.system
            elif isinstance(field, Choice) and name not in self._texts:
                field.default = self._choices[name]
        for name, way in self._ways().items():
            if self._choices[name] == way.several:
                self.waive(*way.owned)

    def waive(self, *names: str) -> None:
        """Let these inputs be empty."""
        for name in filter(self.fields.__contains__, names):
            self.fields[name].required = False

    @classmethod
    @cache
    def _defaults(cls) -> list[tuple[str, str]]:
        fields = cls.base_fields.items()
        return [(name, field.default) for name, field in fields if isinstance(field, Choice)]

    @classmethod
    @cache
    def _ways(cls) -> dict[str, Way]:
        return {name: field for name, field in cls.base_fields.items() if isinstance(field, Way)}

    @classmethod
    @cache
    def _all_conditions(cls) -> dict[str, list[tuple[str, tuple[str, ...]]]]:
        """For each input that has any, the choices and the values under which it applies."""
        found = {name: list(choices.items()) for name, choices in cls.only.items()}
        for by, way in cls._ways().items():
            for name in way.owned:
                found.setdefault(name, []).append((by, way.taking(name)))
        return found

    @classmethod
    @cache
    def listed(cls) -> frozenset[str]:
        return frozenset(cls._listed())

    @classmethod
    def _listed(cls) -> list[str]:
        return " ".join(["units", *cls.sections.values(), cls.folded]).split()

    @classmethod
    @cache
    def page_order(cls) -> tuple[str, ...]:
        return tuple(dict.fromkeys([*cls._listed(), *cls.base_fields]))

    @classmethod
    def material_of(cls, override: str) -> str:
        """The choice of material that an override belongs to."""
        return "material"

    @classmethod
    @cache
    def material_choices(cls) -> list[str]:
        names = {"material", *map(cls.material_of, cls.overrides)}
        return sorted(names.intersection(cls.base_fields))

    def applies(self, name: str) -> bool:
        return all(self._choices[by] in values for by, values in self._conditions.get(name, ()))

    def steers(self, name: str) -> bool:
        """Whether this choice decides how the other inputs are read, or which of them apply."""
        deciding = (by for conditions in self._conditions.values() for by, _ in conditions)
        return name == "units" or name in self._ways() or name in deciding

    def implied(self, name: str) -> str:
        """The option that a link means if it leaves this choice out."""
        field = self.base_fields[name]
        assert isinstance(field, Choice)
        return field.implied_by(self._present(field)) if isinstance(field, Way) else field.default

    def _present(self, way: Way) -> list[str]:
        """The values given of a way's inputs. A menu always sends something, so it is no sign."""
        return [
            name
            for name in way.owned.intersection(self._texts)
            if name not in self.overrides + self.incidental
            and isinstance(self.base_fields.get(name), Value)
        ]

    def clean(self) -> None:
        super().clean()
        for name, way in self._ways().items():
            if name in self.errors and not self.text(name):
                self._refuse_several(name, way)
            # The page's menu always names a way, and its address leaves the implied one out.
            undecided = self.chosen(name) == self.implied(name) and not self._present(way)
            if self.errors and way.otherwise and undecided:
                asked = filter(self.is_missing, filter(way.owned.__contains__, self.page_order()))
                if first := next(asked, None):
                    self.add_error(first, forms.ValidationError(way.otherwise, "required"))

    def _refuse_several(self, name: str, way: Way) -> None:
        del self.errors[name]
        present = list(filter(self._present(way).__contains__, self.page_order()))
        labels = ", ".join(str(self.fields[each].label).lower() for each in present)
        offers = [
            Offer(way.options[option], {name: option})
            for option, names in way.inputs.items()
            if not names.isdisjoint(present)
        ]
        self.refuse(name, f"These belong to different cases: {labels}. Choose one.", offers)

    def text(self, name: str) -> str:
        return self._texts.get(name, "")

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

    def try_value(self, value: Known) -> None:
        """Change an input of a valid form. A form that remembers what follows must forget it."""
        self.cleaned_data[value.variable.name] = value

    def effort_to_try(self, name: str) -> float:
        """The work of `try_value`, in the units of `Report.effort`."""
        return 0

    def hand_over(self, kind: type[_Values]) -> _Values:
        """The inputs that a named tuple names. One that is empty or absent takes its default.

        A member called `typed` gets the names of the inputs that are not empty.
        """
        typed = frozenset(self._texts.keys() & self.fields.keys())
        given, usual = (self.cleaned_data | {"typed": typed}).get, kind._field_defaults
        values = [usual[name] if (value := given(name)) is None else value for name in kind._fields]
        return kind._make(values)

    def ticked(self, name: str) -> bool:
        return self.text(name).lower() in Flag.YES

    def refuse(self, name: str, message: str, offers: Sequence[Offer] = ()) -> None:
        """Add an error, unless the input already has one."""
        name = self._in_play(name)
        if name not in self.errors:
            self.add_error(name, message)
            self.offers[name] = offers

    def ask(self, name: str, message: str) -> None:
        """Ask for an input that is missing. The page shows that as a next step, not as a fault."""
        name = self._in_play(name)
        if name not in self.errors:
            self.add_error(name, forms.ValidationError(message, "required"))

    def _in_play(self, name: str) -> str:
        """The input itself, or the choice that has set it aside."""
        if name in self.fields:
            return name
        return next((by for by, _ in self._conditions.get(name, ()) if by in self.fields), "units")

    def is_missing(self, name: str) -> bool:
        return self.has_error(name, "required")

    def address(self) -> dict[str, str]:
        """The inputs as a link's parameters, without what goes without saying.

        An empty required input stays, or a cleared form would reopen on the example.
        """
        return dict(self._address)

    def fits_a_link(self) -> bool:
        """Whether `address` holds every input that applies."""
        return True

    @cached_property
    def _address(self) -> dict[str, str]:
        address, texts, choices = {}, self._texts, self._choices
        for name, field in self.base_fields.items():
            if name not in choices:
                if name in texts or (name in self.fields and self.fields[name].required):
                    address[name] = texts.get(name, "")
            elif isinstance(field, Way):
                if choices[name] != self.implied(name):
                    address[name] = choices[name]
            elif name in ("units", "material") or choices[name] != cast(Choice, field).default:
                address[name] = choices[name]
        if address.keys() <= {"units", "material"}:
            address |= {name: self.chosen(name) for name in self._ways()}
        return self.origins.link(address, self.origins.examples)

    @property
    def parts(self) -> "Mapping[str, CalculatorForm]":
        """If it describes several springs, each one's own form, by what the page calls it."""
        return {}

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
