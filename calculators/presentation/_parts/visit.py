"""What a request asks of a page, and the answer to it. Every part is made from this."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any
from urllib.parse import urlencode

from calculators._solving.answer import Answer
from calculators.catalog.calculator import Calculator
from calculators.forms.base import CalculatorForm
from calculators.presentation import _baseline, _focus, _question, _results, _solved, inputs
from calculators.presentation._baseline import Baseline
from calculators.presentation._focus import OnTop
from calculators.report import Report


@dataclass(frozen=True)
class Frame:
    """Where the calculator is shown."""

    origin: str = ""
    path: str = ""
    embedded: bool = False
    parameters: Mapping[str, str] = field(default_factory=dict)
    """The page's own, such as the theme."""

    @property
    def theme(self) -> str:
        return self.parameters.get("theme", "")

    @property
    def compact(self) -> bool:
        return "layout" in self.parameters

    @cached_property
    def query(self) -> str:
        return urlencode(self.parameters)


@dataclass(frozen=True)
class Visit:
    calculator: Calculator[Any]
    answer: Answer
    frame: Frame
    gone: tuple[str, ...] = ()
    """The inputs whose example's value has given way."""
    rewritten: Mapping[str, str] = field(default_factory=dict)
    """The inputs that the server has changed, such as by a switch of units, with their texts."""
    emptied: tuple[str, ...] = ()
    """The example's extras, which have just been taken out."""
    arrival: str = ""
    """What the link that led here could not carry. The next edit drops it."""

    @property
    def form(self) -> CalculatorForm:
        """The inputs as the visitor gave them. `answer.form` has any value that was solved for."""
        return self.answer.asked

    @property
    def report(self) -> Report | None:
        return self.answer.report

    @cached_property
    def query(self) -> str:
        """The inputs and the question, as in a link."""
        return urlencode(self.form.address() | self.answer.question.address())

    @cached_property
    def kept_query(self) -> str:
        """What a link that changes the inputs must keep: the question and the page's parameters."""
        return urlencode({**self.answer.question.address(), **self.frame.parameters})

    @cached_property
    def fields(self) -> dict[str, dict[str, Any]]:
        """The state of each input."""
        fields = {name: inputs.state(self.form, name) for name in self.form.page_order()}
        if self.answer.solved and self.report:
            fields[self.answer.question.vary] |= _solved.in_its_box(self.answer, self.answer.solved)
        return fields

    @cached_property
    def asking(self) -> dict[str, Any] | None:
        """The state of the sentence that solves for an input, if the calculator has one."""
        return _question.state(self.answer) if self.calculator.solves else None

    @cached_property
    def verdict(self) -> tuple[str, str] | None:
        """The headline's status and words, if there is a report."""
        return _results.verdict_of(self.answer.form, self.report) if self.report else None

    @cached_property
    def on_top(self) -> OnTop:
        assert self.report
        status = self.verdict[0] if self.verdict else ""
        return _focus.on_top(self.calculator.focus, self.answer.form, self.report, status)

    @cached_property
    def baseline(self) -> Baseline | None:
        kept = self.frame.parameters.get("baseline")
        if not kept or not self.report:
            return None
        return _baseline.find(self.calculator, kept, self.answer.form)
