"""Finds the values at which a goal is met. docs/solving.md describes the method."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import groupby
from typing import NamedTuple

from calculators._solving.goals import Goal, Pass, Reach
from calculators._solving.trials import Spent, Trial, Trials

NEAR = 3e-4
"""How closely the edge of a check is bracketed. Rounding may add as much again."""
HOLDS = 1e-3
"""A result that stays further than this from its target has jumped over it."""
_EXACT = 1e-10
_ROUGH, _FINE, _FINEST = 0.05, 1e-3, 1e-6
_WINDOW = 1e-2
"""The narrowest run of passing values that is looked for between two different faults."""
_WIDEST_UNSEEN = 0.3


class Solution(NamedTuple):
    trial: Trial
    passing_side: int = 0
    """For a check: 1 if it passes above this value, −1 if below."""


def first_with(trials: Trials, centre: float, has: Callable[[Trial], object]) -> Trial | None:
    """A trial near the centre that has what is wanted. None if there seems to be none."""

    def values() -> Iterator[float]:
        for ring in trials.rings(centre):
            yield from ring
        for narrowest, only_changes in ((_FINE, True), (_WIDEST_UNSEEN, False)):
            while gaps := [
                x
                for a, b in trials.pairs()
                if (a.refusal != b.refusal if only_changes else a.refusal and b.refusal)
                and trials.width(a, b) > narrowest
                and (x := trials.between(a, b)) is not None
            ]:
                yield from gaps

    with suppress(Spent):
        return next(filter(has, map(trials.at, values())), None)
    return None


class Search:
    def __init__(self, trials: Trials, goal: Goal, distance: Callable[[float], float]) -> None:
        self.trials, self.goal, self.distance = trials, goal, distance
        self._found: dict[float, Solution] = {}
        self.jumps: list[tuple[Trial, Trial]] = []
        self._settled: set[tuple[float, float]] = set()
        self.thorough = True
        """False if the budget cut it short, so that there may be further solutions."""

    def run(self, centre: float) -> None:
        trials = self.trials
        try:
            for ring in trials.rings(centre):
                for x in ring:
                    self.visit(x)
                if trials.costly and self._found:
                    self.thorough = False
                    break
            for a, b in trials.pairs():
                self._settle(a, b)
            self._look_closer(_ROUGH, everywhere=not trials.costly)
            self._look_closer(_FINE)
            if not self._found:
                self._look_closer(_FINEST)
        except Spent:
            self.thorough = False

    def solutions(self) -> list[Solution]:
        """The nearest first. A stretch of values that all give the target counts once."""
        found = dict(self._found)
        for exact, run in groupby(self.trials.made, self._is_exact):
            if exact:
                stretch = sorted(run, key=lambda trial: self.distance(trial.x))
                found = {x: each for x, each in found.items() if each.trial not in stretch}
                found[stretch[0].x] = Solution(stretch[0])
        return [found[x] for x in sorted(found, key=self.distance)] or self._near_enough()

    def _near_enough(self) -> list[Solution]:
        """A result may level off just short of its target, and so never cross it."""
        goal = self.goal
        if not isinstance(goal, Reach) or not goal.target:
            return []
        near = [
            trial
            for trial in self.trials.made
            if (miss := goal.miss(trial)) is not None and abs(miss) <= HOLDS * abs(goal.target)
        ]
        return [Solution(min(near, key=lambda trial: self.distance(trial.x)))] if near else []

    def visit(self, x: float) -> None:
        for a, b in self.trials.pairs_with(self.trials.at(x)):
            self._settle(a, b)

    def _is_exact(self, trial: Trial) -> bool:
        goal = self.goal
        if not isinstance(goal, Reach) or goal.target is None:
            return False
        miss = goal.miss(trial)
        return miss is not None and abs(miss) <= _EXACT * abs(goal.target)

    def _settle(self, a: Trial, b: Trial) -> None:
        """Close in on the goal, if it lies between these neighbours."""
        goal = self.goal
        if {goal.side(a), goal.side(b)} != {True, False} or (a.x, b.x) in self._settled:
            return
        if isinstance(goal, Pass):
            self._bisect(a, b)
        elif goal.target is not None:
            self._interpolate(goal, a, b)

    def _bisect(self, a: Trial, b: Trial) -> None:
        trials, side = self.trials, self.goal.side
        while trials.width(a, b) > NEAR and (x := trials.between(a, b)) is not None:
            middle = trials.at(x)
            if side(middle) is None:
                return
            a, b = (middle, b) if side(middle) == side(a) else (a, middle)
        self._keep(Solution(a, -1) if side(a) else Solution(b, 1), a, b)

    def _interpolate(self, goal: Reach, a: Trial, b: Trial) -> None:
        """False position, with the Illinois rule against an end that sticks."""
        trials, off = self.trials, goal.straightened
        close, narrowest = (2e-5, NEAR) if trials.costly else (1e-8, _FINEST)
        size = 1 if goal.target else max(abs(off(a)), abs(off(b)))
        low, high, moved = off(a), off(b), 0
        while True:
            best = min(a, b, key=lambda trial: abs(off(trial)))
            width, holds = trials.width(a, b), abs(off(best)) <= HOLDS * size
            if holds and abs(off(best)) * width <= close * abs(off(b) - off(a)):
                break
            x = trials.between(a, b, low / (low - high)) or trials.between(a, b)
            if x is None or width <= narrowest:
                if not (holds or trials.measure.whole):
                    self.jumps.append((a, b))
                    self._settled.add((a.x, b.x))
                    return
                break
            middle = trials.at(x)
            if goal.side(middle) is None:
                return
            if goal.side(middle) == goal.side(a):
                a, low, high, moved = middle, off(middle), high / (1 + (moved < 0)), -1
            else:
                b, high, low, moved = middle, off(middle), low / (1 + (moved > 0)), 1
        self._keep(Solution(best), a, b)

    def _keep(self, solution: Solution, a: Trial, b: Trial) -> None:
        self._settled.add((a.x, b.x))
        # A later trial may fall into a bracket, and have its solution found a second time.
        if all(
            self.trials.width(each.trial, solution.trial) > NEAR for each in self._found.values()
        ):
            self._found[solution.trial.x] = solution

    def _look_closer(self, narrowest: float, everywhere: bool = False) -> None:
        """Unless `everywhere`, only where a solution would be the nearest so far."""
        while suspects := sorted(self._suspects(narrowest), key=self.distance):
            if self._found and not everywhere:
                nearest = min(map(self.distance, self._found))
                suspects = [x for x in suspects if self.distance(x) < nearest]
            if not suspects:
                return
            for x in suspects:
                self.visit(x)

    def _suspects(self, narrowest: float) -> set[float]:
        """Values between neighbours that may hide a solution."""
        trials, goal, gaps = self.trials, self.goal, []
        for a, b in trials.pairs():
            sides = goal.side(a), goal.side(b)
            if sides.count(None) == 1:
                gaps.append((a, b, narrowest))
            elif a.refusal != b.refusal or (
                sides == (False, False)
                and goal.faults(a)
                and goal.faults(a).isdisjoint(goal.faults(b))
            ):
                gaps.append((a, b, max(narrowest, _WINDOW)))
        if isinstance(goal, Reach):
            gaps += [(*gap, max(narrowest / 10, _FINE / 10)) for gap in self._beside_turns(goal)]
        values = (trials.between(a, b) for a, b, least in gaps if trials.width(a, b) > least)
        return {x for x in values if x is not None}

    def _beside_turns(self, goal: Reach) -> Iterator[tuple[Trial, Trial]]:
        """Where the result heads for the target and turns back, it may have crossed it twice."""
        made = self.trials.made
        misses = [goal.miss(trial) for trial in made]
        for n in range(1, len(made) - 1):
            before, here, after = misses[n - 1 : n + 2]
            if before and here and after and min(before / here, after / here) > 1 + 1e-7:
                gaps = (made[n - 1], made[n]), (made[n], made[n + 1])
                yield max(gaps, key=lambda gap: self.trials.width(*gap))
