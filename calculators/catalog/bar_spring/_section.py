"""The round section, and how it compares with others. That takes no length and no material."""

from typing import NamedTuple

from calculators._inputs import agreement
from calculators.catalog.bar_spring import _drawing
from calculators.catalog.bar_spring import _variables as own
from calculators.charts import _wire
from calculators.physics import bar
from calculators.physics.arithmetic import SLACK, at_least
from calculators.report import Cell, InputError, Missing, Report, Table
from calculators.units import quantities
from calculators.variables import Known, Variable

_STEP = {"metric": 0.001, "imperial": quantities.LENGTH.own["imperial"].size / 16}
"""Between the sizes in which bars are sold."""
_NEIGHBOURS = range(-2, 4)
_FEWEST_STEPS = 8
"""A thinner bar has its neighbours at half the step, and so on."""


class Section(NamedTuple):
    bar_diameter: Known
    bore: Known = own.BORE(0)
    wall: Known | None = None
    compared_diameter: Known | None = None
    compared_wall: Known | None = None
    typed: frozenset[str] = frozenset()

    def with_bore(self, report: Report) -> "Section":
        d = self.bar_diameter
        if self.wall:
            bore = _bore(report, own.BORE, d, self.wall)
            typed = self.bore if "bore" in self.typed else None
            agreement.require(report, typed, bore, "the diameter and the wall")
            return self._replace(bore=bore)
        if at_least(self.bore, d):
            message = f"The bore must be smaller than the bar’s diameter, {report.text(d)}."
            raise InputError("bore", message)
        return self


def _bore(report: Report, result: Variable, d: Known, wall: Known) -> Known:
    radius = d.variable(d / 2)
    if not at_least(radius, wall):
        message = f"A wall is at most half the diameter, {report.text(radius)}. Is this the bore?"
        raise InputError(wall.variable.name, message)
    bore = report.derive(result, bar.bore, d, wall)
    return bore if bore > SLACK * d else result(0)


def compare(report: Report, section: Section) -> tuple[Known, Known | None]:
    """The equivalent diameter, and the stiffness against the other bar, if there is one."""
    d_e = _equivalent(report, own.EQUIVALENT, section.bar_diameter, section.bore)
    other = section.compared_diameter
    if not other:
        if section.compared_wall:
            raise Missing("compared_diameter", "Enter the other bar’s diameter too.")
        return d_e, None
    if section.compared_wall:
        bore = _bore(report, own.COMPARED_BORE, other, section.compared_wall)
        other = _equivalent(report, own.COMPARED_EQUIVALENT, other, bore)
    return d_e, report.derive(own.STIFFNESS_RATIO, bar.stiffness_ratio, d_e, other)


def _equivalent(report: Report, result: Variable, d: Known, bore: Known) -> Known:
    return report.derive(result, bar.equivalent_diameter, d, bore) if bore else result(d)


def answer(report: Report, section: Section) -> None:
    """For a bar whose length is not known."""
    d_e, times = compare(report, section)
    report.give(times, d_e)
    if times:
        report.beside = d_e
    report.tables.append(_neighbours(report, d_e))
    report.unanswered = "For its rate and strength, enter the length"
    report.notes.append(
        "The comparison holds for bars of one shape and metal, and all steels are about equally "
        "stiff. An arm that is a tenth shorter makes a bar about a quarter stiffer."
    )
    report.draw(_drawing.section_alone, section.bar_diameter, section.bore, d_e)
    report.carried = None


def _neighbours(report: Report, d_e: Known) -> Table:
    step = _STEP[report.system]
    while d_e < _FEWEST_STEPS * step:
        step /= 2
    below = int(d_e / step + SLACK)
    rows: list[list[Cell]] = []
    for offset in _NEIGHBOURS:
        size = (below + offset) * step
        times = own.STIFFNESS_RATIO(bar.stiffness_ratio(size, d_e))
        rows.append([_wire.size(size, report.system), times])
    return Table("Solid bars of nearby sizes", ("Diameter", "Stiffness, against yours"), rows)
