"""From a question to the calculator's ordinary answer at the value found."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from typing import Any, NamedTuple

from calculators._checks.meanings import SHARED
from calculators._solving import goals, reasons, series
from calculators._solving.goals import Goal, Pass, Reach
from calculators._solving.question import AS_A_CHECK, Question, Unanswerable, unknowns
from calculators._solving.search import HOLDS, NEAR, Search, Solution, first_with
from calculators._solving.series import Series
from calculators._solving.trials import Spent, Trial, Trials
from calculators.catalog.calculator import Calculator
from calculators.forms._origins import EXAMPLE, TYPED
from calculators.forms.base import CalculatorForm
from calculators.forms.fields import Value, Way
from calculators.report import Report
from calculators.units.formatting import exact, typed
from calculators.variables import Known, Variable

_IN_THE_PICTURE = 10
"""The start and further solutions are in it, if they lie within this ratio of the answer."""


class Found(NamedTuple):
    value: Known
    text: str
    """As one would type it."""


@dataclass
class Answer:
    question: Question
    asked: CalculatorForm
    """The inputs as the visitor gave them, with any errors."""
    form: CalculatorForm
    """The same at the value found."""
    report: Report | None = None
    fault: Unanswerable | None = None
    goal: Goal | None = None
    found: Found | None = None
    """Without a goal to meet, the value that the answer is for."""
    others: list[Found] = field(default_factory=list)
    series: Series | None = None
    sample: Trial | None = None
    """Shows which results and checks there are to ask for."""
    remarks: list[str] = field(default_factory=list)

    @property
    def solved(self) -> Found | None:
        only_followed = isinstance(self.goal, Reach) and self.goal.target is None
        return None if only_followed else self.found


def ask(calculator: Calculator[Any], form: CalculatorForm, question: Question) -> Answer:
    answer = Answer(question, form, form)
    if all(map(form.is_missing, form.errors)):
        try:
            _Solver(calculator, answer).run()
        except Unanswerable as fault:
            answer.fault, answer.report = fault, None
    return answer


class _Solver:
    def __init__(self, calculator: Calculator[Any], answer: Answer) -> None:
        self.calculator, self.answer, self.name = calculator, answer, answer.question.vary
        form, field = answer.asked, answer.asked.base_fields.get(self.name)
        if not calculator.solves:
            raise Unanswerable("vary", "This calculator makes its own search, and varies nothing.")
        if not isinstance(field, Value):
            names = ", ".join(unknowns(form))
            raise Unanswerable("vary", f"Name the input to vary. Choose one of: {names}.")
        self.field, self.system = field, form.system
        self.unit = field.measure.quantity.own[form.system]
        self.meanings = {**SHARED, **calculator.meanings}
        own = form.optional(self.name)
        self.start = form.placeholder(self.name) if own is None else float(own)
        self.centre = self.start or field.measure.typical

    def _form_at(self, text: str) -> CalculatorForm:
        """A value that we found is no example's, unless the visitor only explores one."""
        form = self.answer.asked
        names = [name for name in form.origins.examples if name != self.name]
        if names:
            names.append(TYPED if form.origins.typed else self.name)
        whose = ",".join(names)
        made: CalculatorForm = self.calculator.form({**form.query, self.name: text, EXAMPLE: whose})
        return made

    def run(self) -> None:
        answer, question = self.answer, self.answer.question
        probe = self._form_at(exact(self.centre, self.unit))
        if self.name not in probe.fields:
            raise Unanswerable("vary", f"“{self.field.label}” does not apply to these inputs.")
        self._take_ways_from(probe)
        if not probe.is_valid():
            return self._refuse_as(probe)
        trials = Trials(self.calculator, probe, self.field, question.until.removesuffix(AS_A_CHECK))
        named_in = partial(
            goals.named_in, question=question, system=self.system, meanings=self.meanings
        )
        try:
            first = first_with(trials, self.centre, named_in)
        finally:
            answer.sample = min(trials.springs, key=lambda t: self._distance(t.x), default=None)
        if not answer.sample:
            refused = self._form_at(answer.asked.text(self.name) or exact(self.centre, self.unit))
            self.calculator.run(refused)
            return self._refuse_as(refused)
        answer.goal = goal = named_in(first) if first else None
        if not first or not goal:
            raise reasons.no_such_goal(question, trials.springs)
        if isinstance(goal, Reach) and goal.target is None:
            return self._sweep(trials, goal, first)
        return self._solve(Search(trials, goal, self._distance))

    def _take_ways_from(self, probe: CalculatorForm) -> None:
        """The unknown may be the only sign of how the spring is described, and may be empty."""
        form = self.answer.asked
        ways = (name for name, field in form.base_fields.items() if isinstance(field, Way))
        if changed := {n: probe.chosen(n) for n in ways if probe.chosen(n) != form.chosen(n)}:
            form = self.answer.asked = self.calculator.form({**form.query, **changed})
        form.errors.clear()

    def _refuse_as(self, other: CalculatorForm) -> None:
        self.answer.asked.errors.update(other.errors)
        self.answer.asked.offers = other.offers
        self.answer.form = other

    def _distance(self, x: float) -> float:
        if self.start is not None:
            return abs(x - self.start)
        return max(x / self.centre, self.centre / x) if x > 0 else float("inf")

    def _sweep(self, trials: Trials, goal: Reach, first: Trial) -> None:
        """The answer is for the start, unless that is no spring. The result may set in later."""
        here = first
        with suppress(Spent):
            if self.start is not None and not trials.at(self.start).refusal:
                here = trials.at(self.start)
        stretch = series.survey(trials, [here.x, first.x], trials.at)
        self._give([Solution(here)], None)
        self._draw(Series(self.field.variable, goal.variable, stretch), [here], None)

    def _solve(self, search: Search) -> None:
        trials, goal, remarks = search.trials, search.goal, self.answer.remarks
        search.run(self.centre)
        passing = [t for t in trials.made if isinstance(goal, Pass) and goal.side(t)]
        fallback = [Solution(t) for t in sorted(passing, key=lambda t: self._distance(t.x))[:1]]
        if not search.thorough and not any(self.start == each.trial.x for each in fallback):
            fallback = []
        solutions = search.solutions() or fallback
        if not solutions:
            raise reasons.out_of_reach(search, self.system)

        x = solutions[0].trial.x
        near = (*(each.trial.x for each in solutions), *filter(None, [self.start]))
        shown = [x, *(y for y in near if x / _IN_THE_PICTURE <= y <= x * _IN_THE_PICTURE)]
        stretch = series.survey(trials, shown, search.visit)
        if not (solutions := search.solutions()):
            solutions = fallback
            span = reasons.span(trials, passing, self.system)
            remarks.append(f"No limit was found: it passes at every value tried {span}.")
        elif not search.thorough:
            remarks.append(
                "This calculation is slow, so the search was brief. There may be other solutions."
            )
        if not stretch[0].x <= solutions[0].trial.x <= stretch[-1].x:
            stretch = trials.made
        self._give(solutions, goal)
        up = goal.variable if isinstance(goal, Reach) else self._telling(goal, stretch)
        marked = [self._as_worded(each) for each in solutions]
        target = goal.target if isinstance(goal, Reach) else None
        self._draw(Series(self.field.variable, up, stretch), marked, target)

    def _found(self, solution: Solution, rounded: bool = True) -> Found:
        """The edge of a check is rounded towards the side that passes."""
        x, measure = solution.trial.x, self.field.measure
        text = exact(x, self.unit)
        if rounded and not measure.whole:
            inside = x + solution.passing_side * abs(x) * NEAR / 2
            text = typed(inside, self.unit, 0.49 * NEAR) if inside != x else typed(x, self.unit)
        return Found(self.field.variable(self.unit.si(float(text))), text)

    def _as_worded(self, solution: Solution) -> Trial:
        """For the picture, whose label must round as the answer does."""
        if not solution.passing_side:
            return solution.trial
        return solution.trial._replace(x=float(self._found(solution).value))

    def _give(self, solutions: Sequence[Solution], goal: Goal | None) -> None:
        """The ordinary calculation has the last word on whether the goal is met."""
        answer = self.answer
        for rounded in (True, False):
            found = self._found(solutions[0], rounded)
            form = self._form_at(found.text)
            report = self.calculator.run(form)
            if report and (goal is None or self._meets(goal, Trial.of(found.value, report))):
                answer.form, answer.report, answer.found = form, report, found
                answer.others = [self._found(each) for each in solutions[1:]]
                return
        raise Unanswerable("vary", "The value found does not hold up in the full calculation.")

    def _meets(self, goal: Goal, trial: Trial) -> bool:
        if isinstance(goal, Pass):
            return bool(goal.side(trial))
        miss = goal.miss(trial)
        if miss is None or not goal.target or abs(miss) <= 2 * HOLDS * abs(goal.target):
            return miss is not None
        if self.field.measure.whole:
            self.answer.remarks.append("No whole number gives exactly that. This comes nearest.")
        return self.field.measure.whole

    def _telling(self, goal: Pass, stretch: list[Trial]) -> Variable:
        """The result to draw for a check: its own measure, or the first that moves."""
        values: dict[str, list[Known]] = {}
        for trial in stretch:
            for name, value in trial.results.items():
                values.setdefault(name, []).append(value)
        meaning = self.meanings.get(goal.name)
        names = [*(meaning.measures.split() if meaning else ()), *values]
        moving = (n for n in names if n != self.name and len({*values.get(n, ())}) > 1)
        return values[next(moving, next(iter(values)))][0].variable

    def _draw(self, drawn: Series, marked: list[Trial], target: float | None) -> None:
        answer = self.answer
        assert answer.report
        tried = {name for trial in drawn.trials for name in trial.checks}
        left_out = [each.label for each in answer.report.checks if each.name not in tried]
        answer.series = drawn = drawn._replace(unjudged=left_out)
        if drawn.points:
            answer.report.charts.insert(
                0, partial(series.chart, self.system, drawn, marked, target)
            )
