"""Two springs' reports as one."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache

from calculators.charts.svg import Chart
from calculators.report import Check, Report
from calculators.variables import Variable


def told_apart(sentences: Mapping[str, Sequence[str]]) -> list[str]:
    """What holds for all springs is said once, and the rest after its spring's name."""
    common = set.intersection(*map(set, sentences.values())) if sentences else set()
    said = (
        each if each in common else f"{spring}: {each}"
        for spring, own in sentences.items()
        for each in own
    )
    return list(dict.fromkeys(said))


def _badness(check: Check) -> int:
    """In the order of their weight in the headline."""
    if check.advice:
        return 1
    if not check.made:
        return 2 if check.only_if_cycled else 3
    return {"pass": 0, "warn": 4, "fail": 5}[check.status]


def worse(
    checks: Mapping[str, Sequence[Check]], margins: Mapping[str, Mapping[str, float]]
) -> list[Check]:
    """The pair's checks, from those of its springs."""
    by_name: dict[str, dict[str, Check]] = {}
    for spring, own in checks.items():
        for check in own:
            by_name.setdefault(check.name, {})[spring] = check
    return [_for_the_pair(found, margins) for found in by_name.values()]


def _for_the_pair(found: Mapping[str, Check], margins: Mapping[str, Mapping[str, float]]) -> Check:
    """It has the worse status, and tells of every fault, or else of the nearer pass."""
    told = sorted(found, key=lambda spring: -_badness(found[spring]))
    worst = found[told[0]]
    same_for_all = len(found) == len(margins) and len(set(found.values())) == 1
    if same_for_all:
        return worst
    if worst.status != "pass":
        told = [spring for spring in told if _badness(found[spring])]
    elif all(worst.name in margins[spring] for spring in told):
        told = [min(told, key=lambda spring: margins[spring][worst.name])]
    message = " ".join(f"{spring}: {found[spring].message}" for spring in told)
    return worst._replace(message=message)


@cache
def _under(topic: str, of: Variable) -> Variable:
    return Variable(of.name, of.label, of.symbol, of.quantity, topic, of.counts)


def add_steps(report: Report, own: Report, topic: str, start: int = 0) -> None:
    """One spring's working, under one heading."""
    for result, formula, arguments in own.steps[start:]:
        report.steps.append((_under(topic, result.variable)(result), formula, arguments))


def named(spring: str, draw: Callable[[], Chart]) -> Callable[[], Chart]:
    """A chart that says which spring it shows."""

    def drawn() -> Chart:
        chart = draw()
        return chart._replace(description=f"{spring}: {chart.description}")

    return drawn
