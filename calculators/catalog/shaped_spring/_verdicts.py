"""The index, surge and the method's own limits, in words."""

from collections.abc import Sequence

from calculators import variables as v
from calculators._checks import geometry, resonance
from calculators._checks.static import Point
from calculators._inputs.duty import Duty
from calculators.catalog.shaped_spring import _variables as own
from calculators.catalog.shaped_spring._loads import Spring, State
from calculators.catalog.shaped_spring._strength import indices
from calculators.physics import coil
from calculators.physics.arithmetic import at_least
from calculators.physics.shaped.cells import Cells
from calculators.physics.shaped.closing import TRUSTED_COILS, TRUSTED_TRAVEL, Closing
from calculators.report import Report
from calculators.variables import Known

_MODEL = ("model", "Model")


def index(report: Report, cells: Cells, diameters: Sequence[Known]) -> None:
    """The narrowest or the widest turn, whichever is harder to make. `diameters` are the inputs."""
    found = indices(cells)
    low = own.SMALLEST_INDEX(found.min())
    high = own.LARGEST_INDEX(found.max())
    report.give(low, high)

    def excess(C: float) -> list[float]:
        lowest, highest = coil.POSSIBLE_INDEX
        least, most = coil.EASY_INDEX
        return [max(lowest / C, C / highest, 1), max(least / C, C / most)]

    worst = max(low, high, key=excess)
    turn = "narrowest" if worst is low else "widest"
    geometry.check_index(report, worst, "" if at_least(low, high) else f"At the {turn} turn, ")
    report.cured_by["spring_index"] = _index_cures(low, high, diameters)
    steepest = (cells.pitch / cells.diameter).argmax()
    geometry.note_steep_pitch(
        report, v.PITCH(cells.pitch[steepest]), v.MEAN_DIAMETER(cells.diameter[steepest])
    )


def _index_cures(low: float, high: float, diameters: Sequence[Known]) -> str:
    """A diameter mends it if it alone is at fault. The wire does if both extremes can be easy."""
    least, most = coil.EASY_INDEX
    at_fault = []
    if low < least:
        at_fault += [each for each in diameters if each == min(diameters)]
    if high > most:
        at_fault += [each for each in diameters if each == max(diameters)]
    names = []
    if len(at_fault) == 1 and low <= most and high >= least:
        names.append(at_fault[0].variable.name)
    if high / low < most / least:
        names.append("wire_diameter")
    return " ".join(names)


def surge(report: Report, duty: Duty, spring: Spring, free: State, states: Sequence[State]) -> None:
    """Closing coils only ever raise the frequency, so the lightest load decides."""
    # Without point 1, nothing says that the spring is preloaded.
    fitted = any(state.point.force.variable is v.FORCES[0] for state in states)
    lightest = min(states, key=lambda state: state.point.force) if fitted else free
    f: float | None = lightest.surge
    where = f"At {lightest.point.name.lower()}." if fitted else "Unloaded."
    if lightest.point.force > spring.closing.last_trusted:
        f = spring.surge.get(spring.closing.last_trusted)
        where = "Where the method last holds. It is no lower in work."
    if f is None:
        is_steady = duty.operating_frequency is None
        report.not_checked(*resonance.CHECK, resonance.NEEDS_DENSITY, only_if_cycled=is_steady)
    else:
        resonance.surge_verdict(report, duty, report.state(own.WORKING_SURGE(f), where))


def model(report: Report, closing: Closing, points: Sequence[Point]) -> None:
    trusted = v.DEFLECTION(closing.deflection(closing.trusted_force))
    limit = report.limit(trusted, rounded="down")
    beyond = [point.name for point in points if not at_least(closing.trusted_force, point.force)]
    if closing.telescopes_within is not None:
        start = report.text(v.DEFLECTION(closing.deflection(closing.telescopes_within)))
        message = (
            f"From a deflection of {start}, turns sink into each other in the middle of the "
            f"spring, which the method gets wrong: the force can be 40 % too high near solid. "
            f"Trust it only up to {limit}, and test a sample."
        )
        report.check(*_MODEL, "warn", message)
    elif at_least(closing.trusted_force, closing.solid_force):
        report.check(*_MODEL, "pass", "No coils close before solid, so the rate is constant.")
    elif beyond:
        if len(beyond) > 1:
            report.cured_by[_MODEL[0]] = ""
        cause = f"over {100 * TRUSTED_TRAVEL:g} % of the travel is used"
        if not at_least(closing.active_coils(max(at.force for at in points)), TRUSTED_COILS):
            cause = f"fewer than {TRUSTED_COILS} are active"
        message = (
            f"At {' and '.join(beyond).lower()}, coils have closed and {cause}. The force holds "
            "to about 7 % there, but don’t rely on the rate or the surge frequency past a "
            f"deflection of {limit}."
        )
        report.check(*_MODEL, "warn", message)
    else:
        message = f"The method holds up to a deflection of {limit}."
        if any(point.force > closing.first_contact for point in points):
            message += (
                " With coils closing, allow 5 % on the force, and 6 % on the rate and surge "
                "frequency, or 27 % at a knee."
            )
        report.check(*_MODEL, "pass", message)


def note_contact(report: Report, closing: Closing, points: Sequence[Point]) -> None:
    if len({float(closing.active_coils(point.force)) for point in points}) > 1:
        report.notes.append(
            "Coils meet and part in every stroke. The fatigue figure leaves out their wear, which "
            "can start a crack, above all where it breaks a coating."
        )
