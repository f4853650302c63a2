"""Two ways of giving one value must agree."""

from math import isclose

from calculators.report import InputError, Offer, Report
from calculators.variables import Known

AGREEMENT = 0.005
"""Enough for a value that was rounded to three figures."""


def holds(one: float, other: float) -> bool:
    return isclose(one, other, rel_tol=AGREEMENT)


def require(report: Report, given: Known | None, found: Known, source: str, hint: str = "") -> None:
    """Refuse an input that differs from what `source`, the other inputs in words, lead to."""
    if given is not None and not holds(given, found):
        name = given.variable.name
        label = given.variable.label.lower()
        raise InputError(
            name,
            f"The {label} is {report.text(given)} here, but {source} give {report.text(found)}. "
            f"Correct one of them, or leave one out. {hint}".rstrip(),
            [Offer(f"Leave out the {label}", {name: ""})],
        )
