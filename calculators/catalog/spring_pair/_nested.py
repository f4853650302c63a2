"""One spring inside another: they share the travel, and their forces add up."""

from calculators._checks.cures import AT_A_LENGTH, Cures
from calculators._inputs.duty import Points
from calculators.catalog.compression_spring._analysis import Body
from calculators.catalog.compression_spring._role import Role
from calculators.catalog.spring_pair import _line, _spring
from calculators.catalog.spring_pair import _variables as own
from calculators.catalog.spring_pair._line import Knee, Line, Point
from calculators.catalog.spring_pair._spring import Spring
from calculators.physics import loading, pair
from calculators.physics.arithmetic import SLACK, at_least, total
from calculators.report import InputError, Missing, Report
from calculators.variables import Known

_FIT = ("fit", "Fit")
_LARGEST_OVERLAP = 0.02
"""Of the bore. Some valve springs are made to rub, which damps their surge."""
_SHARING_A_FORCE = Cures(
    strength="stronger wire or less force, or stiffen the other spring",
    fatigue="a smaller change of force or a stiffer other spring",
    room="both springs so much longer, or a shorter stroke",
    strength_inputs="coil_diameter wire_diameter",
    room_inputs="solid_length wire_diameter",
)


class Nested:
    def __init__(self, report: Report, first: Spring, second: Spring, step: Known) -> None:
        self.report = report
        self.springs = (first, second)
        self.seats = (0.0, float(step))
        if second.free_length and not first.free_length:
            raise Missing("free_length", "Enter it too: the two lengths say which touches first.")
        tops = [self.seats[s.place] + (s.free_length or 0) for s in self.springs]
        self.early, self.late = sorted(self.springs, key=lambda each: -tops[each.place])
        top = tops[self.early.place]
        gap = top - tops[self.late.place]
        self.gap = gap if gap > SLACK * abs(top) else 0
        K = report.derive(own.SYSTEM_RATE, total, first.rate, second.rate)
        knee = None
        if self.gap:
            why = f"Here the {self.late.name.lower()} begins to touch."
            xk = report.state(own.KNEE_DEFLECTION(gap), why)
            knee = Knee(report.derive(own.KNEE_FORCE, loading.force, self.early.rate, xk), xk, K)
        solids = [self.seats[s.place] + s.solid_length for s in self.springs if s.solid_length]
        self.solid = max(solids, default=None)
        if first.free_length:
            self._require_both_to_work(tops[self.late.place])
        self.line = Line(
            together=K,
            rate=self.early.rate if knee else K,
            knee=knee,
            free_length=own.FREE_LENGTH(top) if first.free_length else None,
            solid_length=own.SOLID_LENGTH(self.solid) if self.solid else None,
            travel=top - self.solid if self.solid else None,
        )

    def _require_both_to_work(self, touches_at: float) -> None:
        if touches_at <= 0 or at_least(self.solid or 0, touches_at):
            name = "seat_step" if touches_at <= 0 else self.late.input("free_length")
            raise InputError(
                name,
                f"The {self.early.name.lower()} is solid before the {self.late.name.lower()} "
                "touches. Check both free lengths and the seat step.",
            )

    def load(self, work: Points) -> tuple[list[Point], list[list[Known]]]:
        """The working points, and each spring's forces at them."""
        points = _line.points(self.report, self.line, work, "free_length")
        return points, [[self._share(each, at) for at in points] for each in self.springs]

    def _share(self, spring: Spring, at: Point) -> Known:
        variable = own.SHARES[at.n][spring.place]
        knee = self.line.knee
        if spring is self.early or not knee:
            return self.report.derive(variable, loading.force, spring.rate, at.deflection)
        if at_least(knee.deflection, at.deflection):
            return self.report.state(variable(0), "It does not touch yet.")
        x = at.deflection
        xk = knee.deflection
        return self.report.derive(variable, pair.late_force, spring.rate, x, xk)

    def judge(self, points: list[Point], shares: list[list[Known]], at_a_length: bool) -> None:
        cures = AT_A_LENGTH if at_a_length else _SHARING_A_FORCE
        for spring, forces in zip(self.springs, shares, strict=True):
            stop = self.solid - self.seats[spring.place] if self.solid else None
            _spring.load(spring, _line.at_both(points, [*forces]), cures, stop)
        loose = [at for at, F in zip(points, shares[self.late.place], strict=True) if not F]
        rattling = [at.name.lower() for at in loose if at.force] if self.gap else []
        never_touches = bool(rattling) and len(loose) == len(points)
        for spring in self.springs:
            is_idle = spring is self.late and never_touches
            _spring.judge(spring, Role(is_idle=is_idle, is_held=self._is_held(spring)))
        if rattling:
            where = " and ".join(rattling)
            self.report.notes.append(
                f"The {self.late.name.lower()} is loose at {where}, and may rattle."
            )
        if self.solid and not all(each.solid_length for each in self.springs):
            self.report.notes.append("The spring without a solid length is taken to close later.")
        self._fit()

    def _coils(self) -> list[tuple[Body, Spring]]:
        """The springs whose dimensions are known, the inner one first."""
        coils = [(each.body, each) for each in self.springs if each.body]
        return sorted(coils, key=lambda each: each[0].mean_diameter)

    def _is_held(self, spring: Spring) -> bool:
        """An inner spring that buckles cannot go far, if the outer one stays straight."""
        coils = self._coils()
        if len(coils) < 2:
            return False
        (_, inner), (_, outer) = coils
        return spring is inner and outer.stays_straight

    def _fit(self) -> None:
        report = self.report
        coils = self._coils()
        if len(coils) == 1:
            report.not_checked(*_FIT, "it needs the dimensions of both springs.")
        if len(coils) < 2:
            return
        (inside, inner), (outside, _) = coils
        bore = outside.shape.bore
        width = inside.shape.outer
        gap = report.derive(own.RADIAL_CLEARANCE, pair.radial_clearance, bore, width)
        report.give(gap)
        sizes = (
            f"The {inner.name.lower()} is {report.text(width)} wide, in a bore of "
            f"{report.text(bore)}"
        )
        hands = "Wind them in opposite hands, so that the coils cannot catch in each other."
        if not at_least(width, bore):
            report.check(*_FIT, "pass", f"{sizes}. {hands}")
        elif at_least((1 + _LARGEST_OVERLAP) * bore, width):
            effect = "That damps a valve spring’s surge on purpose, but it heats and wears both."
            report.check(*_FIT, "warn", f"{sizes}, so they rub. {effect} {hands}")
        else:
            cure = "Make it narrower, or the other wider."
            report.check(*_FIT, "fail", f"{sizes}, so it does not go in. {cure}")
