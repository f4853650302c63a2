"""One spring of the pair: a coil, which gets the whole spring check, or a bare rate."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from calculators import variables as v
from calculators._checks import buckling, room
from calculators._checks.cures import UNDER_A_FORCE, Cures
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Demands, Duty, Points
from calculators._inputs.wire import Wire
from calculators.catalog.compression_spring import _analysis, _verdicts
from calculators.catalog.compression_spring._role import Role
from calculators.catalog.spring_pair import _variables as own
from calculators.catalog.spring_pair._form import Form
from calculators.catalog.spring_pair._one import One
from calculators.physics import loading
from calculators.physics.arithmetic import at_least
from calculators.report import InputError, Lacking, Missing, Report
from calculators.units import measures
from calculators.variables import Known

_MARGINS = {
    "static_strength": "static_safety",
    "fatigue": "fatigue_safety",
    "separation": "surge_frequency",
    "lowest_mode": "lowest_frequency",
}


@dataclass
class Spring:
    place: int
    """0 for the first spring, and 1 for the second."""
    form: One
    report: Report
    rate: Known
    free_length: Known | None
    solid_length: Known | None
    coil: tuple[_analysis.Body, Wire] | None = None
    analysis: _analysis.Analysis | None = None
    forces: list[float | None] = field(default_factory=list)
    """Its own, at the two points. `load` sets them, the cures and the analysis."""
    cures: Cures = UNDER_A_FORCE

    @property
    def name(self) -> str:
        return own.NAMES[self.place]

    @property
    def body(self) -> _analysis.Body | None:
        return self.coil[0] if self.coil else None

    @property
    def travel(self) -> float | None:
        """From free to solid."""
        if self.free_length and self.solid_length:
            return self.free_length - self.solid_length
        return None

    @property
    def solid_force(self) -> float | None:
        return loading.force(self.rate, self.travel) if self.travel else None

    @property
    def stays_straight(self) -> bool:
        """Whether it is known to pass for buckling without a guide, once it is loaded."""
        if self.analysis is None or isinstance(self.analysis.stability, Lacking):
            return False
        return buckling.judge(self.analysis.stability, self.analysis.stroke).status == "pass"

    def margins(self) -> dict[str, float]:
        """For most checks, a figure that is smaller the nearer the check is to failing."""
        results = {each.variable.name: each for each in self.report.results}
        found = {check: float(results[name]) for check, name in _MARGINS.items() if name in results}
        if (coil := self.analysis) and self.free_length:
            deflection = coil.working.deflection if coil.working else 0
            found["clearance"] = coil.space.travel - deflection
            found["stress_at_solid"] = results.get("tensile_strength", 0) / coil.solid.stress
            found["buckling"] = results.get("stable_free_length", 0) / self.free_length
        return found

    def input(self, name: str) -> str:
        return own.SECOND + name if self.place else name


@contextmanager
def _errors_named_for(pair: Form, place: int) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        offers = pair.offers_for(place, error.offers)
        raise type(error)(pair.input_for(place, error.name), str(error), offers) from None


def describe(pair: Form, place: int, whole: Report) -> Spring:
    form = pair.springs[place]
    coil = None
    report = Report(whole.system, as_typed=whole.as_typed, goal=whole.goal, texts=form.query)
    k, L0, Ls = map(form.optional, ("rate", "free_length", "solid_length"))
    with _errors_named_for(pair, place):
        if (given := form.hand_over(Coil)).is_described:
            wire = form.wire.in_service(report)
            body = _analysis.describe(report, given, wire, form.hand_over(Demands), k, Ls)
            k = body.shape.rate
            Ls = body.solid_length
            coil = (body, wire)
        elif k is None:
            raise Missing("rate", "Enter its rate, or its dimensions.")
        elif Ls and not L0:
            raise Missing("free_length", "A solid length needs the free length too.")
        elif Ls and L0 and at_least(Ls, L0):
            message = f"This must be shorter than the free length, {report.text(L0)}."
            raise InputError("solid_length", message)
    report.give(k)
    free = own.FREE_LENGTHS[place](L0) if L0 else None
    solid = own.SOLID_LENGTHS[place](Ls) if Ls else None
    return Spring(place, form, report, own.RATES[place](k), free, solid, coil)


def load(
    spring: Spring, forces: list[float | None], cures: Cures, stop: float | None = None
) -> None:
    """With its own forces at the two points. `stop` is its length when the other is solid."""
    form = spring.form
    report = spring.report
    spring.forces = forces
    spring.cures = cures
    borne = [None if F is None else v.FORCES[n](F) for n, F in enumerate(forces)]
    carried = (F for F in borne if F is not None and measures.FORCE.holds(F))
    report.carried = (report.carried or {}) | report.typed(*carried)
    if not spring.coil:
        report.give(*borne)
        return
    body, wire = spring.coil
    work = Points(force_1=borne[0], force_2=borne[1])
    demands = form.hand_over(Demands)
    duty = form.hand_over(Duty)
    shortest = v.SOLID_LENGTH(stop) if stop else None
    alone = _analysis.loaded(report, body, wire, work, demands, duty, shortest)
    spring.analysis = alone._replace(cures=cures)


def judge(spring: Spring, role: Role) -> None:
    """Make its checks, once it is loaded."""
    if not (spring.coil and spring.analysis):
        _judge_bare_rate(spring, role)
        return
    form = spring.form
    _, wire = spring.coil
    given = form.hand_over(Coil)
    demands = form.hand_over(Demands)
    duty = form.hand_over(Duty)
    _verdicts.every(spring.report, given, wire, demands, duty, spring.analysis, role)


def _judge_bare_rate(spring: Spring, role: Role) -> None:
    report = spring.report
    force, n = max((F or 0, n) for n, F in enumerate(spring.forces, 1))
    deflection = loading.deflection(force, spring.rate)
    if spring.travel and force:
        if not role.goes_solid:
            space = room.Room(spring.travel, least_gap=0)
            cure = room.more_room(report, space.at(deflection).lacking, spring.cures.room)
            report.cured_by[room.CHECK[0]] = f"force_{n} length_{n} solid_length"
            report.check(*room.CHECK, *space.judge(report, deflection, f"at point {n}", cure))
    elif spring.free_length and at_least(deflection, spring.free_length):
        raise Missing(
            spring.input("solid_length"),
            f"Enter its solid length: point {n} would use up its whole free length.",
        )
