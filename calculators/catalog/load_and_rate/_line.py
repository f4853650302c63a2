"""The forces and lengths that follow once the rate is known."""

from typing import NamedTuple

from calculators import variables as v
from calculators.catalog.load_and_rate import _fitting
from calculators.catalog.load_and_rate._points import Point
from calculators.catalog.load_and_rate._slope import Readings
from calculators.charts import loads
from calculators.physics import extension, loading
from calculators.physics.arithmetic import at_least, difference, total
from calculators.report import Cell, InputError, Offer, Report, Table
from calculators.variables import Known, Variable


class _Line(NamedTuple):
    rate: Known
    tension: Known | None
    """None for a compression spring."""

    def deflection(self, report: Report, variable: Variable, F: Known) -> Known:
        if not self.tension:
            return report.derive(variable, loading.deflection, F, self.rate)
        if self.tension >= F:
            return report.state(variable(0), "The initial tension keeps the coils closed.")
        return report.derive(variable, loading.extension, F, self.tension, self.rate)

    def force(self, report: Report, variable: Variable, x: Known) -> Known:
        if self.tension:
            return report.derive(variable, extension.force, self.tension, self.rate, x)
        return report.derive(variable, loading.force, self.rate, x)

    def energy(self, report: Report, x: Known) -> Known:
        if self.tension:
            return report.derive(v.ENERGY, loading.extension_energy, self.tension, self.rate, x)
        return report.derive(v.ENERGY, loading.energy, self.rate, x)


def answer(
    report: Report,
    given: Readings,
    as_typed: Readings,
    K: Known,
    new_rate: Known | None,
    single: bool,
) -> None:
    """Give the results: first those that were worked out, since they are what was asked."""
    line = _Line(v.RATE(K) if single else K, given.initial_tension)
    L0, points = _points(report, given, line)
    load = _complete(
        report, line, L0, given.force, given.deflection, v.FORCE, v.DEFLECTION, v.LOADED_LENGTH
    )
    first, second = points
    asked = [second.force, first.force, second.length, first.length, load.force, load.deflection]
    travel, force_change = _between(report, line.rate, first, second, given.travel)
    found = [
        *asked,
        force_change,
        line.tension,
        L0,
        first.deflection,
        second.deflection,
        load.length,
        travel,
    ]
    Ls = given.solid_length
    shimmed = _fitting.shimmed(report, given.shim, line.rate, points)
    report.give(*shimmed.results)
    if len(shimmed.results) > 2:
        report.beside = shimmed.results[1]
    typed = {id(value) for value in as_typed}
    worked_out = [value for value in found if id(value) not in typed]
    past_solid = [at.length for at in (*points, load) if Ls and at.length and at.length < Ls]
    report.give(*(value for value in worked_out if all(value is not L for L in past_solid)))
    if not report.results:
        report.give(given.rate if single else K)
    elif not single:
        report.give(K)
    solid = None
    if Ls:
        solid = _fitting.solid_point(report, Ls, L0, line.rate)
        report.give(*_fitting.room(report, Ls, given.shim, [*points, load], travel), solid.force)
    report.give(*(value for value in found if id(value) in typed))

    named = {"Point 1": first, "Point 2": second}
    marks = _marks(named | {"Your force": load})
    if marks:
        report.give(line.energy(report, max(marks.values())))
    working = {name: point for name, point in named.items() if point.is_given}
    _tabulate(report, L0, working | shimmed.points, solid)
    _say_what_more(report, L0, bool(marks), bool(working), bool(Ls))
    drawn = _marks(shimmed.points) or marks
    if solid:
        drawn = drawn | _marks({loads.SOLID: solid})
    cut = ("After the cut", float(new_rate)) if new_rate else None
    report.draw(
        loads.force_line,
        K,
        dict(drawn),
        L0 / 2 if L0 else loads.USUAL_REACH,
        line.tension or 0,
        cut,
    )


def _marks(points: dict[str, Point]) -> dict[str, Known]:
    return {name: at.deflection for name, at in points.items() if at.deflection is not None}


