"""What stands under the answer: the checks, the other results and the notes."""

from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode

from calculators._solving.goals import Pass
from calculators.catalog.calculator import Focus
from calculators.presentation import _offers, _results, _solved
from calculators.presentation._offers import Button
from calculators.presentation._parts.visit import Visit
from calculators.report import Check, Link, Offer, Report

_FEWEST_FOLDED = 3
"""Fewer results take no more room than the line that would fold them."""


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
    advice: list[CheckLine]
    """It stands among the notes."""
    offers: list[Button]
    actions: list[Link]
    comparing: Comparing | None
    tables: list[dict[str, Any]]
    results: list[dict[str, str]]
    folded: list[dict[str, str]]
    """The results that few visitors come for."""
    remarks: list[str]
    """On material values that are not the preset's. They stand out."""
    material: str
    notes: list[str]


def details_part(visit: Visit, report: Report) -> DetailsPart:
    answer = visit.answer
    # A check that is being cured stays where the visitor's eye is, although it now passes.
    cured = answer.goal.name if isinstance(answer.goal, Pass) else ""
    checks = sorted(_results.worst_first(report.checks), key=lambda check: check.name != cured)
    lines = [CheckLine(check, _solved.cures(visit.calculator, answer, check)) for check in checks]
    results = _results.others(report, visit.on_top, visit.baseline)
    shown = _shown(visit.calculator.focus, results)
    return DetailsPart(
        checks=[line for line in lines if not line.check.advice],
        advice=[line for line in lines if line.check.advice],
        offers=_offers.buttons(answer.form, report.offers),
        actions=report.actions,
        comparing=_comparing(visit),
        tables=_results.near_tables(report, visit.on_top, visit.baseline),
        results=shown,
        folded=[result for result in results if result not in shown],
        remarks=report.remarks,
        material=_results.material_line(answer.form),
        notes=report.notes,
    )


def _shown(focus: Focus, results: list[dict[str, str]]) -> list[dict[str, str]]:
    shown = [result for result in results if result["name"] in focus.shown.split()]
    if not focus.shown or len(results) - len(shown) < _FEWEST_FOLDED:
        return results
    return shown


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
