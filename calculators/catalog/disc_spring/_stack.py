"""A stack of discs, from its dimensions to its state at each working point."""

from math import log
from typing import NamedTuple

from calculators.catalog.disc_spring import _variables as own
from calculators.physics import disc
from calculators.physics.arithmetic import at_least, bisect, difference, product, ratio
from calculators.report import InputError, Report
from calculators.variables import Known

_NARROWEST = 1.05
"""The ratio of diameters under which it is a ring, and the formulas lose their figures."""
_THINNEST_FLATS = 0.8
"""Of the thickness. The standard's discs keep over 0.93."""


class Sizes(NamedTuple):
    outer_diameter: Known
    inner_diameter: Known
    thickness: Known
    free_height: Known
    discs_parallel: Known
    discs_series: Known
    reduced_thickness: Known | None = None

    def require_possible(self, report: Report) -> None:
        De, Di, t, l0, _, _, reduced = self
        width = own.THICKNESS((De - Di) / 2)
        faults = (
            (
                at_least(Di, De),
                "inner_diameter",
                f"This must be less than the outer diameter, {report.text(De)}.",
            ),
            (De < _NARROWEST * Di, "inner_diameter", "So narrow a ring is no disc spring."),
            (
                t > width,
                "thickness",
                f"A disc must be thinner than its rim is wide, {report.text(width)}.",
            ),
            (
                at_least(t, l0),
                "free_height",
                f"This must be more than the thickness, {report.text(t)}. If you have the cone’s "
                "height, add the thickness to it.",
            ),
            (
                l0 - t > width,
                "free_height",
                "The cone would be steeper than 45°. Give one disc’s height, not the stack’s.",
            ),
            (
                reduced and not (at_least(t, reduced) and at_least(reduced, _THINNEST_FLATS * t)),
                "reduced_thickness",
                f"This must be a little under the thickness, {report.text(t)}: about 0.94 of it.",
            ),
        )
        for found, name, message in faults:
            if found:
                raise InputError(name, message)


class Stack(NamedTuple):
    sizes: Sizes
    t: Known
    """The thickness that bends: the reduced one, if there is one."""
    q: Known
    K2: Known
    K3: Known
    K4: Known
    a: Known
    P: Known
    free_length: Known
    travel: Known

    def force(self, s: float) -> float:
        x = disc.relative_deflection(s, self.sizes.discs_series, self.t)
        return disc.force(self.sizes.discs_parallel, self.P, self.K4, self.a, x)

    @property
    def peak(self) -> float | None:
        """The deflection beyond which the force falls, if it does before the discs are flat."""
        x = disc.peak(self.K4, self.a)
        s = x and x * self.t * self.sizes.discs_series
        return s if s and s < self.travel else None


class Point(NamedTuple):
    """One past flat has only the value that was given."""

    n: int
    given: Known
    deflection: Known | None = None
    length: Known | None = None
    force: Known | None = None
    rate: Known | None = None
    stresses: tuple[Known, ...] = ()
    """At I, II and III."""
    relative: Known | None = None

    @property
    def name(self) -> str:
        return f"Point {self.n + 1}"


def describe(report: Report, sizes: Sizes, E: Known) -> Stack:
    sizes.require_possible(report)
    De, Di, full, l0, n, i, reduced = sizes
    q = report.derive(own.RATIO, ratio, De, Di)
    lq = report.state(own.LOGARITHM(log(q)), "ln q")
    K1, K2, K3 = (
        report.derive(variable, formula, q, lq)
        for variable, formula in ((own.K1, disc.k1), (own.K2, disc.k2), (own.K3, disc.k3))
    )
    t = reduced or full
    K4 = own.K4(1)
    if reduced:
        r = report.derive(own.THINNING, ratio, reduced, full)
        height = report.derive(own.TALLNESS, ratio, l0, full)
        C1 = report.derive(own.C1, disc.c1, r, height)
        K4 = report.derive(own.K4, disc.k4, C1, report.derive(own.C2, disc.c2, C1, r, height))
    else:
        report.state(K4, "It has no contact flats.")
    a = report.derive(own.RELATIVE_HEIGHT, disc.relative_height, l0, t)
    P = report.derive(own.FORCE_SCALE, disc.force_scale, E, own.POISSON(disc.POISSON), t, K1, De)
    L0 = report.derive(own.FREE_LENGTH, disc.stack_length, i, l0, n, t)
    cone = report.derive(own.CONE, difference, l0, full)
    return Stack(sizes, t, q, K2, K3, K4, a, P, L0, report.derive(own.TRAVEL, product, i, cone))


