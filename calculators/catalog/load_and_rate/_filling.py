"""Readings that others imply: the far end of a travel, and an initial tension."""

from calculators import variables as v
from calculators._inputs import agreement
from calculators.catalog.load_and_rate._slope import Readings, stretches
from calculators.physics import extension, loading
from calculators.physics.arithmetic import difference, total
from calculators.report import InputError, Report
from calculators.variables import Known


def lengths(report: Report, given: Readings) -> Readings:
    """Point 2 is the further along the travel, unless its force is the lower."""
    travel = given.travel
    L1 = given.length_1
    L2 = given.length_2
    F1 = given.force_1
    F2 = given.force_2
    if not travel or not (known := L1 or L2):
        return given
    if L1 and L2:
        agreement.require(report, travel, v.TRAVEL(abs(L1 - L2)), "the two lengths")
        return given
    onward = F1 is None or F2 is None or F2 >= F1
    longer = (given.pulls == onward) == bool(L1)
    if not longer and travel >= known:
        message = f"This is more than {known.variable.label.lower()}, {report.text(known)}."
        raise InputError("travel", message)
    found = report.derive(v.LENGTHS[bool(L1)], total if longer else difference, known, travel)
    return given._replace(length_1=L1 or found, length_2=L2 or found)


def forces(report: Report, given: Readings, K: Known) -> Readings:
    travel = given.travel
    F1 = given.force_1
    F2 = given.force_2
    if not travel or given.length_1 or (F1 is None) == (F2 is None):
        return given
    if F1 is not None:
        start = max(F1, given.initial_tension or F1)
        return given._replace(force_2=report.derive(v.FORCES[1], extension.force, start, K, travel))
    assert F2 is not None
    F1 = report.derive(v.FORCES[0], loading.force_before, F2, K, travel)
    if (given.initial_tension or 0) - 1e-9 * F2 > F1:
        message = "At this rate and force 2, the spring is at rest before it has gone so far back."
        raise InputError("travel", message)
    return given._replace(force_1=v.FORCES[0](max(F1, 0)))


def tension(report: Report, given: Readings, K: Known) -> Readings:
    if not given.pulls or given.initial_tension is not None:
        return given
    if not (known := stretches(given)):
        report.remarks.append(
            "No initial tension is given, so 0 is taken. Most extension springs have some."
        )
        return given._replace(initial_tension=v.INITIAL_TENSION(0))
    F, x = known[0]
    Fi = report.derive(v.INITIAL_TENSION, loading.force_before, F, K, x)
    if Fi < -agreement.AGREEMENT * F:
        raise InputError(
            F.variable.name,
            f"A rate of {report.text(K)} takes more than this to stretch it {report.text(x)}, even "
            "without initial tension. Check the force, the rate and the lengths.",
        )
    return given._replace(initial_tension=Fi if Fi >= 0 else v.INITIAL_TENSION(0))
