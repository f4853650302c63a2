"""What stands below the answer: long tables, the working and the printed sheets."""

from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

from calculators.presentation import _results, inputs, working
from calculators.presentation._parts.visit import Visit
from calculators.report import Report, Sheet

_LONGEST_UNFOLDED = 10
"""A working of more steps is folded under the checks that they serve."""


@dataclass(frozen=True)
class WorkingPart:
    steps: list[working.Line]
    topics: dict[str, list[working.Line]]
    """The same steps under their headings, if there are many."""


@dataclass(frozen=True)
class PrintPart:
    sheet: Sheet | None
    """For a maker, unless the spring fails."""
    given: list[tuple[str, str]]
    """The label and value of each input."""
    today: str


@dataclass(frozen=True)
class EvidencePart:
    tables: list[dict[str, Any]]
    working: WorkingPart | None = None
    printed: PrintPart | None = None


def evidence_part(visit: Visit, report: Report) -> EvidencePart:
    tables = _results.wide_tables(report)
    if visit.frame.embedded:
        return EvidencePart(tables)
    steps = working.lines(report)
    topics = working.by_topic(report, steps) if len(steps) > _LONGEST_UNFOLDED else {}
    fails = any(check.status == "fail" for check in report.checks)
    printed = PrintPart(
        sheet=report.sheet() if report.sheet and not fails else None,
        given=inputs.summary(visit.answer.form),
        today=datetime.now(UTC).date().isoformat(),
    )
    return EvidencePart(tables, WorkingPart(steps, topics), printed)
