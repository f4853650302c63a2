"""A force and a deflection at the wheel, and what they are at the springs."""

from calculators import variables as v
from calculators._inputs import agreement
from calculators._inputs.arrangement import Arrangement
from calculators.catalog.load_and_rate._slope import PRELOADED, Readings
from calculators.charts import loads
from calculators.physics import loading
from calculators.physics.arithmetic import ratio
from calculators.report import InputError, Report
from calculators.variables import Known


def rate(report: Report, wheel: Readings, arrangement: Arrangement) -> Known | None:
    """One spring's, if the force and the deflection give it."""
    if wheel.force is None or not wheel.deflection:
        return None
    if not wheel.force:
        raise InputError("force", "A force of 0 gives no deflection.")
    K = report.derive(v.SYSTEM_RATE, ratio, wheel.force, wheel.deflection)
    return arrangement.spring_rate(report, K)


def answer(report: Report, wheel: Readings, arrangement: Arrangement, k: Known) -> None:
    if wheel.initial_tension:
        message = "With a lever, the initial tension is not allowed for. Leave it or the lever out."
        raise InputError("initial_tension", message)
    if wheel.pulls and wheel.initial_tension is None:
        report.remarks.append("At the wheel, the spring is taken to have no initial tension.")
    K = arrangement.system_rate(report, k, v.WHEEL_SYSTEM_RATE)
    F = wheel.force
    x = wheel.deflection
    if F is not None:
        found = report.derive(v.DEFLECTION, loading.deflection, F, K)
        hint = PRELOADED if x and x < found else ""
        agreement.require(report, x, found, "the rate, the linkage and the force", hint)
        asked = [] if x else [found]
        x = x or found
    elif x:
        F = report.derive(v.FORCE, loading.force, K, x)
        asked = [F]
    else:
        asked = []
        report.notes.append("A force at the wheel would give its deflection, and the springs’.")
    report.give(*asked, K)
    if F is not None and x is not None:
        force, deflection = arrangement.at_the_springs(report, F, k)
        if (L0 := wheel.free_length) and deflection >= L0 and not wheel.pulls:
            message = f"This would shorten the springs by more than their {report.text(L0)}."
            raise InputError("force" if wheel.force else "deflection", message)
        report.give(
            force, deflection, *(each for each in (F, x) if all(each is not a for a in asked))
        )
    report.notes.append(
        "The force and the deflection are the wheel’s. Any heights are the springs’."
    )
    arrangement.check_ratio(report)
    report.draw(loads.force_line, K, {} if x is None else {"Your force": x}, loads.USUAL_REACH)