def _tabulate(
    report: Report, L0: Known | None, working: dict[str, Point], solid: Point | None
) -> None:
    if not working:
        return
    rows = [_row(name, point) for name, point in working.items()]
    if L0:
        rows.insert(0, _row("Free", Point(L0, v.DEFLECTION(0), v.FORCE(0))))
    if solid:
        rows.append(_row("Solid", solid))
    report.tables.append(Table("Working points", ("At", "Length", "Deflection", "Force"), rows))


def _points(report: Report, given: Readings, line: _Line) -> tuple[Known | None, list[Point]]:
    """The free length, which any whole point gives, and the two points."""
    L0 = given.free_length
    deflections = []
    for n, (F, L) in enumerate(given.points):
        x = None if F is None else line.deflection(report, v.DEFLECTIONS[n], F)
        if L and x is not None and not L0:
            L0 = report.derive(v.FREE_LENGTH, difference if given.pulls else total, L, x)
            if L0 <= 0:
                message = f"The force alone stretches it by {report.text(x)}. Check the rate."
                raise InputError(L.variable.name, message)
        deflections.append(x)

    points = []
    for n, ((F, L), x) in enumerate(zip(given.points, deflections, strict=True)):
        if L and L0 and x is None:
            longer, shorter = (L, L0) if given.pulls else (L0, L)
            if not at_least(longer, shorter):
                raise _slack(report, L, L0, given.pulls)
            shorter = min(shorter, shorter.variable(longer))
            x = report.derive(v.DEFLECTIONS[n], difference, longer, shorter)
        point = _complete(
            report, line, None if L else L0, F, x, v.FORCES[n], v.DEFLECTIONS[n], v.LENGTHS[n]
        )
        points.append(point._replace(length=L or point.length))
    return L0, points


def _slack(report: Report, L: Known, L0: Known, pulls: bool) -> InputError:
    side, kind = ("shorter", "compression") if pulls else ("longer", "extension")
    message = f"This is {side} than the free length, {report.text(L0)}: it is loose."
    article = "a" if pulls else "an"
    offer = Offer(f"It is {article} {kind} spring", {"spring_type": kind})
    return InputError(L.variable.name, message, [offer])


def _complete(
    report: Report,
    line: _Line,
    L0: Known | None,
    F: Known | None,
    x: Known | None,
    force: Variable,
    deflection: Variable,
    length: Variable,
) -> Point:
    """A point from its force or its deflection."""
    blamed = force if F is not None else deflection
    if x is None:
        if F is None:
            return Point(None, None, None)
        x = line.deflection(report, deflection, F)
    elif F is None:
        F = line.force(report, force, x)
    if line.tension is not None:
        return Point(L0 and report.derive(length, total, L0, x), x, F)
    if L0 and at_least(x, L0):
        raise InputError(
            blamed.name,
            f"This would shorten the spring by {report.text(x)}, and its free length is only "
            f"{report.text(L0)}. Check the rate and the units.",
        )
    return Point(L0 and report.derive(length, difference, L0, x), x, F)


def _between(
    report: Report, k: Known, first: Point, second: Point, given: Known | None
) -> tuple[Known | None, Known | None]:
    """The travel from one point to the other, and the change of force if no force is known."""
    if first.deflection is not None and second.deflection is not None:
        ends = sorted((first.deflection, second.deflection), reverse=True)
        return given or report.derive(v.TRAVEL, difference, *ends), None
    if given:
        return given, report.derive(v.FORCE_CHANGE, loading.force, k, given)
    if first.length and second.length:
        ends = sorted((first.length, second.length), reverse=True)
        travel = report.derive(v.TRAVEL, difference, *ends)
        return travel, report.derive(v.FORCE_CHANGE, loading.force, k, travel)
    return None, None


def _row(name: str, point: Point) -> list[Cell]:
    return [name, *("unknown" if value is None else value for value in point)]


def _say_what_more(
    report: Report, L0: Known | None, loaded: bool, has_points: bool, has_solid: bool
) -> None:
    if has_points and not L0:
        report.notes.append("The free length, or a force with its length, would give the rest.")
    elif not loaded:
        gained = "deflection and length" if L0 else "deflection"
        report.notes.append(f"A force would give its {gained}, and the energy.")
    if loaded:
        unknown = "" if has_solid else "when the coils touch, or "
        report.notes.append(
            f"The line is taken as straight. Nothing here says {unknown}whether the wire bears "
            "the load: that needs the spring’s dimensions."
        )
