"""A calculator, run at one value of an input after another, within a budget."""

import re
from bisect import bisect_left, insort
from collections.abc import Iterator, Mapping
from itertools import pairwise
from math import asinh, sinh
from operator import attrgetter
from types import MappingProxyType
from typing import Any, NamedTuple

from calculators.catalog.calculator import Calculator
from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Value
from calculators.physics._rules.verdict import worst
from calculators.report import Check, InputError, Report, Status
from calculators.variables import Known

MOST_TRIALS = 170
MOST_EFFORT = 330
"""In the units of `Report.effort`. Unlike a clock, it gives a link the same answer every time."""
_COSTLY = 3
_X = attrgetter("x")


def _gist(message: str) -> str:
    """What a message says, whatever its numbers."""
    return re.sub(r"[\d.]+", "", message)


class Trial(NamedTuple):
    x: float
    results: Mapping[str, Known] = MappingProxyType({})
    checks: Mapping[str, Check] = MappingProxyType({})
    main: str = ""
    """The name of the main result, if that is a number."""
    refusal: str = ""
    """Why this value describes no spring."""
    faults: Mapping[str, str] = MappingProxyType({})
    """The kind of fault that each check found, if it warns or fails."""

    @classmethod
    def of(cls, x: float, report: Report) -> "Trial":
        results = {value.variable.name: value for value in report.results}
        main = "" if report.headline and not report.is_worded else next(iter(results))
        checks = {check.name: check for check in report.checks}
        faults = {
            name: f"{name} {check.status} {_gist(check.message)}"
            for name, check in checks.items()
            if check.made and check.status != "pass"
        }
        return cls(x, results, checks, main, faults=faults)

    @property
    def status(self) -> Status:
        return worst(
            "pass", *(each.status for each in self.checks.values() if each.made and not each.advice)
        )


class Spent(Exception):
    """The budget allows no further trial."""


class Trials:
    """Values are spaced by their ratio, so a `width` of 0.01 is 1 %."""

    def __init__(
        self, calculator: Calculator[Any], form: CalculatorForm, field: Value, goal: str
    ) -> None:
        """The form must be valid, and is changed by each trial."""
        self._calculator, self._form, self._goal = calculator, form, goal
        self.variable, self.measure = field.variable, field.measure
        self._near_zero = self.measure.low / 10 if self.measure.low > 0 else 1e-6
        self.made: list[Trial] = []
        """In the order of their values."""
        self._effort = self._dearest = 0.0

    @property
    def costly(self) -> bool:
        return self._dearest > _COSTLY

    @property
    def springs(self) -> list[Trial]:
        return [trial for trial in self.made if not trial.refusal]

    def at(self, x: float) -> Trial:
        place = bisect_left(self.made, x, key=_X)
        if place < len(self.made) and self.made[place].x == x:
            return self.made[place]
        if len(self.made) >= MOST_TRIALS or self._effort + self._dearest > MOST_EFFORT:
            raise Spent
        report = Report(self._form.system, meanings=self._calculator.meanings, goal=self._goal)
        report.effort += self._form.effort_to_try(self.variable.name)
        try:
            self._form.try_value(self.variable(x))
            self._calculator.calculate(self._form, report)
            trial = Trial.of(x, report)
        except InputError as error:
            trial = Trial(x, refusal=f"{error.name}: {_gist(str(error))}")
        self._effort += report.effort
        self._dearest = max(self._dearest, report.effort)
        insort(self.made, trial, key=_X)
        return trial

    def pairs(self) -> list[tuple[Trial, Trial]]:
        return list(pairwise(self.made))

    def pairs_with(self, trial: Trial) -> list[tuple[Trial, Trial]]:
        place = bisect_left(self.made, trial.x, key=_X)
        return list(pairwise(self.made[max(place - 1, 0) : place + 2]))

    def place(self, x: float) -> float:
        """Like a logarithm, but it also takes 0 and less."""
        return asinh(x / self._near_zero)

    def allowed(self, x: float) -> float:
        """The nearest value that the input takes."""
        measure = self.measure
        if measure.zero and x < measure.low / 2:
            return 0.0
        x = min(max(x, measure.low), measure.high)
        return float(round(x)) if measure.whole else x

    def width(self, a: Trial, b: Trial) -> float:
        return abs(self.place(b.x) - self.place(a.x))

    def between(self, a: Trial, b: Trial, share: float = 0.5) -> float | None:
        """A value this share of the way from a up to b, if the input takes any there."""
        low, high = self.place(a.x), self.place(b.x)
        x = self.allowed(self._near_zero * sinh(low + share * (high - low)))
        if self.measure.whole:
            x = min(max(x, a.x + 1), b.x - 1)
        return x if a.x < x < b.x else None

    def rings(self, centre: float) -> Iterator[list[float]]:
        """Values ever further to both sides, out to the ends of the input's range."""
        measure, middle, reach = self.measure, self.place(centre), 0.0
        ends = self.place(measure.low) - middle, self.place(measure.high) - middle
        yield [self.allowed(centre)]
        while -reach > ends[0] or reach < ends[1]:
            reach = min(7 * reach + 0.03, 2.5 * reach + 0.15) if self.costly else 1.3 * reach + 0.05
            offsets = min(reach, ends[1] + 1), max(-reach, ends[0] - 0.1)
            yield [self.allowed(self._near_zero * sinh(middle + each)) for each in offsets]
        if measure.zero:
            yield [0.0]
