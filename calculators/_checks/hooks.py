"""The two places at which an extension spring's hook breaks: its loop, and the bend below it."""

from collections.abc import Callable
from typing import NamedTuple

from calculators import variables as v
from calculators._inputs.wire import Wire
from calculators.physics import coil, extension, torsion, trade
from calculators.physics.arithmetic import at_least, product
from calculators.report import InputError, Report
from calculators.variables import Known, Variable


class Hooks(NamedTuple):
    hook_type: str = "full-loop"
    hook_length: Known | None = None
    hook_radius: Known | None = None
    bend_radius: Known | None = None
    hook_coils: Known | None = None


class Spot(NamedTuple):
    """A place on the spring at which the stress rises in proportion to the force."""

    name: str
    formula: Callable[[float, float, float, float], float]
    factor: Known
    diameter: Known
    wire: Known
    share: Known
    limit: Variable
    trade_share: float
    """The makers' limit, as a share of the tensile strength for this same stress."""

    def stress(self, report: Report, variable: Variable, force: Known) -> Known:
        return report.derive(variable, self.formula, self.factor, force, self.diameter, self.wire)

    def allowable(self, report: Report, Sut: Known) -> Known:
        return report.derive(self.limit, product, self.share, Sut)

    def largest_force(self, Sut: float) -> float:
        return self.share * Sut / self.formula(self.factor, 1, self.diameter, self.wire)

    def works(self, wire: Wire, Sut: float, force: float) -> bool:
        """Within the allowable stress, or the makers' limit."""
        beyond = max(self.trade_share / self.share, 1) if wire.is_traded else 1
        return at_least(beyond * self.largest_force(Sut), force)


def body(wire: Wire, K: Known, d: Known, D: Known) -> Spot:
    share, limit = wire.need(v.ALLOWABLE_SHARE), v.ALLOWABLE_STRESS
    return Spot("body", coil.shear_stress, K, D, d, share, limit, K * trade.EXTENSION)


def spots(report: Report, hooks: Hooks, wire: Wire, d: Known, D: Known) -> list[Spot]:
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
    return _spots(wire, KA, KB, arm, d, D)


def usual_spots(wire: Wire, d: Known, D: Known) -> list[Spot]:
    """Those of a full loop with the usual bend, without any working."""
    KA = torsion.bending_factor(extension.curvature_index(D / 2, d))
    KB = extension.bend_torsion_factor(extension.curvature_index(extension.USUAL_BEND * d, d))
    return _spots(wire, v.HOOK_FACTOR(KA), v.BEND_FACTOR(KB), D, d, D)


def _spots(wire: Wire, KA: Known, KB: Known, arm: Known, d: Known, D: Known) -> list[Spot]:
    bending = v.HOOK_BENDING_SHARE(wire.family.hook_bending)
    twisting = v.HOOK_TORSION_SHARE(wire.family.hook_torsion)
    return [
        Spot(
            "hook",
            extension.hook_bending_stress,
            KA,
            arm,
            d,
            bending,
            v.HOOK_BENDING_LIMIT,
            trade.HOOK_BENDING,
        ),
        Spot(
            "bend", coil.shear_stress, KB, D, d, twisting, v.HOOK_TORSION_LIMIT, trade.HOOK_TORSION
        ),
    ]
