"""The rate from whichever readings give one. Where several do, they must agree."""

from collections.abc import Callable, Iterator
from math import isclose
from typing import NamedTuple

from calculators import variables as v
from calculators._inputs.agreement import AGREEMENT
from calculators._inputs.arrangement import Arrangement
from calculators.physics import loading
from calculators.physics.arithmetic import SLACK, ratio
from calculators.report import InputError, Missing, Offer, Report
from calculators.variables import Known

_LAST_FIGURE = 5e-4
"""How far a length given to four figures may be off."""
PRELOADED = "A preloaded spring sags less: “Ride height”, in the menu, gives the preload for a sag."
_HOW = (
    "it pushes harder the shorter it is, and not at all at its free length",
    "it pulls harder the longer it is, from its initial tension up",
)


class Readings(NamedTuple):
    rate: Known | None = None
    force: Known | None = None
    deflection: Known | None = None
    free_length: Known | None = None
    force_1: Known | None = None
    length_1: Known | None = None
    force_2: Known | None = None
    length_2: Known | None = None
    travel: Known | None = None
    spring_type: str = "compression"
    initial_tension: Known | None = None
    solid_length: Known | None = None
    shim: Known | None = None

    @property
    def pulls(self) -> bool:
        return self.spring_type == "extension"

    @property
    def points(self) -> list[tuple[Known | None, Known | None]]:
        return [(self.force_1, self.length_1), (self.force_2, self.length_2)]

    @property
    def has_heights(self) -> bool:
        """Whether anything is given at the springs themselves."""
        at_points = [value for point in self.points for value in point]
        return any(value is not None for value in (*at_points, self.solid_length, self.shim))


class _Slope(NamedTuple):
    rise: float
    run: float
    formula: Callable[..., float]
    inputs: tuple[Known, ...]

    @property
    def words(self) -> str:
        *others, last = (each.variable.label.lower() for each in self.inputs)
        return f"{', '.join(others)} and {last}"

    def refusal(self, message: str, *also: Known) -> InputError:
        blamed = (*also, *self.inputs)
        offers = [
            Offer(f"Leave out {each.variable.label.lower()}", {each.variable.name: ""})
            for each in blamed
        ]
        return InputError(self.inputs[-1].variable.name, message, offers)

    def fits(self, K: float) -> bool:
        forces, lengths = (
            max(each for each in self.inputs if each.variable.quantity is kind.quantity)
            for kind in (v.FORCE, v.DEFLECTION)
        )
        return abs(self.rise - K * self.run) <= AGREEMENT * forces + _LAST_FIGURE * K * lengths


def _gap(one: float, other: float) -> float:
    return 0 if isclose(one, other, rel_tol=SLACK) else one - other


def _slopes(given: Readings) -> Iterator[_Slope]:
    F = given.force
    x = given.deflection
    L0 = given.free_length
    Fi = given.initial_tension
    if F is not None and x and not given.pulls:
        yield _Slope(F, x, ratio, (F, x))
    elif F is not None and x and Fi is not None:
        yield _Slope(F - Fi, x, loading.rate_over, (F, Fi, x))
    points = [(F, L) for F, L in given.points if F is not None and L]
    if len(points) == 2:
        (F1, L1), (F2, L2) = points
        if given.pulls:
            L1, L2 = L2, L1
        yield _Slope(_gap(F2, F1), _gap(L1, L2), loading.rate_between, (F1, L1, F2, L2))
    elif given.travel and given.force_1 is not None and given.force_2 is not None:
        low, high = sorted((given.force_1, given.force_2))
        yield _Slope(_gap(high, low), given.travel, loading.rate_over, (high, low, given.travel))
    for F, L in points:
        if L0 and not given.pulls:
            yield _Slope(F, _gap(L0, L), loading.rate_from_free, (F, L0, L))
        elif L0 and Fi is not None and (Fi < F or _gap(L, L0)):
            yield _Slope(_gap(F, Fi), _gap(L, L0), loading.rate_between, (Fi, L, F, L0))


def rates(report: Report, given: Readings, arrangement: Arrangement) -> tuple[Known, Known] | None:
    """One spring's rate and the system's, or None if nothing gives them."""
    slopes = [slope for slope in _slopes(given) if slope.rise or slope.run]
    for slope in slopes:
        if slope.rise * slope.run <= 0:
            raise slope.refusal(
                f"No {given.spring_type} spring has this {slope.words}: "
                f"{_HOW[given.pulls]}. Are two values swapped?"
            )
    if given.rate:
        k = given.rate
        K = arrangement.system_rate(report, given.rate)
        source = "the rate gives"
        blamed = [given.rate]
    elif slopes:
        first = slopes.pop(0)
        K = report.derive(
            v.RATE if arrangement.is_single else v.SYSTEM_RATE, first.formula, *first.inputs
        )
        k = arrangement.spring_rate(report, K)
        K = v.SYSTEM_RATE(K)
        source = f"{first.words} give"
        blamed = []
    else:
        return None
    for slope in slopes:
        if not slope.fits(K):
            other = report.text(v.RATE(slope.rise / slope.run))
            hint = "A real spring is often softer at first."
            if given.rate and slope.formula is ratio and slope.rise > K * slope.run:
                hint = PRELOADED
            raise slope.refusal(
                f"These disagree: {slope.words} give {other}, but {source} {report.text(K)}. "
                f"Correct one, or leave one out. {hint}",
                *blamed,
            )
    return k, K


def stretches(given: Readings) -> list[tuple[Known, Known]]:
    """Each force of an extension spring with its stretch, where both are known."""
    L0 = given.free_length
    found = [(F, v.DEFLECTION(_gap(L, L0))) for F, L in given.points if F is not None and L and L0]
    if given.force is not None and given.deflection:
        found.append((given.force, given.deflection))
    return [(F, x) for F, x in found if x > 0]


def lacking(given: Readings, cutting: bool) -> Missing:
    """What to ask for, when there is too little for a rate."""
    if given.pulls and given.initial_tension is None and stretches(given):
        return Missing("initial_tension", "Enter the initial tension, a second point or the rate.")
    if given.travel and (given.force_1 is None or given.force_2 is None):
        name = "force_1" if given.force_1 is None else "force_2"
        return Missing(name, "Enter the force at each end of the travel, or the rate.")
    if given.force is not None and not given.deflection:
        return Missing("deflection", "Enter the deflection under this force, or the rate.")
    if given.deflection:
        return Missing("force", "Enter the force that gives this deflection, or the rate.")
    for n, (F, L) in enumerate(given.points, start=1):
        if (F is None) != (L is None):
            name, other = ("force", "length") if L else ("length", "force")
            return Missing(f"{name}_{n}", f"Enter {name} {n} to go with {other} {n}, or the rate.")
    if any(L for _, L in given.points):
        message = "Enter the rate, the free length, or the force at a different length."
    elif cutting:
        message = "Enter the rate before the cut, or the active coils before and after it."
    else:
        message = "Enter the rate, a force with its deflection, or the forces at two lengths."
    return Missing("rate", message)
