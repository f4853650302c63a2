"""What stands under the answer: the checks, the other results and the notes."""

from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode

from calculators.presentation import _offers, _results, _solved
from calculators.presentation._offers import Button
from calculators.presentation._parts.visit import Visit
from calculators.report import Check, Link, Offer, Report


@dataclass(frozen=True)
class CheckLine:
    check: Check
    cures: list[Button]


@dataclass(frozen=True)
class Comparing:
    words: str
    offers: list[Button]


@dataclass(frozen=True)
class DetailsPart:
    checks: list[CheckLine]
    offers: list[Button]
    actions: list[Link]
    comparing: Comparing | None
    tables: list[dict[str, Any]]
    results: list[dict[str, str]]
    remarks: list[str]
    """On material values that are not the preset's. They stand out."""
    material: str
    notes: list[str]


def details_part(visit: Visit, report: Report) -> DetailsPart:
    answer = visit.answer
    return DetailsPart(
        checks=[
            CheckLine(check, _solved.cures(visit.calculator, answer, check))
            for check in _results.worst_first(report.checks)
        ],
        offers=_offers.buttons(answer.form, report.offers),
        actions=report.actions,
        comparing=_comparing(visit),
        tables=_results.near_tables(report, visit.baseline),
        results=_results.others(report, visit.baseline),
        remarks=report.remarks,
        material=_results.material_line(answer.form),
        notes=report.notes,
    )


def _comparing(visit: Visit) -> Comparing | None:
    if visit.frame.embedded or not visit.calculator.compares:
        return None
    form = visit.answer.form
    this_spring = {"baseline": urlencode(form.address())}
    keep = Offer("Keep as a baseline", this_spring)
    drop = Offer("Drop the baseline", {"baseline": ""})
    if visit.baseline:
        words = visit.baseline.differences(form)
        offers = [Offer("Make this the baseline", this_spring), drop]
    elif "baseline" in visit.frame.parameters:
        words = "The baseline in this link gives no result."
        offers = [keep, drop]
    else:
        words = "What if?"
        offers = [keep]
    return Comparing(words, _offers.buttons(form, offers))
