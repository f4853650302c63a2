"""What follows from the suspension as it stands, and what more would bring the rest."""

from calculators import variables as v
from calculators._checks.isolation import GRAVITY
from calculators.catalog.ride_height import _variables as own
from calculators.catalog.ride_height._fitted import Fitted, Measured
from calculators.catalog.ride_height._target import Target
from calculators.physics import loading, vibration
from calculators.physics.arithmetic import ratio
from calculators.report import Report
from calculators.units import measures
from calculators.variables import Known


def of(report: Report, fitted: Fitted, typed: Measured) -> list[Known | None]:
    """Those that were worked out come first, since they are what was asked."""
    sag = fitted.laden.sag(own.BARE_SAG if fitted.preload_is_assumed else own.SAG)
    p = None if fitted.preload_is_assumed else fitted.preload
    basics = [
        fitted.rate,
        sag,
        p,
        fitted.laden.force,
        fitted.unladen.sag(own.UNLADEN_SAG),
        fitted.unladen.force,
    ]
    given = {value.variable.name for value in typed if value is not None}
    known = [value for value in basics if value is not None]
    return [
        *(value for value in known if value.variable.name not in given),
        _share(report, sag, fitted.whole.wheel_travel),
        _preload_force(report, fitted.rate, p),
        _bounce(report, fitted),
        fitted.wheel_rate,
        *(value for value in known if value.variable.name in given),
        fitted.preload if fitted.preload_is_assumed else None,
    ]


def _share(report: Report, sag: Known | None, travel: Known | None) -> Known | None:
    if sag is None or not travel:
        return None
    return report.derive(own.SAG_SHARE, ratio, sag, travel)


def _preload_force(report: Report, k: Known | None, p: Known | None) -> Known | None:
    if not k or p is None:
        return None
    if p < 0:
        return report.state(own.PRELOAD_FORCE(0), "A loose spring bears nothing.")
    return report.derive(own.PRELOAD_FORCE, loading.force, k, p)


def _bounce(report: Report, fitted: Fitted) -> Known | None:
    """None at either stop."""
    F, sag = fitted.laden
    travel = fitted.whole.wheel_travel
    if not (F and fitted.wheel_rate and sag) or sag < 0 or (travel and sag >= travel):
        return None
    M = report.derive(own.SPRUNG_MASS, ratio, F, GRAVITY)
    return report.derive(own.BOUNCE, vibration.natural_frequency, fitted.wheel_rate, M)


def what_more(fitted: Fitted, target: Target, is_changed: bool) -> list[str]:
    """Sentences, the most useful first."""
    F, sag = fitted.laden
    more = []
    if sag is None and not is_changed:
        if fitted.rate:
            more.append("The laden load, or a measured sag, would give the rest")
        elif F and not target.target_sag:
            more.append("The rate would give the sag, and a target sag the rate")
        elif not F:
            more.append("The laden sag, or the laden load, would give the rest")
    if sag is not None:
        if not (target.target_sag or is_changed):
            more.append("A target sag would give the preload to add")
        if target.target_unladen_sag is not None and fitted.unladen.free_sag is None:
            more.append("The unladen sag would tell whether the rate suits")
        elif fitted.unladen.free_sag is not None and target.target_unladen_sag is None:
            more.append("A target for both sags would tell whether the rate suits")
        if not fitted.rate:
            more.append("Any two of the rate, the laden load and the preload would give the third")
        elif fitted.preload is None:
            more.append("The laden load or the preload would give the other, and the bounce")
    return more


def carry(report: Report, fitted: Fitted) -> None:
    """A spring must bear the whole travel. Where that is known, its ends are the working points."""
    k = fitted.rate
    if not k:
        report.carried = None
        return
    whole = fitted.whole
    F = fitted.laden.force
    p = fitted.preload
    loads = [v.FORCE(F)] if F else []
    carried = {}
    if whole.wheel_travel and p is not None and not fitted.preload_is_assumed:
        ends = (p, p + whole.motion_ratio * whole.wheel_travel)
        loads = [
            force(whole.springs * loading.force(k, max(x, 0)))
            for force, x in zip(v.FORCES, ends, strict=True)
        ]
        carried["force"] = ""
    carried |= report.typed(*filter(measures.FORCE.holds, loads))
    if F and measures.MASS.holds(F / GRAVITY):
        carried |= report.typed(v.ATTACHED_MASS(F / GRAVITY))
    if not whole.spring_travel:
        carried["wheel_travel"] = ""  # elsewhere it serves only to find the motion ratio
    report.carried = carried
