"""The parts, put together for the templates."""

from dataclasses import dataclass, field
from typing import Any

from calculators.presentation import _question
from calculators.presentation._parts import state
from calculators.presentation._parts.answer import AnswerPart, answer_part
from calculators.presentation._parts.details import DetailsPart, details_part
from calculators.presentation._parts.evidence import EvidencePart, evidence_part
from calculators.presentation._parts.form import form_part
from calculators.presentation._parts.links import LinksPart, links_part
from calculators.presentation._parts.pictures import PicturesPart, pictures_part
from calculators.presentation._parts.problems import Problem, problems_part
from calculators.presentation._parts.visit import Visit


@dataclass(frozen=True)
class Results:
    """What htmx swaps in. There are either problems, or details and evidence."""

    visit: Visit
    state: str
    answer: AnswerPart
    problems: list[Problem] = field(default_factory=list)
    details: DetailsPart | None = None
    pictures: PicturesPart = field(default_factory=PicturesPart)
    evidence: EvidencePart | None = None
    links: LinksPart | None = None
    whole: bool = True
    """False if the evidence and the links are left for a second request."""


def results(visit: Visit) -> Results:
    report = visit.report
    if report is None:
        return Results(
            visit=visit,
            state=state.as_json(visit, None),
            answer=answer_part(visit),
            problems=problems_part(visit),
        )
    links = None if visit.frame.embedded else links_part(visit, report)
    return Results(
        visit=visit,
        state=state.as_json(visit, links),
        answer=answer_part(visit),
        details=details_part(visit, report),
        pictures=pictures_part(visit, report),
        evidence=evidence_part(visit, report),
        links=links,
    )


def answer_alone(visit: Visit) -> Results:
    """What a keystroke waits for. A widget has next to no evidence, and gets all at once."""
    report = visit.report
    if report is None or visit.frame.embedded:
        return results(visit)
    return Results(
        visit=visit,
        state=state.as_json(visit, None, whole=False),
        answer=answer_part(visit),
        details=details_part(visit, report),
        pictures=pictures_part(visit, report, lead_only=True),
        whole=False,
    )


def context(parts: Results) -> dict[str, Any]:
    return vars(parts) | {"calculator": parts.visit.calculator, "frame": parts.visit.frame}


def page_context(visit: Visit) -> dict[str, Any]:
    parts = results(visit)
    links = parts.links
    return context(parts) | {
        "form": form_part(visit.calculator, visit.form, visit.fields),
        "sentence": visit.asking and _question.sentence(visit.answer.question, visit.asking),
        "previous": state.previous(visit),
        "theme": visit.frame.theme,
        "carried": links.addresses if links and links.carries else {},
    }
