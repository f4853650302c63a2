"""Which inputs can mend a compression spring's checks, told from its figures without a trial."""

from collections.abc import Sequence
from operator import attrgetter

from calculators._checks import fatigue, room, static
from calculators._checks.cures import Cures
from calculators._checks.room import Room
from calculators._checks.static import Point, Static
from calculators._inputs.duty import Demands
from calculators.physics import strength
from calculators.report import Lacking, Report


def suggest(
    report: Report,
    demands: Demands,
    cures: Cures,
    points: Sequence[Point],
    found: Static | Lacking,
    space: Room,
    solid_inputs: str = "active_coils total_coils coil_diameter",
) -> None:
    """Easing the heavier point is no cure if the lighter one has the same fault."""
    if report.goal is not None or not points:
        return
    lighter = min(points, key=attrgetter("force"))
    heavier = max(points, key=attrgetter("force"))
    load = f"{heavier.force.variable.name} {heavier.length.variable.name}"

    def cured_by(check: tuple[str, str], inputs: str, lighter_passes: bool) -> None:
        if lighter_passes or len(points) == 1:
            inputs = f"{load} {inputs}"
        report.cured_by[check[0]] = inputs

    cured_by(room.CHECK, cures.room_inputs, space.at(lighter.deflection).status == "pass")
    if isinstance(found, Lacking) or not (found.rule and heavier.stress):
        return
    most = heavier.stress * found.safety / found.rule.margin.factor
    cured_by(static.IN_WORK, cures.strength_inputs, lighter.stress < most)
    if not demands.is_static:
        most = strength.ultimate_shear_strength(found.tensile_strength) / demands.safety_factor
    cured_by(fatigue.CHECK, cures.strength_inputs, lighter.stress < most)

    # The spring cannot be made shorter than a length at which it works.
    if not cures.holds_the_length or found.keep_off < lighter.deflection:
        solid_inputs = f"free_length {solid_inputs}"
    report.cured_by[static.AT_SOLID[0]] = solid_inputs
