"""The working for the places where an extension spring breaks: its body, a loop and its bend."""

from typing import NamedTuple

from calculators import variables as v
from calculators._inputs.wire import Wire
from calculators.physics import extension, torsion
from calculators.physics._rules import extension as rules
from calculators.physics._rules.extension import Place, Spot
from calculators.physics.arithmetic import at_least, product
from calculators.report import InputError, Report
from calculators.variables import Known, Variable

_LIMITS = {
    Place.BODY: v.ALLOWABLE_STRESS,
    Place.HOOK: v.HOOK_BENDING_LIMIT,
    Place.BEND: v.HOOK_TORSION_LIMIT,
}


class Hooks(NamedTuple):
    hook_type: str = "full-loop"
    hook_length: Known | None = None
    hook_radius: Known | None = None
    bend_radius: Known | None = None
    hook_coils: Known | None = None


def derive_stress(report: Report, spot: Spot[Known], variable: Variable, force: Known) -> Known:
    return report.derive(
        variable, spot.formula, spot.factor, force, spot.diameter, spot.wire_diameter
    )


def derive_allowable(report: Report, spot: Spot[Known], Sut: Known) -> Known:
    return report.derive(_LIMITS[spot.place], product, spot.share, Sut)


def body(wire: Wire, K: Known, d: Known, D: Known) -> Spot[Known]:
    return rules.body(K, D, d, wire.need(v.ALLOWABLE_SHARE))


def spots(report: Report, hooks: Hooks, wire: Wire, d: Known, D: Known) -> list[Spot[Known]]:
    """The hook in bending, then its bend in torsion."""
    if hooks.hook_type == "none":
        return []
    r1 = hooks.hook_radius or v.HOOK_RADIUS(D / 2)
    r2 = hooks.bend_radius or v.BEND_RADIUS(extension.USUAL_BEND * d)
    for radius in (hooks.hook_radius, hooks.bend_radius):
        if radius and at_least(d / 2, radius):
            raise InputError(
                radius.variable.name,
                "This is tighter than the wire itself. Measured to the middle of the wire, it "
                f"must be above {report.text(radius.variable(d / 2))}.",
            )
    c1 = report.derive(v.HOOK_INDEX, extension.curvature_index, r1, d)
    KA = report.derive(v.HOOK_FACTOR, torsion.bending_factor, c1)
    c2 = report.derive(v.BEND_INDEX, extension.curvature_index, r2, d)
    KB = report.derive(v.BEND_FACTOR, extension.bend_torsion_factor, c2)
    arm = D
    if not at_least(D, 2 * r1):
        arm = report.state(
            v.HOOK_DIAMETER(2 * r1), "A hook wider than the coil has the longer lever."
        )
    return [
        rules.hook(KA, arm, d, v.HOOK_BENDING_SHARE(wire.family.hook_bending)),
        rules.bend(KB, D, d, v.HOOK_TORSION_SHARE(wire.family.hook_torsion)),
    ]
