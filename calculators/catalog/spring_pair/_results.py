"""What the page lists for the pair, and for each of its springs."""

from calculators import variables as v
from calculators._checks.meanings import SHARED
from calculators.catalog.spring_pair import _merging
from calculators.catalog.spring_pair import _variables as own
from calculators.catalog.spring_pair._form import Form
from calculators.catalog.spring_pair._line import Line, Point
from calculators.catalog.spring_pair._one import TWINNED
from calculators.catalog.spring_pair._spring import Spring
from calculators.report import Cell, Lacking, Report, Table
from calculators.variables import Known

_NONE = "–"


def of_the_pair(report: Report, line: Line, points: list[Point]) -> None:
    report.beside = line.knee.force if line.knee else None
    report.give(line.together, report.beside)
    rows: list[tuple[Cell, ...]] = [
        ("Free", line.free_length or _NONE, v.DEFLECTION(0), v.FORCE(0))
    ]
    report.give(line.free_length)
    if knee := line.knee:
        length = v.LOADED_LENGTH(line.free_length - knee.deflection) if line.free_length else _NONE
        rows.append(("Knee", length, knee.deflection, own.KNEE_FORCE(knee.force)))
        report.give(knee.deflection)
    for at in points:
        report.give(at.length, at.deflection, at.force)
        lengthless = "Past solid" if line.free_length else _NONE
        shown = lengthless if at.length is None else at.length
        rows.append((at.name, shown, at.deflection, at.force))
    if line.solid_length and line.travel:
        force = own.SOLID_FORCE(line.force(line.travel))
        report.give(line.solid_length, force)
        rows.append(("Solid", line.solid_length, v.DEFLECTION(line.travel), force))
    rows.sort(key=lambda row: row[2] if isinstance(row[2], Known) else 0)
    if len(rows) > 1 or line.free_length:
        report.tables.append(Table("The pair", ("At", "Length", "Deflection", "Force"), rows))


def of_each(
    report: Report, springs: list[Spring], points: list[Point], shares: list[list[Known]]
) -> None:
    rows: dict[str, list[Known | None]] = {"Rate": [each.rate for each in springs]}
    for at, *forces in zip(points, *shares, strict=True):
        rows[at.force.variable.label] = [*forces]
    for place, at in enumerate(points):
        rows[f"Stress {at.n + 1}"] = [
            each.analysis and own.STRESSES[at.n][each.place](each.analysis.points[place].stress)
            for each in springs
        ]
    rows["Surge"] = [_surge(each) for each in springs]
    cells = []
    for label, values in rows.items():
        if values != [None, None]:
            report.give(*values)
            cells.append([label, *(_NONE if value is None else value for value in values)])
    report.tables.append(Table("Each spring", ("Value", "First", "Second"), cells))


def _surge(spring: Spring) -> Known | None:
    if spring.analysis is None or isinstance(spring.analysis.motion, Lacking):
        return None
    return own.SURGES[spring.place](spring.analysis.motion.surge)


def _suggest_cures(report: Report, springs: list[Spring]) -> None:
    """One spring's input mends a fault only if the other spring does not have it too."""
    at_fault: dict[str, list[Spring]] = {}
    for spring in springs:
        for check in spring.report.checks:
            if check.made and check.status != "pass":
                at_fault.setdefault(check.name, []).append(spring)
    for name, faulty in at_fault.items():
        first, *others = (_cures_of(spring, name) for spring in faulty)
        common = (each for each in first if all(each in other for other in others))
        report.cured_by[name] = " ".join(common)


def _cures_of(spring: Spring, check: str) -> list[str]:
    """By their names in the pair's form."""
    usual = SHARED[check].cures if check in SHARED else None
    names = spring.report.cured_by.get(check, usual or "").split()
    return [spring.input(name) if name in TWINNED else name for name in names]


def verdicts(report: Report, form: Form, springs: list[Spring]) -> None:
    """The spring check's, for the worse of the two."""
    report.parts = {each.name: each.report for each in springs}
    coils = [each for each in springs if each.coil]
    report.checks[:0] = _merging.worse(
        {each.name: each.report.checks for each in springs},
        {each.name: each.margins() for each in springs},
    )
    _suggest_cures(report, springs)
    if not coils:
        report.unanswered = "Strength is not checked: it needs their dimensions"
    elif len(coils) == 1:
        bare = springs[1 - coils[0].place].name
        report.not_checked("other_spring", bare, "its strength needs its dimensions.")
    for variable in (v.STATIC_SAFETY, v.FATIGUE_SAFETY):
        found = [
            (x, n) for n, s in enumerate(coils) for x in s.report.results if x.variable is variable
        ]
        if found:
            safety, n = min(found)
            report.give(own.least(variable)(safety))
            if variable is v.FATIGUE_SAFETY:
                report.charts += [_merging.named(coils[n].name, c) for c in coils[n].report.charts]
    report.notes += _merging.told_apart({name: own.notes for name, own in report.parts.items()})
    report.remarks += _merging.told_apart({each.name: each.report.remarks for each in coils})
    for each in coils:
        for offer in form.offers_for(each.place, each.report.offers):
            if offer not in report.offers:
                report.offers.append(offer)
    report.effort += sum(each.report.effort for each in coils)
