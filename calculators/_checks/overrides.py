"""The inputs that mend a check, where that depends on the fault or on how the load was given."""

from collections.abc import Iterable

from calculators._checks.meanings import SHARED
from calculators.report import Report


def offer(report: Report, name: str, inputs: Iterable[str]) -> None:
    """For this answer, these take the place of the check's usual cures."""
    meanings = dict(report.meanings)
    for shared, meaning in SHARED.items():
        meanings.setdefault(shared, meaning)
    meanings[name] = meanings[name]._replace(cures=" ".join(inputs))
    report.meanings = meanings
