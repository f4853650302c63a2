"""The rate that is wanted: as given, from a load, or from how a mass should move."""

from typing import NamedTuple

from calculators import variables as v
from calculators._checks import isolation
from calculators._inputs import agreement
from calculators._inputs.arrangement import Arrangement
from calculators.physics import vibration
from calculators.physics.arithmetic import product, ratio
from calculators.report import InputError, Missing, Report
from calculators.units.quantities import PERCENTAGE
from calculators.variables import Known, Variable

SAG_SHARE = Variable("sag_share", "Sag, as a share", "σ", PERCENTAGE)


class Wish(NamedTuple):
    rate: Known | None = None
    force: Known | None = None
    deflection: Known | None = None
    attached_mass: Known | None = None
    target_frequency: Known | None = None
    operating_frequency: Known | None = None
    target_isolation: Known = v.TARGET_ISOLATION(0)
    damping_ratio: Known = v.DAMPING_RATIO(0)


class Target(NamedTuple):
    rate: Known
    source: str
    """The inputs that set it, in words."""
    blamed: Known
    """The input to name if it disagrees with another way."""
    details: tuple[Known, ...] = ()


def with_deflection(report: Report, wish: Wish, arrangement: Arrangement) -> Wish:
    """The deflection may be a share of the wheel's travel."""
    if not (arrangement.sag_share and arrangement.wheel_travel):
        return wish
    sag = report.derive(v.DEFLECTION, product, arrangement.sag_share, arrangement.wheel_travel)
    agreement.require(report, wish.deflection, sag, "the sag and the wheel’s travel")
    return wish._replace(deflection=sag)


def find(report: Report, wish: Wish, arrangement: Arrangement) -> Target | None:
    targets = []
    if wish.deflection:
        if wish.force is None:
            raise Missing("force", "Enter the force that gives this deflection.")
        if not wish.force:
            raise InputError("force", "A force of 0 gives no deflection.")
        k, details = _for_load(report, wish.force, wish.deflection, arrangement)
        blamed = arrangement.sag_share or wish.deflection
        targets.append(Target(k, "the force and the deflection", blamed, details))
    if f := wish.target_frequency:
        k, details = _for_frequency(report, wish.attached_mass, f, arrangement)
        targets.append(Target(k, "the mass and the target frequency", f, details))
    if operating := wish.operating_frequency:
        r = isolation.required_ratio(report, wish.target_isolation, wish.damping_ratio)
        f = report.derive(v.MOUNT_FREQUENCY, ratio, operating, r)
        k, details = _for_frequency(report, wish.attached_mass, f, arrangement)
        targets.append(Target(k, "the mass and the isolation", operating, (f, *details)))
        report.notes.append("This is the stiffest spring that reaches the target isolation.")

    if not targets:
        return Target(wish.rate, "the rate", wish.rate) if wish.rate else None
    agreement.require(report, wish.rate, targets[0].rate, targets[0].source)
    for other in targets[1:]:
        compare(report, other, targets[0].rate, targets[0].source)
    return targets[0]


def compare(report: Report, target: Target, k: Known, source: str) -> None:
    if target.blamed is target.rate:
        agreement.require(report, target.rate, k, source)
    elif not agreement.holds(target.rate, k):
        raise InputError(
            target.blamed.variable.name,
            f"These disagree: {target.source} give {report.text(target.rate)}, but {source} "
            f"give {report.text(k)}. Correct one of them, or leave one out.",
        )


def _for_load(
    report: Report, F: Known, x: Known, arrangement: Arrangement
) -> tuple[Known, tuple[Known, ...]]:
    if arrangement.is_single:
        return report.derive(v.RATE, ratio, F, x), ()
    K = report.derive(v.WHEEL_SYSTEM_RATE if arrangement.has_lever else v.SYSTEM_RATE, ratio, F, x)
    k = arrangement.spring_rate(report, K)
    return k, (K, *(arrangement.at_the_springs(report, F, k) if arrangement.has_lever else ()))


def _for_frequency(
    report: Report, M: Known | None, f: Known, arrangement: Arrangement
) -> tuple[Known, tuple[Known, ...]]:
    if M is None:
        raise Missing("attached_mass", "Enter the mass that the springs carry.")
    variable = v.RATE if arrangement.is_single else v.SYSTEM_RATE
    K = report.derive(variable, vibration.rate_for_frequency, M, f)
    k = arrangement.spring_rate(report, K)
    sag = report.derive(v.STATIC_DEFLECTION, vibration.sag_for_frequency, isolation.GRAVITY, f)
    return k, (v.SYSTEM_RATE(K), sag)
