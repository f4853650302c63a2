"""What twisting and bending share: the bar, its mass and the verdict on its strength."""

from collections.abc import Callable
from typing import NamedTuple

from calculators import variables as v
from calculators._checks import static, steps
from calculators._checks.isolation import GRAVITY
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.catalog.bar_spring import _variables as own
from calculators.physics import bar
from calculators.physics._rules.static import beyond_any_material, judge
from calculators.physics.arithmetic import at_least, product, ratio
from calculators.report import InputError, Report
from calculators.variables import Known, Variable

_STOCKY = 10
"""A beam of fewer diameters also gives in shear, by over 0.5 %, and by 2 % as a span."""
_CURE = "Use a thicker bar for the same load, or a longer one for the same travel."
_WEIGHED = "with the mass’s weight on it"
_MAY_NOT_WEIGH = "Ignore this if the mass moves level, or if your load includes its weight."


class Stress(NamedTuple):
    name: Variable
    at: Callable[[float, float, float], float]
    """From a moment, the diameter and the bore."""
    bends: bool = False


TWISTED = Stress(v.STRESS, bar.shear_stress)
BENT = Stress(own.BENDING_STRESS, bar.bending_stress, bends=True)
TWISTED_AND_BENT = Stress(own.EQUIVALENT_STRESS, bar.shear_stress)


class Bar(NamedTuple):
    bar_diameter: Known
    bore: Known
    length: Known

    def require_possible(self, report: Report) -> None:
        d = report.text(self.bar_diameter)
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

    def mass_with_arms(self, report: Report, wire: Wire, arm: Known) -> Known | None:
        density = wire.get(v.DENSITY)
        whole = self._replace(length=own.LENGTH(self.length + 2 * arm))
        return density and report.derive(own.MASS, bar.mass, density, *whole)


class Load(NamedTuple):
    """At most one of the first four is given."""

    moment: Known | None = None
    angle: Known | None = None
    force: Known | None = None
    deflection: Known | None = None
    attached_mass: Known | None = None
    attached_inertia: Known | None = None

    def weight_moment(
        self, report: Report, moment_of: Callable[..., float], length: Known
    ) -> Known | None:
        if not self.attached_mass:
            return None
        weight = report.derive(v.WEIGHT, product, self.attached_mass, GRAVITY)
        return report.derive(own.WEIGHT_MOMENT, moment_of, weight, length)


def strength(
    report: Report,
    body: Bar,
    wire: Wire,
    demands: Demands,
    moment: Known | None,
    of_weight: Known | None,
    kind: Stress,
) -> Known | None:
    """The stress and its check. Returns the moment at the allowable stress.

    `of_weight` is the moment of the attached mass's weight.
    """
    d, b, _ = body
    stress_name, stress_at, bends = kind
    allowable_name = v.ALLOWABLE_BENDING if bends else v.ALLOWABLE_STRESS
    stress = None if moment is None else report.derive(stress_name, stress_at, moment, d, b)
    report.give(stress)
    laden = None
    if of_weight:
        laden = stress_name(stress_at((moment or 0) + of_weight, d, b))
    if not (Sut := wire.strength(report)):
        _without_strength(report, wire, stress, laden, bends)
        return None
    rule = static.rule_for(wire, demands)
    share = v.BENDING_SHARE(wire.family.torsion_spring) if bends else static.share_of(rule)
    allowable = report.derive(allowable_name, product, share, Sut)
    largest = own.MAX_MOMENT(allowable / stress_at(1, d, b))
    report.state(largest, "The moment at which the stress reaches the allowable one.")
    if stress:
        report.give(report.derive(v.STATIC_SAFETY, ratio, allowable, stress))
    where = static.with_basis(f"against {100 * share:g} % of the tensile strength", rule)
    _check(report, demands, allowable, stress, laden, where)
    report.give(Sut)
    report.notes.append(
        "The largest load takes the whole allowable stress, with no safety factor. Fatigue, and "
        "notches at splines, bends and clamps, are not checked."
    )
    return largest


def _check(
    report: Report,
    demands: Demands,
    allowable: Known,
    stress: Known | None,
    laden: Known | None,
    where: str,
) -> None:
    """`laden` is the stress with the mass's weight. The bar may not bear that, so it only warns."""
    alone = judge(allowable, stress, demands.margin) if stress else None
    weighed = judge(allowable, laden, demands.margin) if laden else None
    if weighed and weighed.status != "pass" and (alone is None or alone.status == "pass"):
        _, words = steps.strength(report, weighed, _WEIGHED, "Use a thicker bar.")
        report.check(*static.IN_WORK, "warn", f"{words} {_MAY_NOT_WEIGH}")
    elif alone:
        status, words = steps.strength(report, alone, where, _CURE)
        if weighed and status == "pass":
            words += f" It is {report.text(v.STATIC_SAFETY(weighed.safety))} {_WEIGHED}."
        report.check(*static.IN_WORK, status, words)
    elif weighed:
        report.check(*static.IN_WORK, *steps.strength(report, weighed, _WEIGHED, _CURE))
    else:
        report.not_checked(*static.IN_WORK, "enter a load.")


def _without_strength(
    report: Report, wire: Wire, stress: Known | None, laden: Known | None, bends: bool
) -> None:
    reason = static.lacking(report, wire)
    bears_the_load = not beyond_any_material(stress or 0, bends)
    if laden and bears_the_load and beyond_any_material(laden, bends):
        message = f"With the mass’s weight, the stress is {report.text(laden)}, which no bar bears."
        report.check(*static.IN_WORK, "warn", f"{message} {_MAY_NOT_WEIGH}")
    else:
        static.without_strength(report, static.IN_WORK, reason, stress, bends)