def flat(report: Report, stack: Stack) -> tuple[Known, Known]:
    """The force, and the stress at OM."""
    n = stack.sizes.discs_parallel
    i = stack.sizes.discs_series
    t = stack.t
    x = report.derive(own.RELATIVE, disc.relative_deflection, stack.travel, i, t)
    force = report.derive(own.FORCE_FLAT, disc.force, n, stack.P, stack.K4, stack.a, x)
    S = report.derive(own.STRESS_SCALE, disc.stress_scale, stack.P, t, stack.K4, x)
    return force, report.derive(own.STRESS_FLAT, disc.stress_om, S)


def _deflection(report: Report, stack: Stack, n: int, given: Known) -> Known | None:
    if given.variable is own.FORCES[n]:
        end = stack.peak or stack.travel
        if not at_least(stack.force(end), given):
            return None
        s = bisect(lambda s: stack.force(s) - given, 0, end) if given else 0
        return report.state(own.DEFLECTIONS[n](s), "The first at which the force formula gives it.")
    if given.variable is own.LENGTHS[n]:
        if not at_least(stack.free_length, given):
            message = f"This is longer than the free length, {report.text(stack.free_length)}."
            raise InputError(given.variable.name, message)
        length = given.variable(stack.free_length) if at_least(given, stack.free_length) else given
        given = report.derive(own.DEFLECTIONS[n], difference, stack.free_length, length)
    # The rounding of a typed length is a share of that length, and not of the shorter travel.
    return given if at_least(stack.free_length + stack.travel, stack.free_length + given) else None


def point(report: Report, stack: Stack, number: int, given: Known) -> Point:
    if (s := _deflection(report, stack, number, given)) is None:
        return Point(number, given)
    sizes, t, q, K2, K3, K4, a, P, L0, _ = stack
    n = sizes.discs_parallel
    i = sizes.discs_series
    x = report.derive(own.RELATIVES[number], disc.relative_deflection, s, i, t)
    length = given
    force = given
    if given.variable is not own.LENGTHS[number]:
        length = report.derive(own.LENGTHS[number], difference, L0, s)
    if given.variable is not own.FORCES[number]:
        force = report.derive(own.FORCES[number], disc.force, n, P, K4, a, x)
    rate = report.derive(own.RATES[number], disc.rate, n, i, P, t, K4, a, x)
    u = report.derive(own.MIDDLE, disc.middle_height, a, x)
    S = report.derive(own.STRESS_SCALE, disc.stress_scale, P, t, K4, x)
    stresses = (
        report.derive(own.AT_I[number], disc.stress_i, S, K2, K3, K4, u),
        report.derive(own.AT_II[number], disc.stress_ii, S, K2, K3, K4, u),
        report.derive(own.AT_III[number], disc.stress_iii, S, q, K2, K3, K4, u),
    )
    return Point(number, given, s, length, force, rate, stresses, x)


def work(
    report: Report, stack: Stack, at: Point, between: Known, at_edges: Known
) -> tuple[Known, ...]:
    """The energy, and the forces with friction."""
    n = stack.sizes.discs_parallel
    i = stack.sizes.discs_series
    if at.relative is None or at.force is None:
        return ()
    terms = stack.P, stack.t, stack.K4, stack.a, at.relative
    energy = report.derive(own.ENERGY, disc.energy, n, i, *terms)
    w = report.derive(own.FRICTION, disc.friction, between, n, at_edges)
    return (
        energy,
        report.derive(own.LOADING, disc.loading_force, at.force, w),
        report.derive(own.UNLOADING, disc.unloading_force, at.force, w),
    )
