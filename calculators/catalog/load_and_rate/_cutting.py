"""Cutting coils off: the new rate from the new count, or the count for a rate."""

from typing import NamedTuple

from calculators import variables as v
from calculators._inputs import agreement
from calculators._inputs.arrangement import Arrangement
from calculators._inputs.coil import Coil
from calculators.catalog.load_and_rate import _variables as own
from calculators.physics.arithmetic import at_least, difference, ratio
from calculators.physics.arrangement import after_cutting
from calculators.report import InputError, Missing, Report
from calculators.units import measures
from calculators.variables import Known


class Cut(NamedTuple):
    active_coils: Known | None = None
    new_active_coils: Known | None = None
    new_rate: Known | None = None

    @property
    def is_begun(self) -> bool:
        return any(self)

    @property
    def has_both_counts(self) -> bool:
        return bool(self.active_coils and self.new_active_coils)

    def old_rate(self, report: Report) -> Known | None:
        Na, after, new_rate = self
        if not (Na and after and new_rate):
            return None
        return report.derive(v.RATE, after_cutting, new_rate, after, Na)


def read(report: Report, given: Coil, cut: Cut) -> Cut:
    if given.is_counted:
        return cut._replace(active_coils=given.active(report))
    if cut.is_begun:
        name = "total_coils" if given.counted == "total" else "active_coils"
        raise Missing(name, f"Enter the {name.replace('_', ' ')} before the cut.")
    return cut


def answer(report: Report, cut: Cut, k: Known | None, arrangement: Arrangement) -> Known | None:
    """Give the results of the cut, and return the system's new rate."""
    Na, after, new_rate = cut
    if Na is None:
        return None
    if after:
        found = k and report.derive(own.NEW_RATE, after_cutting, k, Na, after)
        if found:
            agreement.require(report, new_rate, found, "the rate and the two coil counts")
        new_rate = found
        results = [found]
    elif k and new_rate:
        after = report.derive(own.NEW_COILS, after_cutting, Na, k, new_rate)
        if not measures.COILS.holds(after):
            raise InputError(
                "new_rate", f"That would take {report.text(after)} active coils. Check its unit."
            )
        results = [after]
    else:
        report.notes.append("For a cut, enter the new active coils or the new rate.")
        return None

    report.give(*results)
    if at_least(Na, after):
        report.give(report.derive(own.COILS_TO_CUT, difference, Na, min(after, after.variable(Na))))
    else:
        message = (
            f"A cut only stiffens a spring. This one needs {report.text(after)} active coils, "
            f"more than its {Na:g}, so it would be a longer spring."
        )
        report.check("cutting", "Cutting", "warn", message)
    times = report.derive(own.RATE_RATIO, ratio, Na, after)
    report.results.insert(len(report.results) if k else 0, times)
    report.give(*(each for each in (after, new_rate) if each is not results[0]))
    report.notes.append(
        "A cut also shortens the spring and its travel. Leave the cut end its inactive coils. "
        + ("Any loads here are those before the cut." if k else "The rate would give the new one.")
    )
    if not new_rate or arrangement.is_single:
        return new_rate
    system = arrangement.system_rate(report, new_rate, own.NEW_SYSTEM_RATE)
    report.give(system)
    return system
