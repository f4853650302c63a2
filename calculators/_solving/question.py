"""What the visitor asks: find the input `vary` at which `until` is `equals`, or passes."""

from collections.abc import Mapping
from typing import NamedTuple

from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Value

AS_A_CHECK = "_check"
"""After a name that both a result and a check have, it picks the check."""


class Question(NamedTuple):
    vary: str = ""
    until: str = ""
    equals: str = ""

    @classmethod
    def of(cls, parameters: Mapping[str, object]) -> "Question":
        return cls._make(str(parameters.get(name, "")).strip() for name in cls._fields)

    def address(self) -> dict[str, str]:
        return {name: text for name, text in self._asdict().items() if text}


class Unanswerable(Exception):
    """Why a question has no answer. `name` is the part of it that is at fault."""

    def __init__(self, name: str, message: str) -> None:
        super().__init__(message)
        self.name = name


def unknowns(form: CalculatorForm) -> dict[str, Value]:
    """The inputs that can be solved for, in the page's order."""
    shown = (name for name in form.page_order() if name in form.listed() or form.text(name))
    return {name: field for name in shown if isinstance(field := form.fields.get(name), Value)}
