"""How a spring is worked."""

from typing import NamedTuple

from calculators import variables as v
from calculators.physics._rules import fatigue
from calculators.physics._rules.verdict import Margin
from calculators.physics.fatigue import LIVES
from calculators.variables import Known


class Duty(NamedTuple):
    separation: Known
    operating_frequency: Known | None = None
    end_condition: str = "fixed-fixed"
    typed: frozenset[str] = frozenset()

    @property
    def margin(self) -> Margin:
        return Margin(self.separation, required="separation" in self.typed)

    @property
    def one_end_free(self) -> bool:
        return self.end_condition == "fixed-free"


class Points(NamedTuple):
    """Two working points, each a force, a length or neither."""

    force_1: Known | None = None
    length_1: Known | None = None
    force_2: Known | None = None
    length_2: Known | None = None

    @property
    def each(self) -> list[tuple[Known | None, Known | None]]:
        return [(self.force_1, self.length_1), (self.force_2, self.length_2)]


class Demands(NamedTuple):
    """What is asked of a spring's strength, and what is done to help it."""

    safety_factor: Known
    stress_correction: str = "wahl"
    design_life: Known = v.DESIGN_LIFE(LIVES[-1])
    fatigue_method: str = "material"
    shot_peened: bool = False
    set_removed: bool = False
    guide: str = "none"
    rules: str = "handbook"
    operating_frequency: Known | None = None
    speed: Known | None = None
    typed: frozenset[str] = frozenset()
    """The inputs that the visitor gave. Those are requirements, and defaults only advice."""

    @property
    def margin(self) -> Margin:
        return Margin(self.safety_factor, required="safety_factor" in self.typed)

    @property
    def requires_life(self) -> bool:
        return "design_life" in self.typed or bool(self.operating_frequency or self.speed)

    @property
    def is_static(self) -> bool:
        return fatigue.is_static(self.design_life)

    @property
    def by_catalogue(self) -> bool:
        return self.rules == "catalogue"
