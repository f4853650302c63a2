"""All that an answer keeps of a calculation."""

from typing import Any, NamedTuple

from calculators._solving.answer import Answer
from calculators.presentation import _verdicts, api
from calculators.report import Check, Report, Table
from calculators.units.quantities import System
from calculators.variables import Known


class Findings(NamedTuple):
    system: System
    results: list[Known]
    solutions: list[Known]
    """The values found for the input that was varied."""
    headline: tuple[str, str] | None
    """A label and a text, for an answer that is not a number."""
    status: str
    verdict: str
    checks: list[Check]
    notes: list[str]
    tables: list[Table]
    data: dict[str, Any]
    as_typed: frozenset[float]

    @classmethod
    def of(cls, found: Answer, report: Report) -> "Findings":
        status, verdict = _verdicts.of(report)
        return cls(
            system=report.system,
            results=report.results,
            solutions=[each.value for each in (found.solved, *found.others) if each],
            headline=report.headline,
            status=status,
            verdict=verdict,
            checks=report.checks,
            notes=api.notes(found.form, report) + api.notes_on_solving(found),
            tables=report.tables,
            data=report.data,
            as_typed=report.as_typed,
        )
