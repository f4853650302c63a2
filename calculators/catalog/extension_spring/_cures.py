"""What mends an extension spring. Thicker wire helps under a force, and harms at a length."""

from typing import NamedTuple

from calculators._checks.cures import is_at_a_length
from calculators._checks.static import Point
from calculators._inputs.duty import Points
from calculators.catalog.extension_spring._body import Body
from calculators.physics import coil, loading
from calculators.physics._rules.extension import Place
from calculators.physics.arithmetic import at_least
from calculators.report import Report

_UNDER_A_FORCE = {
    Place.BODY: "Use thicker or stronger wire, or a narrower coil.",
    Place.HOOK: "Use thicker wire, a narrower coil, or plugs in place of hooks.",
    Place.BEND: "Use a larger bend radius, thicker wire, or plugs in place of hooks.",
}
_AT_A_LENGTH = {
    Place.BODY: "Use stronger wire, or more coils for the same stretch.",
    Place.HOOK: "Use more coils for the same stretch, or plugs in place of hooks.",
    Place.BEND: "Use a larger bend radius, more coils for the same stretch, or plugs in place of "
    "hooks.",
}
_LESS_TENSION = "The initial tension alone is too much for it. Use less."


class Load(NamedTuple):
    """The working points, and how they were given."""

    given: Points
    points: list[Point]

    @property
    def working(self) -> Point | None:
        loaded = (at for at in self.points if at.force)
        return max(loaded, key=lambda at: at.force, default=None)

    @property
    def is_by_length(self) -> bool:
        """Whether the working point is."""
        at = self.working
        return is_at_a_length(self.given, at.force if at else None)


def less_stress(load: Load, place: Place) -> str:
    return (_AT_A_LENGTH if load.is_by_length else _UNDER_A_FORCE)[place]


class Limit(NamedTuple):
    """The largest forces that leave the margin."""

    spring: float
    body: float

    def bars_any_load(self, load: Load, tension: float) -> bool:
        """The body always bears the initial tension, and at a given length the hooks do too."""
        return not at_least(self.spring if load.is_by_length else self.body, tension)


def for_strength(report: Report, body: Body, load: Load, place: Place, safe: Limit) -> str:
    """With the largest load that passes, in the terms of the working point."""
    at = load.working
    assert at
    if safe.bars_any_load(load, body.initial_tension):
        return _LESS_TENSION
    cure = less_stress(load, place)
    if load.is_by_length:
        variable = at.length.variable
        stretch = loading.extension(safe.spring, body.initial_tension, body.rate)
        longest = report.limit(variable(body.free_length + stretch), variable.name, rounded="down")
        return f"{cure} Or keep the length to {longest}."
    variable = at.force.variable
    most = report.limit(variable(safe.spring), variable.name, rounded="down")
    return f"{cure} Or keep the force to {most}."


def inputs(body: Body, load: Load, safe: Limit, safety_share: float) -> list[str]:
    """For a check that has this share of the safety that it needs.

    The working load is among them only if the spring is safe without it.
    """
    at = load.working
    assert at
    others = [each.force for each in load.points if each is not at]
    found = []
    is_safe_without = all(at_least(safe.spring, force) for force in others)
    if is_safe_without and not safe.bars_any_load(load, body.initial_tension):
        found.append((at.length if load.is_by_length else at.force).variable.name)
    if not any(length for _, length in load.given.each):
        found.append("wire_diameter")
        if _can_be_narrower(body, safety_share):
            found.append("coil_diameter")
    return found


def _can_be_narrower(body: Body, share: float) -> bool:
    """The stress falls about in step with the index, which cannot fall far."""
    tightest, _ = coil.EASY_INDEX
    return at_least(share * body.spring_index, tightest)
