"""What twisting and bending share: the bar, its mass and the verdict on its strength."""

from collections.abc import Callable
from typing import NamedTuple

from calculators import variables as v
from calculators._checks import static, steps
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.catalog.bar_spring import _variables as own
from calculators.physics import bar
from calculators.physics._rules.static import judge
from calculators.physics.arithmetic import at_least, product, ratio
from calculators.report import InputError, Report
from calculators.variables import Known

_STOCKY = 10
"""A beam of fewer diameters also gives in shear, by over 0.5 %, and by 2 % as a span."""


class Bar(NamedTuple):
    bar_diameter: Known
    bore: Known
    length: Known

    def require_possible(self, report: Report) -> None:
        d = report.text(self.bar_diameter)
        if at_least(self.bore, self.bar_diameter):
            raise InputError("bore", f"The bore must be smaller than the bar’s diameter, {d}.")
        if at_least(self.bar_diameter, self.length):
            raise InputError("length", f"A bar must be longer than its diameter, {d}.")
        if self.length < _STOCKY * self.bar_diameter:
            report.notes.append("So short a bar also gives at its ends, and is softer than this.")

    def mass(self, report: Report, wire: Wire) -> Known | None:
        density = wire.get(v.DENSITY)
        if density is None:
            report.notes.append("The density would add the frequencies.")
            return None
        return report.derive(own.MASS, bar.mass, density, *self)


class Load(NamedTuple):
    """At most one of the first four is given."""

    moment: Known | None = None
    angle: Known | None = None
    force: Known | None = None
    deflection: Known | None = None
    attached_mass: Known | None = None
    attached_inertia: Known | None = None


def strength(
    report: Report,
    body: Bar,
    wire: Wire,
    demands: Demands,
    moment: Known | None,
    stress_at: Callable[[float, float, float], float],
) -> Known | None:
    """The stress and its check. Returns the moment at the allowable stress."""
    d, b, _ = body
    bends = stress_at is bar.bending_stress
    stress_name = own.BENDING_STRESS if bends else v.STRESS
    allowable_name = v.ALLOWABLE_BENDING if bends else v.ALLOWABLE_STRESS
    stress = None if moment is None else report.derive(stress_name, stress_at, moment, d, b)
    report.give(stress)
    if not (Sut := wire.strength(report)):
        static.without_strength(report, static.IN_WORK, static.lacking(report, wire), stress, bends)
        return None
    rule = static.rule_for(wire, demands)
    share = v.BENDING_SHARE(wire.family.torsion_spring) if bends else static.share_of(rule)
    allowable = report.derive(allowable_name, product, share, Sut)
    largest = own.MAX_MOMENT(allowable / stress_at(1, d, b))
    report.state(largest, "The moment at which the stress reaches the allowable one.")
    if stress:
        safety = report.derive(v.STATIC_SAFETY, ratio, allowable, stress)
        found = judge(allowable, stress, demands.margin)
        where = static.with_basis(f"against {100 * share:g} % of the tensile strength", rule)
        cure = "Use a thicker bar for the same load, or a longer one for the same travel."
        report.check(*static.IN_WORK, *steps.strength(report, found, where, cure))
        report.give(safety)
    else:
        report.not_checked(*static.IN_WORK, "enter a load.")
    report.give(Sut)
    report.notes.append(
        "The largest load takes the whole allowable stress, with no safety factor. Fatigue, and "
        "notches at splines, bends and clamps, are not checked."
    )
    return largest
