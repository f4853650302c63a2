"""From a request for a page or a widget to its `Visit`."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any
from urllib.parse import urlencode

from django.http import HttpRequest, QueryDict

from calculators._solving.answer import Answer
from calculators._solving.question import Question
from calculators.catalog.calculator import Calculator
from calculators.forms._origins import EXAMPLE
from calculators.forms.base import CalculatorForm
from calculators.forms.switching import PREVIOUS, was_exploring
from calculators.presentation import _arrival, _extras, _giving_way, _machine, _question, query
from calculators.presentation._extras import ASIDE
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
    switched = _changed(sent.typed, form.query)
    question = _question.on_a_page(sent.typed) if calculator.solves else Question()
    extras: dict[str, str] = {}
    first_typed = form.origins.typed and was_exploring(sent.typed.get(PREVIOUS, ""))
    # A question's goal may rest on any of the extras.
    if first_typed and not question.vary and not sent.fault:
        form, extras = _extras.take_out(calculator, form)

    if sent.fault:
        query.refuse_upload(calculator, form, sent.fault)
        answer = Answer(question, form, form)
        gone: tuple[str, ...] = ()
    else:
        answer, gone = _giving_way.answer(calculator, form, question)

    if answer.report and _machine.MACHINE in frame.parameters:
        _machine.lead_back(answer.report, frame.parameters[_machine.MACHINE])

    rewritten = _question.rewritten(sent.typed, question)
    if live:
        # The script empties the values that give way itself.
        rewritten |= {name: answer.asked.text(name) for name in switched if name not in gone}
        rewritten |= query.switched_aside(calculator, sent.parameters, answer.asked)
    frame = _with_aside(frame, answer.asked, extras)
    arrival = _arrival.line(calculator.slug, sent.typed, answer.report)
    return Visit(calculator, answer, frame, gone, rewritten, tuple(extras), arrival)


def _with_aside(frame: Frame, form: CalculatorForm, extras: Mapping[str, str]) -> Frame:
    """The extras can be put back until nothing else of the example is left."""
    parameters = dict(frame.parameters)
    if extras:
        parameters[ASIDE] = _extras.as_parameter(extras, form.system)
    if not (form.origins.examples and _extras.to_put_back(parameters.get(ASIDE, ""), form)):
        parameters.pop(ASIDE, None)
    return replace(frame, parameters=parameters)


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
