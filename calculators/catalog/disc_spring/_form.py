"""The inputs of a disc spring."""

from contextlib import suppress
from dataclasses import replace

from calculators.catalog.disc_spring import _variables as own
from calculators.forms import groups
from calculators.forms.fields import Value, Way
from calculators.forms.material import HEAT, MaterialInputs, PresetChoice
from calculators.report import Offer
from calculators.units import _listings, measures, quantities
from calculators.units.measures import Measure
from calculators.units.numbers import ReadError
from calculators.units.reading import read

_NESTED = replace(measures.SPRINGS, high=20, typical=2)
_FRICTION = Measure(quantities.SHARE, 1e-4, 0.2, 0.02, zero=True)
_DEFLECTION = replace(measures.LENGTH_OR_NONE, low=1e-6, typical=1e-3)
_LISTED = ("outer_diameter", "inner_diameter", "thickness")


class Form(MaterialInputs):
    material = PresetChoice("spring-steel", "Override its values in “More inputs”.")
    outer_diameter = Value(own.OUTER, measures.DIAMETER, "De in a catalogue.")
    inner_diameter = Value(own.INNER, measures.DIAMETER, "Of the hole: Di.")
    thickness = Value(own.THICKNESS, measures.THICKNESS, "Of the metal: t.")
    free_height = Value(own.HEIGHT, measures.LENGTH, "Of one disc, overall: l₀.")
    reduced_thickness = Value(
        own.REDUCED, measures.THICKNESS, "t′, if it has contact flats.", optional=True
    )
    discs_parallel = Value(own.PARALLEL, _NESTED, "The same way up, for more force.", default=1)
    discs_series = Value(own.SERIES, measures.SPRINGS, "Face to face, for more travel.", default=1)
    disc_friction = Value(own.DISC_FRICTION, _FRICTION, "Usually 0.002 to 0.03.", default=0)
    edge_friction = Value(own.EDGE_FRICTION, _FRICTION, "Usually 0.01 to 0.05.", default=0)
    given = Way(
        "I know",
        {
            "deflection": ("The deflections", "deflection_1 deflection_2"),
            "force": ("The forces", "force_1 force_2"),
            "length": ("The loaded lengths", "length_1 length_2"),
        },
        "Of the whole stack. One point is enough.",
    )
    deflection_1 = Value(own.DEFLECTIONS[0], _DEFLECTION, "As fitted.", optional=True)
    deflection_2 = Value(own.DEFLECTIONS[1], _DEFLECTION, "At the full load.", optional=True)
    force_1 = Value(own.FORCES[0], measures.FORCE, "As fitted.", optional=True)
    force_2 = Value(own.FORCES[1], measures.FORCE, "At the full load.", optional=True)
    length_1 = Value(own.LENGTHS[0], measures.LENGTH, "As fitted.", optional=True)
    length_2 = Value(own.LENGTHS[1], measures.LENGTH, "At the full load.", optional=True)

    sections = {
        "Disc": "outer_diameter inner_diameter thickness free_height material",
        "Stack": "discs_parallel discs_series",
        "Load": "given deflection_1 deflection_2 force_1 force_2 length_1 length_2",
    }
    folded = (
        f"reduced_thickness disc_friction edge_friction {HEAT} youngs_modulus tensile_strength "
        "wire_family"
    )
    needs = ("youngs_modulus",)

    def clean(self) -> None:
        super().clean()
        for pair in (("force", "deflection"), ("force", "length"), ("deflection", "length")):
            if self.chosen("given") == "several":
                groups.refuse_both(self, *pair)
        for name in (*_LISTED, "free_height"):
            if name in self.errors:
                with suppress(ReadError):
                    self._offer_a_listing(name)

    def _offer_a_listing(self, name: str) -> None:
        """Shops list a disc as 40 x 20.4 x 2.25, which the reader takes for a coil."""
        if not (sizes := _listings.parts(self.text(name))):
            return
        unit = _listings.unit_of(sizes)
        texts = [f"{s.value} {'' if _listings.unit_of([s]) else unit}".strip() for s in sizes]
        texts.sort(key=lambda text: -read(text, measures.LENGTH, self.system))
        words = "Outer diameter {}, inner diameter {}, thickness {}".format(*texts)
        offer = Offer(words, {name: ""} | dict(zip(_LISTED, texts, strict=True)))
        del self.errors[name]
        self.refuse(
            name, "This looks like a listing’s three sizes. Each has its own input.", [offer]
        )
