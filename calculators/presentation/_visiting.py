"""From a request for a page or a widget to its `Visit`."""

from collections.abc import Mapping
from typing import Any
from urllib.parse import urlencode

from django.http import HttpRequest, QueryDict

from calculators._solving.answer import Answer
from calculators._solving.question import Question
from calculators.catalog.calculator import Calculator
from calculators.forms._origins import EXAMPLE
from calculators.forms.switching import PREVIOUS
from calculators.presentation import _arrival, _giving_way, _question, query
from calculators.presentation._parts.visit import Frame, Visit
from calculators.presentation._posted import Sent
from calculators.presentation.page import page_parameters

# nginx answers 502 if a reply's headers exceed 4 kB, unless it is told otherwise.
_LONGEST_REDIRECT = 3000


def frame(request: HttpRequest, calculator: Calculator[Any], sent: Sent, embedded: bool) -> Frame:
    return Frame(
        origin=f"{request.scheme}://{request.get_host()}",
        path=request.path,
        embedded=embedded,
        parameters=page_parameters(calculator, sent.typed, embedded),
    )


def visit(calculator: Calculator[Any], sent: Sent, frame: Frame, live: bool) -> Visit:
    """`live` is whether htmx asks. The inputs then stay on the page, and may need rewriting."""
    form = query.page_form(calculator, sent.parameters)
    question = _question.on_a_page(sent.typed) if calculator.solves else Question()
    if sent.fault:
        query.refuse_upload(calculator, form, sent.fault)
        answer = Answer(question, form, form)
        gone: tuple[str, ...] = ()
    else:
        answer, gone = _giving_way.answer(calculator, form, question)

    rewritten = _question.rewritten(sent.typed, question)
    if live:
        # The script empties the values that give way itself.
        switched = [name for name in _changed(sent.typed, form.query) if name not in gone]
        rewritten |= {name: answer.asked.text(name) for name in switched}
        rewritten |= query.switched_aside(calculator, sent.parameters, answer.asked)
    arrival = _arrival.line(calculator.slug, sent.typed, answer.report)
    return Visit(calculator, answer, frame, gone, rewritten, arrival)


def _changed(typed: QueryDict, query: Mapping[str, str]) -> list[str]:
    """The inputs that a switch or a file has rewritten."""
    sent = {name: texts[-1] for name, texts in typed.lists() if name != EXAMPLE}
    return [name for name, text in sent.items() if query.get(name, text).strip() != text.strip()]


def after_the_button(visit: Visit, sent: Sent) -> str:
    """Where a page without scripts goes, so that its address shows what any switch has made.

    Empty if the button was not pressed, or if the page would lose something on the way.
    """
    if PREVIOUS not in sent.typed or sent.fault or visit.gone:
        return ""
    address = {**visit.form.address(), **visit.answer.question.address(), **visit.frame.parameters}
    table = visit.calculator.upload
    if address.get(table, "") != visit.form.text(table):
        return ""  # a link holds it only in packed form
    target = f"{visit.frame.path}?{urlencode(address)}"
    return target if len(target) <= _LONGEST_REDIRECT else ""
