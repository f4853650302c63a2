"""Two springs end to end: they share the force. The one that closes first is the tender."""

from calculators import variables as v
from calculators._checks import buckling, resonance
from calculators._checks.cures import UNDER_A_FORCE, Cures
from calculators._inputs.duty import Duty, Points
from calculators.catalog.compression_spring._role import ALONE, Role
from calculators.catalog.spring_pair import _line, _spring
from calculators.catalog.spring_pair import _variables as own
from calculators.catalog.spring_pair._line import Knee, Line, Point
from calculators.catalog.spring_pair._spring import Spring
from calculators.physics import arrangement, coil, loading, pair
from calculators.physics.arithmetic import at_least, total
from calculators.report import Lacking, Report
from calculators.variables import Known

_BUCKLES_SOONER = Lacking(
    "a stack buckles sooner than either spring. Guide it on a rod or in a bore."
)
_SWAYS_LOWER = Lacking(
    "a stack sways at a lower frequency than either spring. Guide it, or test it."
)
_SURGES_LOWER = Lacking("a stack surges lower than either spring, and that needs the mass of both.")
_SHARING_A_LENGTH = Cures(
    strength="stronger wire or less deflection",
    fatigue="more coils or a shorter stroke",
    room="a shorter solid length for this spring",
    strength_inputs="coil_diameter active_coils total_coils",
    room_inputs="solid_length active_coils total_coils",
    holds_the_length=True,
)


def _tender(springs: tuple[Spring, Spring]) -> Spring | None:
    """If only one has a solid length, it is the tender if it is the softer."""
    known = sorted((s for s in springs if s.solid_force), key=lambda s: s.solid_force or 0)
    if len(known) == 2:
        weaker, stronger = known
        close_together = at_least(weaker.solid_force or 0, stronger.solid_force or 0)
        return None if close_together else weaker
    return next((each for each in known if each.rate < max(s.rate for s in springs)), None)


class Stacked:
    def __init__(self, report: Report, first: Spring, second: Spring, duty: Duty | None) -> None:
        self.report = report
        self.springs = (first, second)
        self.duty = duty
        self.tender = tender = _tender(self.springs)
        K = report.derive(own.SYSTEM_RATE, arrangement.in_series, first.rate, second.rate)
        knee = free = solid = travel = None
        if first.free_length and second.free_length:
            free = report.derive(own.FREE_LENGTH, total, first.free_length, second.free_length)
        if first.solid_length and second.solid_length:
            solid = report.derive(own.SOLID_LENGTH, total, first.solid_length, second.solid_length)
            travel = (free or 0) - solid
        if tender and tender.free_length and tender.solid_length:
            lengths = tender.free_length, tender.solid_length
            Fk = report.derive(own.KNEE_FORCE, loading.force_at_length, tender.rate, *lengths)
            xk = report.derive(own.KNEE_DEFLECTION, loading.deflection, Fk, K)
            knee = Knee(Fk, xk, self.springs[1 - tender.place].rate)
            report.notes.append(
                f"At the knee the {tender.name.lower()} is solid, as a tender spring should be. "
                f"The rate then rises to the other one’s {report.text(knee.rate)}."
            )
        elif closing := first.solid_force or second.solid_force:
            travel = loading.deflection(closing, K)
        if not solid:
            report.notes.append("A spring without a solid length is taken never to close.")
        self.line = Line(K, K, knee, free, solid, travel)

    def load(self, work: Points) -> tuple[list[Point], list[list[Known]]]:
        """The working points, and each spring's forces at them."""
        points = _line.points(self.report, self.line, work, "free_length")
        return points, [[own.SHARES[at.n][n](at.force) for at in points] for n in (0, 1)]

    def judge(self, points: list[Point], shares: list[list[Known]], at_a_length: bool) -> None:
        cures = _SHARING_A_LENGTH if at_a_length else UNDER_A_FORCE
        knee = self.line.knee
        tender = self.tender
        for spring, forces in zip(self.springs, shares, strict=True):
            # Once its coils touch, they take no further twist.
            most = knee.force if knee and spring is tender else float("inf")
            _spring.load(spring, _line.at_both(points, [min(F, most) for F in forces]), cures)
        if knee and len(points) == 2 and min(at.force for at in points) >= knee.force:
            self._judge_with_the_tender_solid()
        else:
            self._judge_as_one_long_spring()

    def _judge_with_the_tender_solid(self) -> None:
        """The other spring then works as it would alone."""
        solid = Role(goes_solid=True, stays_solid=True)
        for spring in self.springs:
            _spring.judge(spring, solid if spring is self.tender else ALONE)

    def _judge_as_one_long_spring(self) -> None:
        """What one spring fails, the stack fails. What each passes, the stack may still fail."""
        is_guided = any(each.form.chosen("guide") != "none" for each in self.springs)
        surge = self._surge()
        for spring in self.springs:
            role = Role(
                goes_solid=spring is self.tender,
                surges_with_the_other=bool(surge),
                unproven_buckling=None if is_guided else _BUCKLES_SOONER,
                unproven_surge=_SURGES_LOWER,
                unproven_lowest_mode=_SWAYS_LOWER,
            )
            _spring.judge(spring, role)
        if not is_guided and any(each.coil for each in self.springs):
            buckling.offer_guides(self.report)
        if surge and self.duty:
            resonance.surge_verdict(self.report, self.duty, surge)

    def _surge(self) -> Known | None:
        waves = []
        joint = 0.0
        for each in self.springs:
            density = each.coil[1].get(v.DENSITY) if each.coil else None
            if not (density and each.body):
                return None
            d, D, Na, _, _, shape = each.body
            waves.append((float(each.rate), coil.mass(density, d, D, Na)))
            joint += coil.mass(density, d, D, (shape.total_coils - Na) / 2)
        how = "The first axial resonance of both, with the end coils between them but no divider."
        surge = self.report.state(own.STACK_SURGE(pair.stack_surge(waves, joint)), how)
        self.report.give(surge)
        return surge
