"""The inputs of a pair. A form for one spring then reads each of the two."""

from collections.abc import Iterable, Mapping

from django.utils.functional import cached_property

from calculators.catalog.spring_pair import _variables as own
from calculators.catalog.spring_pair._merging import told_apart
from calculators.catalog.spring_pair._one import (
    MAY_BE_THE_SAME,
    PROPERTIES,
    SAME,
    TWINNED,
    One,
    of_the_second,
    twin,
)
from calculators.catalog.spring_pair._variables import NAMES, SECOND
from calculators.forms import groups
from calculators.forms._origins import EXAMPLE, names_in
from calculators.forms.fields import Choice, Value
from calculators.forms.material import menu_label
from calculators.report import Offer
from calculators.units import measures
from calculators.units.reading import measured_at
from calculators.variables import Known

_ONE = "given wire_diameter coil_diameter counted active_coils total_coils rate free_length"


def _second(names: str) -> str:
    return " ".join(SECOND + name for name in names.split())


def _second_sources(query: Mapping[str, str]) -> dict[str, str]:
    """For each input of the second spring, the input of the pair that gives it."""

    def is_set(name: str) -> bool:
        return query.get(SECOND + name, "").strip() not in ("", SAME, "preset")

    alike = {name for name in (*MAY_BE_THE_SAME, "free_length") if not is_set(name)}
    if "material" in alike:
        alike.update(name for name in One.overrides if not is_set(name))
    if measured_at(query.get(SECOND + "coil_diameter", "")):
        alike.discard("measured_at")
    its_own = set(TWINNED) - alike
    return {name: SECOND + name if name in its_own else name for name in One.base_fields}


def _reader(query: Mapping[str, str], sources: Mapping[str, str]) -> One:
    texts = {name: query[source] for name, source in sources.items() if source in query}
    if texts.get("measured_at", "").strip() == SAME != sources["measured_at"]:
        del texts["measured_at"]
    examples = names_in(query.get(EXAMPLE, ""))
    return One(texts | {EXAMPLE: ",".join(n for n in texts if sources[n] in examples)})


class Form(One, groups.PointInputs):
    joined = Choice(
        "The springs are",
        {"nested": "One inside the other", "stacked": "Stacked, end to end"},
        "Nested share the travel, stacked the force.",
    )
    seat_step = Value(
        own.SEAT_STEP, measures.SHIM, "How much higher the second one sits.", default=0
    )

    sections = {
        "The pair": "joined material",
        NAMES[0]: f"{_ONE} measured_at solid_length",
        NAMES[1]: _second(f"{_ONE} solid_length"),
        "Duty": "force_1 length_1 force_2 length_2",
    }
    folded = (
        "seat_step second_material operating_frequency design_life end_type guide shot_peened "
        "set_removed "
        "rules end_condition separation safety_factor stress_correction fatigue_method "
        f"{One.sections['Material']} {_second(f'measured_at end_type {PROPERTIES}')}"
    )
    only = {"seat_step": {"joined": ("nested",)}, "design_life": One.only["design_life"]}
    overrides = (*One.overrides, *(SECOND + name for name in One.overrides))

    def __init__(self, query: Mapping[str, str]) -> None:
        self._sources = {name: name for name in One.base_fields}, _second_sources(query)
        self._first = _reader(query, self._sources[0])
        measured = {"measured_at": self._first.chosen("measured_at")}
        self._second = _reader({**query, **measured}, self._sources[1])
        super().__init__(query)
        self.waive(*(SECOND + n for n, field in self._second.fields.items() if not field.required))
        for form in (self._first, self._second):
            form.origins.typed = self.origins.typed

    @property
    def springs(self) -> tuple[One, One]:
        return self._first, self._second

    @property
    def parts(self) -> dict[str, One]:
        return dict(zip(NAMES, self.springs, strict=True))

    def applies(self, name: str) -> bool:
        if name.startswith(SECOND):
            return name.removeprefix(SECOND) in self._second.fields
        if name in One.base_fields:
            shared = self._sources[1][name] == name
            return name in self._first.fields or (shared and name in self._second.fields)
        return super().applies(name)

    def input_for(self, place: int, name: str) -> str:
        """Where the visitor would type a value of the first (0) or the second (1) spring."""
        if place == 0 or name not in TWINNED:
            return name
        if name in MAY_BE_THE_SAME and self._sources[1][name] == name:
            return name
        return SECOND + name

    def offers_for(self, place: int, offers: Iterable[Offer]) -> list[Offer]:
        found = []
        for text, changes in offers:
            moved = {self.input_for(place, name): value for name, value in changes.items()}
            found.append(Offer(text if moved == changes else f"{NAMES[place]}: {text}", moved))
        return found

    def clean(self) -> None:
        super().clean()
        for place, form in enumerate(self.springs):
            if form.applies("material") and self.input_for(place, "material") == "material":
                form.preset = self.preset  # spares a query
            for name, errors in form.errors.items():
                source = self._sources[place][name]
                shown_at = self._in_play(self.input_for(place, name))
                if source not in self.errors and shown_at not in self.errors:
                    self.add_error(shown_at, errors.as_data()[0])
                    self.offers[shown_at] = self.offers_for(place, form.offers.get(name, ()))

    def try_value(self, value: Known) -> None:
        super().try_value(value)
        for form, sources in zip(self.springs, self._sources, strict=True):
            for name, field in form.fields.items():
                if sources[name] == value.variable.name and isinstance(field, Value):
                    form.try_value(field.variable(value))

    def placeholder(self, name: str) -> float | None:
        if not name.startswith(SECOND):
            return super().placeholder(name)
        first = name.removeprefix(SECOND)
        if self._sources[1][first] == first and (inherited := self.optional(first)) is not None:
            return inherited
        return self._second.placeholder(first)

    @cached_property
    def _materials(self) -> Mapping[str, str]:
        return super().options("material")

    def options(self, name: str) -> Mapping[str, str]:
        if name == SECOND + "material":
            preset = self._second.preset
            chosen = {preset.slug: menu_label(preset)} if preset else {}
            return {SAME: "The same", **self._materials, **chosen}
        return self._materials if name == "material" else super().options(name)

    @classmethod
    def material_of(cls, override: str) -> str:
        return SECOND + "material" if override.startswith(SECOND) else "material"

    @property
    def _coils(self) -> dict[str, One]:
        return {name: form for name, form in self.parts.items() if form.applies("material")}

    @property
    def used(self) -> dict[str, Known]:
        """The first coil's, then those in which the second differs."""
        first, *others = [form.used for form in self._coils.values()] or [{}]
        return first | {
            SECOND + name: own.second(value.variable)(value)
            for other in others
            for name, value in other.items()
            if value != first.get(name)
        }

    def material_name(self) -> str:
        return "; second: ".join(dict.fromkeys(f.material_name() for f in self._coils.values()))

    def pins(self) -> dict[str, str]:
        second = self._second.pins()
        material = {"material": self._second.chosen("material")} if second else {}
        return self._first.pins() | of_the_second(material | second)

    def remarks(self) -> list[str]:
        return told_apart({name: form.remarks() for name, form in self._coils.items()})


Form.base_fields |= {SECOND + name: twin(name) for name in TWINNED}
