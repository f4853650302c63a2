"""Float, clash and seating in words, each with its margin and its cure."""

from calculators import variables as v
from calculators._checks import buckling
from calculators._checks.resonance import RAISE_SURGE
from calculators._checks.room import Room
from calculators._inputs.wire import Wire
from calculators.catalog.surge_response import _variables as own
from calculators.catalog.surge_response._range import Bands, Range
from calculators.catalog.surge_response._spring import Fitted
from calculators.physics import loading, sweep
from calculators.physics.arithmetic import at_least, difference
from calculators.report import Lacking, Report
from calculators.units import measures
from calculators.variables import Known, Variable

NEEDS_DIMENSIONS = "it needs the spring’s dimensions."
FLOAT = ("float", "Float")
CLASH = ("clash", "Coil clash")
_NEEDS_ROOM = ", but needs more room before solid"
_NARROW = 1.02
"""A range of float speeds within this ratio is shown as one number."""
_RESERVE = 1.05
"""On an offered preload, which also moves the surge frequency a little."""


def _onset(found: Range, bands: Bands, within: Variable, already: Variable) -> Known | None:
    if not bands:
        return None
    return (within if bands[0][0] > found.speed[0] else already)(bands[0][0])


def float_speed(report: Report, found: Range) -> None:
    """The main result. It is a range where a table's noise matters."""
    speed = _onset(found, found.floating, own.FLOAT_SPEED, own.FLOATS_ALREADY)
    if speed is None:
        highest = report.text(own.SPEED(found.speeds.high))
        report.headline = (own.FLOAT_SPEED.label, f"None up to {highest}")
    else:
        remark = "The first in the range at which the contact force falls below 0."
        report.give(report.state(speed, remark))
    early = found.floating_if(-1)
    late = found.floating_if(+1)
    if not (early and found.uncertainty.any()):
        return
    low = own.FLOAT_LOW(early[0][0])
    high = own.FLOAT_HIGH(late[0][0]) if late else None
    report.give(low, high)
    if _within_noise(found) or high is None or high > _NARROW * low:
        report.headline = (own.FLOAT_SPEED.label, _float_range(report, found))


def _within_noise(found: Range) -> bool:
    return found.reached(found.floating_if(-1)) and not found.reached(found.floating_if(+1))


def _float_range(report: Report, found: Range) -> str:
    low = report.text(own.SPEED(found.floating_if(-1)[0][0]))
    late = found.floating_if(+1)
    return f"{low.split()[0]} to {report.text(own.SPEED(late[0][0]))}" if late else f"{low} or more"


def _spans(report: Report, found: Range, bands: Bands) -> str:
    def span(start: float, end: float) -> str:
        first = report.text(own.SPEED(start))
        last = report.text(own.SPEED(end))
        if start <= found.speed[0]:
            first = f"{first}, the lowest speed,"
        if end >= found.speed[-1]:
            return f"from {first} up"
        return f"from {first} to {last}"

    words = " and ".join(span(*band) for band in bands[:2])
    if len(bands) > 2:
        words += ", and in further bands"
    return words


def _ahead(report: Report, found: Range, bands: Bands, verb: str) -> str:
    if not bands:
        return ""
    speed = own.SPEED(bands[0][0])
    return f" {verb} at {report.text(speed)}, {100 * (speed / found.speeds.top - 1):.0f} % faster."


def floating(report: Report, spring: Fitted, found: Range) -> None:
    top = report.text(own.SPEED(found.speeds.top))
    worst = found.judged.contact.argmin()
    least = own.RANGE_CONTACT(found.judged.contact[worst])
    report.state(least, f"Up to {top}. It is at {report.text(found.at(worst))}.")
    if not found.reached(found.floating_if(-1)) and least >= 0:
        message = (
            f"Up to {top}, at least {report.text(least)} holds the follower on."
            f"{_ahead(report, found, found.floating, 'It floats')}"
        )
        report.check(*FLOAT, "pass", message)
        return
    surely = found.judged.contact - found.uncertainty[: len(found.judged.contact)]
    enough = v.PRELOAD(spring.preload - surely.min())
    if least < 0:
        needed = report.derive(own.REQUIRED_PRELOAD, difference, spring.preload, least)
        report.give(needed)
    room = "" if _offer_preload(report, spring, found, enough) else _NEEDS_ROOM
    if _within_noise(found):
        safe = report.limit(enough, "preload", rounded="up")
        message = (
            f"It may float below {top}: the table’s rounding or noise leaves a float speed of "
            f"{_float_range(report, found)}. A table with more decimals would narrow that. "
            f"A preload of {safe} would remove the doubt{room}."
        )
        report.check(*FLOAT, "warn", message)
        return
    message = (
        f"The follower leaves the drive {_spans(report, found, found.floating)}. A preload of "
        f"{report.limit(needed, 'preload', rounded='up')} would just reach {top}{room}. "
        "Less moving mass or a gentler lift helps too."
    )
    report.check(*FLOAT, "fail", message)


