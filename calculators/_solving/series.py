"""A result over a stretch of the input's values, and its picture."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import groupby, pairwise
from typing import NamedTuple

from calculators._solving.trials import Spent, Trial, Trials
from calculators.charts.plot import Axis, Plot, steps
from calculators.charts.svg import Chart
from calculators.units.formatting import show
from calculators.units.quantities import System
from calculators.variables import Variable

_MARGIN = 2
"""The stretch reaches this many times past the values that it must show."""
_HALVINGS, _FEWER_HALVINGS = 5, 3
_EDGE = 1 / 200
"""The share of the stretch within which a change of status is placed."""
_LOGARITHMIC = 100
"""An axis is so from this ratio of its ends."""


def survey(trials: Trials, shown: Sequence[float], visit: Callable[[float], object]) -> list[Trial]:
    """Trials around these values, as many as the budget allows: coarse ones first."""
    low, high = min(shown), max(shown) or trials.measure.typical
    low = trials.allowed(min(low / _MARGIN, low * _MARGIN))
    high = trials.allowed(max(high * _MARGIN, high / _MARGIN, low + 8 * trials.measure.whole))

    def within() -> list[Trial]:
        return [trial for trial in trials.made if low <= trial.x <= high]

    with suppress(Spent):
        for halvings in range(1 + (_FEWER_HALVINGS if trials.costly else _HALVINGS)):
            near = (high - low) / 2 ** (halvings + 1) * bool(halvings)
            for x in map(trials.allowed, steps(low, high, 2**halvings)):
                if all(abs(trial.x - x) >= near for trial in trials.made):
                    visit(x)
        edge = (high - low) * _EDGE * (1 + 3 * trials.costly)
        while changes := [
            middle
            for a, b in pairwise(within())
            if (a.status, not a.refusal) != (b.status, not b.refusal)
            and b.x - a.x > edge
            and (middle := trials.between(a, b)) is not None
        ]:
            for x in changes:
                visit(x)
    return within()


class Series(NamedTuple):
    across: Variable
    up: Variable
    trials: list[Trial]
    """Those without the result leave a gap."""
    unjudged: Sequence[str] = ()
    """The labels of checks that the trials left out, to save time."""

    @property
    def points(self) -> list[Trial]:
        return [trial for trial in self.trials if self.up.name in trial.results]

    @property
    def title(self) -> str:
        return f"{self.up.label} against {self.across.label.lower()}"

    @property
    def caveat(self) -> str:
        return "".join(f"The sweep leaves out the check “{label}”. " for label in self.unjudged)


def _axis(variable: Variable, values: Sequence[float], system: System, from_zero: bool) -> Axis:
    low, high = min(values), max(values)
    if low > 0 and high > _LOGARITHMIC * low:
        return Axis(variable.label, low, high, variable.quantity, system, log=True)
    if high - low <= 1e-3 * abs(high):
        low, high = low - abs(low) / 10, high + (abs(high) / 10 or 1)
    elif from_zero and 0 < low < high / 2:
        low = 0
    return Axis(variable.label, low, high, variable.quantity, system)


def chart(system: System, series: Series, marked: Sequence[Trial], target: float | None) -> Chart:
    """The first of the marked trials is the answer's."""
    across, up, points = series.across, series.up, series.points
    xs, ys = [trial.x for trial in points], [trial.results[up.name] for trial in points]
    plot = Plot(_axis(across, xs, system, False), _axis(up, ys, system, True))
    shaded = set()
    for has_result, group in groupby(series.trials, lambda trial: up.name in trial.results):
        if not has_result:
            continue
        run = list(group)
        edges = [run[0].x, *((a.x + b.x) / 2 for a, b in pairwise(run)), run[-1].x]
        for status, places in groupby(enumerate(run), lambda each: each[1].status):
            first, *rest = (n for n, _ in places)
            if status != "pass":
                shaded.add(status)
                plot.band(edges[first], edges[max([first, *rest]) + 1], f"where-{status}")
        plot.line((trial.x, trial.results[up.name]) for trial in run)
    if target is not None and min(ys) <= target <= max(ys):
        plot.line([(xs[0], target), (xs[-1], target)], "guide")
    for trial in marked:
        if up.name in trial.results and xs[0] <= trial.x <= xs[-1]:
            label = show(trial.x, across.quantity, system, trim=True)
            plot.point(trial.x, trial.results[up.name], label)
    ends = " to ".join(show(x, across.quantity, system, trim=True) for x in (xs[0], xs[-1]))
    meanings = {"warn": "Light shading: a check warns. ", "fail": "Strong shading: a check fails. "}
    shading = "".join(words for status, words in meanings.items() if status in shaded)
    words = f"From {ends}, with the other inputs held. {shading}{series.caveat}"
    return plot.chart(series.title, words.strip())
