"""The inputs: a cone, or a table of sections that grows as it is filled."""

from collections.abc import Mapping
from typing import cast

from django.utils.functional import cached_property

from calculators import variables as v
from calculators.catalog.shaped_spring import _variables as own
from calculators.catalog.shaped_spring._shape import Row
from calculators.forms import groups
from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Value, Way
from calculators.forms.material import HEAT, MaterialInputs
from calculators.report import Offer
from calculators.units import measures, quantities
from calculators.units.measures import Measure
from calculators.units.reading import measured_at

_TURNS = Measure(quantities.TURNS, 0.05, measures.COILS.high, 4)
_SLIDERS = cast(Value, groups.CoilInputs.base_fields["coil_diameter"]).sliders
_COLUMNS = (
    (_TURNS, "The active turns in this section."),
    (measures.LENGTH, "From the middle of one turn to the next, where the section starts."),
    (measures.LENGTH, "Where it ends. Leave it empty for an even pitch."),
    (measures.DIAMETER, "Where it ends. Leave it empty for no taper."),
)
_ROWS = [[variable.name for variable in section] for section in own.SECTIONS]
_ROW_OF = {name: n for n, names in enumerate(_ROWS) for name in names}
_TABLE = " ".join(_ROW_OF)
_DIAMETERS = ("top_diameter", *(section.end_diameter.name for section in own.SECTIONS))

_SectionInputs = type(
    "_SectionInputs",
    (CalculatorForm,),
    {
        variable.name: Value(variable, measure, help_text, optional=True)
        for section in own.SECTIONS
        for variable, (measure, help_text) in zip(section, _COLUMNS, strict=True)
    },
)


class Form(
    MaterialInputs,
    groups.RuleInputs,
    groups.PointInputs,
    groups.DutyInputs,
    _SectionInputs,  # type: ignore[misc,valid-type]
    groups.CoilInputs,
):
    given = Way(
        "Shape",
        {
            "cone": ("A cone of even pitch", "top_diameter active_coils"),
            "sections": ("Sections", _TABLE),
        },
        "Sections suit any other shape.",
        several=("several", "Both, to cross-check"),
        otherwise="Or give the sections, from turns 1 and pitch 1.",
    )
    coil_diameter = Value(
        v.COIL_DIAMETER, measures.DIAMETER, "At the seat. Turns count from there.", sliders=_SLIDERS
    )
    spring_index = None  # type: ignore[assignment]
    top_diameter = Value(
        own.TOP_DIAMETER,
        measures.DIAMETER,
        "At the other end, measured alike.",
        sliders=_SLIDERS,
    )
    free_length = groups.free_length()
    stress_correction = groups.stress_correction()
    shot_peened = groups.shot_peened()
    set_removed = groups.set_removed()

    sections = {
        "Spring": "given wire_diameter coil_diameter top_diameter counted active_coils total_coils "
        "free_length measured_at end_type",
        "Sections, from the seat": _TABLE,
        "Duty and material": "force_1 length_1 force_2 length_2 operating_frequency material",
    }
    section_templates = {"Sections, from the seat": "calculators/sections.html"}
    folded = (
        "shot_peened set_removed rules design_life separation safety_factor stress_correction "
        f"fatigue_method {HEAT} shear_modulus density tensile_strength allowable_share "
        "wire_family fatigue_shares peened_shares steel"
    )
    only = {"design_life": {"fatigue_method": ("material",)}}
    needs = ("shear_modulus",)

    def __init__(self, query: Mapping[str, str]) -> None:
        super().__init__(query)
        if self.chosen("given") != "cone":
            # The sections imply all three.
            self.waive("free_length", "active_coils", "total_coils")

    @cached_property
    def typed_sections(self) -> list[str]:
        return list(filter(self.text, _ROW_OF))

    @cached_property
    def _filled(self) -> list[int]:
        return sorted({_ROW_OF[name] for name in self.typed_sections})

    def applies(self, name: str) -> bool:
        if name in _ROW_OF and _ROW_OF[name] > max(self._filled, default=-1) + 1:
            return False
        if name in ("counted", "total_coils") and self.chosen("given") == "sections":
            return name == "total_coils"
        return super().applies(name)

    def placeholder(self, name: str) -> float | None:
        if name not in _ROW_OF:
            return super().placeholder(name)
        n = _ROW_OF[name]
        turns, pitch, end_pitch, _ = _ROWS[n]
        if n not in self._filled or name in (turns, pitch):
            return None
        if name == end_pitch:
            return self.optional(pitch)
        before = [section.end_diameter.name for section in own.SECTIONS[:n]]
        return self.optional(next(filter(self.text, before[::-1]), "coil_diameter"))

    def clean(self) -> None:
        super().clean()
        if self.chosen("given") == "sections" or (self._filled and "turns_1" in self.fields):
            self._require_rows()
        chosen = self.cleaned_data.get("measured_at")
        for name in filter(self.fields.__contains__, _DIAMETERS):
            if chosen and (marked := measured_at(self.text(name))) and marked != chosen:
                self.refuse(
                    name,
                    f"This says {marked} diameter, but “Measured at” says {chosen}. "
                    "Measure every diameter in the same way.",
                )

    def _require_rows(self) -> None:
        for n in range(max(self._filled, default=0) + 1):
            turns, pitch, *_ = _ROWS[n]
            if self._filled and n not in self._filled:
                message = f"Section {n + 1} is empty, but a later one is not. Fill it, or close up."
                self.refuse(turns, message, [Offer("Close up the sections", self._closed_up())])
                continue
            for name, word in ((turns, "turns"), (pitch, "pitch")):
                if not self.text(name):
                    self.ask(name, f"Enter the {word} of section {n + 1}.")

    def _closed_up(self) -> dict[str, str]:
        texts = [self.text(name) for n in self._filled for name in _ROWS[n]]
        moved = dict.fromkeys(_ROW_OF, "") | dict(zip(_ROW_OF, texts, strict=False))
        return {name: text for name, text in moved.items() if text != self.text(name)}

    def rows(self) -> list[Row]:
        if "turns_1" not in self.fields:
            return []
        return [
            Row(self.known(turns), self.known(pitch), *map(self.optional, ends))
            for turns, pitch, *ends in (_ROWS[n] for n in self._filled)
        ]