def _offer_preload(report: Report, spring: Fitted, found: Range, enough: Known) -> bool:
    """False if that would take the spring solid."""
    offered = v.PRELOAD(_RESERVE * enough)
    solid = spring.force_solid
    if solid and found.judged.peak.max() + offered - spring.preload >= solid:
        return False
    if measures.FORCE.holds(offered):
        unit = v.PRELOAD.quantity.own[report.system]
        offered = v.PRELOAD(unit.si(float(f"{unit.number(offered):.3g}")))
        changes = report.typed(offered) | {"fitted": "force", "installed_length": ""}
        report.offer(f"Raise the preload to {report.text(offered)}", **changes)
    return True


def clashing(report: Report, spring: Fitted, found: Range, static_peak: Known) -> None:
    solid = spring.force_solid
    if solid is None:
        report.not_checked(*CLASH, "enter the free length." if spring.body else NEEDS_DIMENSIONS)
        return
    report.give(_onset(found, found.clashing, own.CLASH_SPEED, own.CLASHES_ALREADY), solid)
    top = report.text(own.SPEED(found.speeds.top))
    peak = own.RANGE_FORCE(found.judged.peak.max())
    gap = v.DEFLECTION(abs(loading.deflection(solid - peak, spring.rate)))
    forces = f"the force peaks at {report.text(peak)}, and solid is {report.text(solid)}"
    body = spring.body
    assert body  # only dimensions give a force at solid
    space = Room(body.deflection(solid), body.least_gap(report))
    if peak < solid:
        ahead = _ahead(report, found, found.clashing, "The coils clash")
        status, words = space.judge(report, body.deflection(static_peak), "at full lift")
        message = f"Up to {top} {forces}: {report.text(gap)} to spare.{ahead}"
        report.check(*CLASH, status, message if status == "pass" else f"{words} {message}")
        return
    lacking = max(gap, space.at(body.deflection(static_peak)).lacking)
    room = report.limit(v.DEFLECTION(lacking), rounded="up")
    cure = f"Make at least {room} more room: a longer spring at the same preload, or less lift"
    if at_least(static_peak, solid):
        message = f"The lift takes the spring solid even at a crawl. Up to {top} {forces}. {cure}."
    else:
        spans = _spans(report, found, found.clashing)
        message = f"The coils clash {spans}: {forces}. {cure}."
    report.check(*CLASH, "fail", message)


def bowing(
    report: Report, spring: Fitted, wire: Wire, L0: Known | None, static_peak: Known
) -> None:
    """It only warns, since there may be a guide."""
    guided = "The results hold only if it is guided."
    if spring.is_buckled:
        report.check(*buckling.CHECK, "warn", f"The preload alone buckles this spring. {guided}")
        return
    if not (spring.body and L0):
        return
    found = buckling.analyse(report, wire, spring.body.mean_diameter, L0, "fixed-fixed")
    if isinstance(found, Lacking) or found.buckling_deflection is None:
        return
    x = v.DEFLECTION(spring.body.deflection(static_peak))
    if not buckling.judge(found, buckling.Stroke("Full lift", x, x)).stays_straight:
        message = (
            f"It buckles at a deflection of {report.text(found.buckling_deflection)}, and full "
            f"lift is at {report.text(x)}. {guided}"
        )
        report.check(*buckling.CHECK, "warn", message)


def seating(report: Report, spring: Fitted, found: Range) -> None:
    if not found.reached(found.unseated):
        return
    needed = v.PRELOAD(spring.preload - found.judged.trough.min())
    least = report.limit(needed, "preload", rounded="up")
    message = (
        f"Surge lifts an end of the spring off its seat {_spans(report, found, found.unseated)}. "
        f"It would hammer and turn. Raise the preload past {least}, or {RAISE_SURGE}."
    )
    report.check("seating", "Seating", "warn", message)


def sampling(report: Report, found: Range) -> None:
    # Twice the aim, since the contact force is read at the very edge of the lift.
    if (error := found.survey.error) > 2 * sweep.ACCURACY:
        message = (
            f"The lift is too abrupt for the sweep, whose forces may be off by {100 * error:.1f} % "
            "of the largest. Those at the running speed are sampled four times as finely: set it "
            "to a speed that matters."
        )
        report.check("sampling", "Sampling", "warn", message)
