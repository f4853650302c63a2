"""From a cone or from sections to the cells of the wire, and the lengths."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from calculators import variables as v
from calculators._inputs import agreement
from calculators._inputs.coil import Coil
from calculators.catalog.shaped_spring import _variables as own
from calculators.physics.arithmetic import at_least, difference, total
from calculators.physics.shaped.cells import Cells, Section, cut, pitch_of_cone
from calculators.report import InputError, Missing, Offer, Report
from calculators.units import measures
from calculators.variables import Known

_CLOSED = "The sum over the turns of √(d² − step²), where step is the change of radius in a turn."


class Row(NamedTuple):
    """A section as it was typed."""

    turns: Known
    pitch: Known
    end_pitch: Known | None = None
    end_diameter: Known | None = None


class Shape(NamedTuple):
    cells: Cells
    free_length: Known
    solid_length: Known
    total_coils: Known
    end_coils: float


def cone(report: Report, given: Coil, top: Known | None, unused: Iterable[str]) -> Shape:
    """`unused` names the inputs of sections that still hold something from before."""
    d, D = given.diameters(report)
    if top is None:
        raise Missing("top_diameter", "Enter the top diameter, or the sections.")
    Na = given.active(report)
    L0 = given.need("free_length")
    Nt, Le = _ends(report, given, Na)
    p = report.derive(v.PITCH, pitch_of_cone, L0, Le, Na)
    cells = cut(d, D, [Section(Na, p, p, _mean(report, given, top))])
    Ls = _solid_length(report, cells, Le, L0)
    first = own.SECTIONS[0]
    section = report.typed(first.turns(Na), first.pitch(p), first.end_diameter(top))
    if measures.LENGTH.holds(p):
        changes = {"given": "sections", "free_length": ""} | dict.fromkeys(unused, "") | section
        if given.total_coils is None:
            changes["total_coils"] = ""
        report.offers.append(Offer("Edit it as sections", changes))
    return Shape(cells, L0, Ls, Nt, Nt - Na)


def sections(report: Report, given: Coil, top: Known | None, rows: Sequence[Row]) -> Shape:
    d, D = given.diameters(report)
    found = []
    end = float(D)
    typed_end = given.need("coil_diameter")
    for row in rows:
        if row.end_diameter:
            end = _mean(report, given, row.end_diameter)
            typed_end = row.end_diameter
        found.append(Section(row.turns, row.pitch, row.end_pitch or row.pitch, end))
    agreement.require(report, top, typed_end, "the sections")
    Na = _count(report, given, rows)
    Nt, Le = _ends(report, given, Na)
    cells = cut(d, D, found)
    _require_gaps(report, cells, rows)
    Ls = _solid_length(report, cells, Le, given.free_length)
    if given.free_length is None:
        travel = report.state(own.TRAVEL_TO_SOLID(cells.travel), "The sum of the gaps.")
        return Shape(cells, report.derive(v.FREE_LENGTH, total, Ls, travel), Ls, Nt, Nt - Na)
    travel = report.derive(own.TRAVEL_TO_SOLID, difference, given.free_length, Ls)
    if not agreement.holds(travel, cells.travel):
        report.notes.append(
            f"The pitches give a free length of {report.text(v.FREE_LENGTH(Ls + cells.travel))}. "
            f"To meet yours, every gap is taken {report.text(travel / cells.travel)} times as wide."
        )
        report.offer("Use the pitches as typed", free_length="")
    return Shape(cells.with_travel(travel), given.free_length, Ls, Nt, Nt - Na)


def _mean(report: Report, given: Coil, diameter: Known) -> float:
    other = given._replace(coil_diameter=diameter)
    try:
        return other.mean_diameter(Report(report.system), given.need("wire_diameter"))
    except InputError as error:
        raise InputError(diameter.variable.name, str(error)) from None


def _count(report: Report, given: Coil, rows: Sequence[Row]) -> Known:
    Na = v.ACTIVE_COILS(round(sum(row.turns for row in rows), 9))
    if not measures.COILS.holds(Na):
        allowed = measures.COILS.describe(report.system)
        message = f"The sections have {Na:g} turns in all. The range is {allowed}."
        raise InputError(rows[-1].turns.variable.name, message)
    agreement.require(report, given.active_coils, Na, "the sections")
    given._replace(active_coils=Na).active(report)
    # The sections fix the active coils, so the total cannot take their place.
    report.offers[:] = [offer for offer in report.offers if "counted" not in offer.changes]
    return report.state(Na, "The turns of all the sections.")


def _ends(report: Report, given: Coil, Na: Known) -> tuple[Known, Known]:
    """The total coils, and the length that the rigid ones among them add."""
    Nt = given.total(report, Na)
    d = given.need("wire_diameter")
    return Nt, report.derive(own.END_LENGTH, given.ends.solid_length, d, v.INACTIVE_COILS(Nt - Na))


def _require_gaps(report: Report, cells: Cells, rows: Sequence[Row]) -> None:
    worst = cells.gap.argmin()
    if cells.gap[worst] < 0:
        n = cells.section[worst]
        row = rows[n]
        at_fault = row.end_pitch if row.end_pitch and row.end_pitch < row.pitch else row.pitch
        least = v.PITCH(cells.closed_pitch[worst])
        raise InputError(
            at_fault.variable.name,
            f"The coils of section {n + 1} overlap: they touch at a pitch of {report.text(least)}. "
            "The pitch is the gap plus the wire.",
        )
    if not cells.travel:
        message = "Every coil touches the next, so the spring cannot move. Widen a pitch."
        raise InputError(rows[-1].pitch.variable.name, message)


def _solid_length(report: Report, cells: Cells, Le: Known, L0: Known | None) -> Known:
    height = report.state(own.SOLID_HEIGHT(cells.solid_height), _CLOSED)
    Ls = report.derive(v.SOLID_LENGTH, total, Le, height)
    if L0 is not None and (at_least(Ls, L0) or not cells.travel):
        message = f"The coils touch at {report.text(Ls)}, the solid length. This must be longer."
        raise InputError("free_length", message)
    return Ls
