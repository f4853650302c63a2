"""The lowest mode of any kind, which in a slender spring lies far below the surge."""

from calculators import variables as v
from calculators._checks import helix, steps
from calculators._inputs.duty import Duty
from calculators._inputs.wire import Wire
from calculators.catalog.compression_spring._analysis import Analysis
from calculators.physics.arithmetic import at_least
from calculators.physics.helix import modes
from calculators.physics.helix.base_state import Helix
from calculators.physics.helix.eigenproblem import Buckled
from calculators.report import Lacking, Report

_CHECK = ("lowest_mode", "Lowest mode")
_CURE = "Guide the spring on a rod or in a bore, or make it shorter and wider."


def check(
    report: Report, wire: Wire, duty: Duty, spring: Analysis, unproven: Lacking | None = None
) -> None:
    """For an unguided spring with an operating frequency. `unproven` is as in `steps.passed`."""
    if duty.operating_frequency is None:
        return
    if reason := _beyond_the_solver(spring):
        report.not_checked(*_CHECK, reason)
        return
    # The solver clamps each held end, and cannot load a free one. Both only raise the frequency.
    force = spring.working.force if spring.working and not duty.one_end_free else 0
    is_bound = "hinged" in duty.end_condition or (duty.one_end_free and spring.working)
    d = wire.diameter or 0
    Na = spring.active_coils
    E, G, density = map(wire.need, (v.YOUNGS_MODULUS, v.SHEAR_MODULUS, v.DENSITY))
    coil = Helix(
        d,
        spring.mean_diameter,
        Na,
        spring.shape.pitch * Na,
        E,
        G,
        density,
        duty.one_end_free,
        force,
    )
    report.effort += helix.EFFORT
    try:
        first = modes.solve(coil).modes[0]
    except Buckled:
        report.check(
            *_CHECK, "warn", f"At the working force it is on the point of buckling. {_CURE}"
        )
        return

    at = f"at {spring.working.name.lower()}" if spring.working and force else "unloaded"
    lowest = v.LOWEST_FREQUENCY(first.frequency)
    if not is_bound:
        report.give(report.state(lowest, f"The lowest mode of the wire as a curved rod, {at}."))
    times = lowest / duty.operating_frequency
    frequency = report.text(lowest)
    if is_bound:
        frequency = f"under {frequency}"
    found = (
        f"It first resonates at {frequency} ({first.kind}, "
        f"{at}), {report.text(times)} times the operating frequency"
    )
    if not at_least(times, duty.separation):
        cure = _CURE if first.kind != "axial" else "Raise it as you would the surge frequency."
        if not is_bound:
            highest = v.MAX_OPERATING(lowest / duty.separation)
            slower = report.limit(highest, "operating_frequency", rounded="down")
            cure += f" Or run below {slower}."
        wanted = f"{duty.separation:g}"
        missed = f"the {wanted} required" if duty.margin.required else f"the usual {wanted}"
        report.check(*_CHECK, "warn", f"{found}, not {missed}. {cure}")
    elif is_bound:
        reason = (
            f"on these supports it lies somewhere under {report.text(lowest)}. Test the spring."
        )
        report.not_checked(*_CHECK, reason)
    else:
        steps.passed(report, _CHECK, f"{found}.", unproven)


def _beyond_the_solver(spring: Analysis) -> str:
    for part in (spring.motion, spring.stability):
        if isinstance(part, Lacking):
            return part
    if not helix.TURNS.holds(spring.active_coils):
        return f"the mode solver covers {helix.TURNS.describe('metric')} active coils."
    if spring.shape.pitch > helix.STEEPEST * spring.mean_diameter:
        return f"the mode solver covers a pitch of up to {helix.STEEPEST} mean diameters."
    if spring.working and at_least(spring.working.force, spring.solid.force):
        return "the spring is solid at the working force."
    return ""
