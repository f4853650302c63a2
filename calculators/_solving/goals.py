"""What is to be reached: a result's value, or a check's pass."""

from collections.abc import Mapping
from math import log
from typing import NamedTuple

from calculators._solving.question import AS_A_CHECK, Question, Unanswerable
from calculators._solving.trials import Trial
from calculators.report import ALL_CHECKS, Meaning
from calculators.units.measures import Measure
from calculators.units.numbers import ReadError
from calculators.units.quantities import System
from calculators.units.reading import read
from calculators.variables import Variable

_ANY_SIZE = 1e30


class Reach(NamedTuple):
    """A result. Without a target it is only followed."""

    variable: Variable
    target: float | None = None

    def miss(self, trial: Trial) -> float | None:
        """How far the result is above the target. None where there is no result."""
        value = trial.results.get(self.variable.name)
        return None if value is None else value - (self.target or 0)

    def straightened(self, trial: Trial) -> float:
        """The miss, in a form that is a straight line for a power law."""
        value, target = trial.results[self.variable.name], self.target or 0
        if target > 0 and value > 0:
            return log(value / target)
        return (value - target) / (abs(target) or 1)

    def side(self, trial: Trial) -> bool | None:
        miss = self.miss(trial)
        return None if miss is None else miss >= 0

    def faults(self, trial: Trial) -> frozenset[str]:
        return frozenset()


class Pass(NamedTuple):
    """One check, or all that can be made. Advice holds back only a goal of its own."""

    name: str
    label: str
    needed: frozenset[str]
    """These must be made. A value at which one lacks data, or is left out, is no cure."""

    def faults(self, trial: Trial) -> frozenset[str]:
        """What keeps it from passing."""
        if self.name != ALL_CHECKS:
            return frozenset(fault for name, fault in trial.faults.items() if name == self.name)
        return frozenset(
            fault for name, fault in trial.faults.items() if trial.checks[name].is_a_fault
        )

    def side(self, trial: Trial) -> bool | None:
        """Whether it passes. None where that is not known."""
        checks = trial.checks
        if trial.refusal:
            return None
        if self.faults(trial):
            return False
        return all(name in checks and checks[name].made for name in self.needed) or None


Goal = Reach | Pass


def named_in(
    trial: Trial, question: Question, system: System, meanings: Mapping[str, Meaning]
) -> Goal | None:
    """The question's goal, if this trial has a result or a check of that name."""

    def needed(*names: str) -> frozenset[str]:
        # A check with no words for a pass appears only when it has something to warn of.
        return frozenset(name for name in names if name not in meanings or meanings[name].passes)

    made = [name for name, check in trial.checks.items() if check.made]
    name = question.until or trial.main
    if name == ALL_CHECKS:
        return Pass(name, "", needed(*made)) if made else None
    check = name.removesuffix(AS_A_CHECK) if question.until else ""
    if name in trial.results and (question.equals or check not in made):
        result = trial.results[name]
        if not question.equals:
            return Reach(result.variable)
        sizes = Measure(result.variable.quantity, -_ANY_SIZE, _ANY_SIZE, abs(result) or 1)
        try:
            return Reach(result.variable, read(question.equals, sizes, system))
        except ReadError as error:
            raise Unanswerable("equals", str(error)) from None
    return Pass(check, trial.checks[check].label, needed(check)) if check in made else None
