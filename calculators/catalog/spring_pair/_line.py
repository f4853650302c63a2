"""The pair's force line, which is straight on each side of its knee, and its working points."""

from typing import NamedTuple

from calculators._inputs.duty import Points
from calculators.catalog.spring_pair import _variables as own
from calculators.physics import loading, pair
from calculators.physics.arithmetic import at_least, difference
from calculators.report import InputError, Missing, Report
from calculators.variables import Known


class Knee(NamedTuple):
    force: Known
    deflection: Known
    rate: Known
    """Beyond it."""


class Line(NamedTuple):
    together: Known
    """The rate while both springs flex."""
    rate: Known
    """Up to the knee."""
    knee: Knee | None
    free_length: Known | None
    solid_length: Known | None
    travel: float | None
    """Up to where nothing more can give."""

    def force(self, x: float) -> float:
        if self.knee and x > self.knee.deflection:
            return pair.force_beyond(x, *self.knee)
        return loading.force(self.rate, x)


class Point(NamedTuple):
    n: int
    length: Known | None
    deflection: Known
    force: Known

    @property
    def name(self) -> str:
        return f"Point {self.n + 1}"


def points(report: Report, line: Line, work: Points, lacking: str) -> list[Point]:
    """`lacking` is the input without which the pair has no free length."""
    found = []
    for n, (force, length) in enumerate(work.each):
        if force is not None:
            found.append(_at_force(report, line, n, force))
        elif length is not None and line.free_length:
            found.append(_at_length(report, line, n, length, line.free_length))
        elif length is not None:
            raise Missing(lacking, f"Enter the free length: length {n + 1} counts from it.")
    return found


def _at_force(report: Report, line: Line, n: int, F: Known) -> Point:
    if line.knee and line.knee.force < F:
        x = report.derive(own.DEFLECTIONS[n], pair.deflection_beyond, F, *line.knee)
    else:
        x = report.derive(own.DEFLECTIONS[n], loading.deflection, F, line.rate)
    if not line.free_length or (line.travel and not at_least(line.travel, x)):
        return Point(n, None, x, F)
    return Point(n, report.derive(own.LENGTHS[n], difference, line.free_length, x), x, F)


def _at_length(report: Report, line: Line, n: int, L: Known, L0: Known) -> Point:
    if not at_least(L0, L):
        message = f"This is longer than the pair’s free length, {report.text(L0)}."
        raise InputError(L.variable.name, message)
    L = L.variable(L0) if at_least(L, L0) else L
    x = report.derive(own.DEFLECTIONS[n], difference, L0, L)
    if line.knee and x > line.knee.deflection:
        F = report.derive(own.FORCES[n], pair.force_beyond, x, *line.knee)
    else:
        F = report.derive(own.FORCES[n], loading.force, line.rate, x)
    return Point(n, None if line.travel and not at_least(line.travel, x) else L, x, F)


def at_both(points: list[Point], values: list[float]) -> list[float | None]:
    """A value for each point that is given, as one for each of the two."""
    by_number = {point.n: value for point, value in zip(points, values, strict=True)}
    return [by_number.get(n) for n in (0, 1)]
