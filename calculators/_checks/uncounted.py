"""A coil whose turns have not been counted, as shops list them."""

from collections.abc import Callable

from calculators import variables as v
from calculators._checks.coils import PlainCoils
from calculators._inputs.coil import Coil
from calculators.charts.plot import Axis, Plot, steps
from calculators.charts.svg import Chart
from calculators.physics import coil, trade
from calculators.report import InputError, Report
from calculators.units import measures
from calculators.units.formatting import show_in, significant, suitable_unit
from calculators.units.quantities import RATE, System
from calculators.variables import Known


def one_turn(K: Known, G: Known, d: Known, D: Known, C: Known) -> PlainCoils:
    """It has the stress of any number of them."""
    return PlainCoils(K, D, d, C, v.ACTIVE_COILS(1), v.RATE(coil.rate(G, d, D, 1)))


def likely_rate(report: Report, given: Coil, G: Known, d: Known, D: Known) -> None:
    """The headline: the rates of stock springs of this size."""
    ends = given.ends
    L0 = given.need("free_length")
    dead = ends.solid_length(d, ends.inactive_coils)
    if (least := v.SOLID_LENGTH(dead + measures.COILS.low * d)) >= L0:
        message = f"Even half an active coil is solid at {report.text(least)}. This must be longer."
        raise InputError("free_length", message)
    counts = [
        report.state(
            variable(max(trade.likely_coils(L0 - dead, gap, D, d), measures.COILS.low)),
            f"With a gap of {gap:g} D²/d between the coils.",
        )
        for variable, gap in zip(v.LIKELY_COILS, reversed(trade.USUAL_GAPS), strict=True)
    ]
    low, high = (
        report.derive(variable, coil.rate, G, d, D, Na)
        for variable, Na in zip(v.LIKELY_RATES, reversed(counts), strict=True)
    )
    report.give(low, high, *counts)
    unit = suitable_unit(low, low.variable.quantity, report.system)
    span = f"{significant(unit.number(low), 2)} to {show_in(high, unit, 2)}"
    report.headline = ("Likely spring rate", span)
    report.draw(_rate_over_counts, lambda Na: coil.rate(G, d, D, Na), *counts)
    report.notes.append(
        f"Four in five stock springs of this size have {counts[0]:.1f} to {counts[1]:.1f} active "
        "coils. That is a guess at yours: count them."
    )


def _rate_over_counts(
    system: System, rate: Callable[[float], float], fewest: float, most: float
) -> Chart:
    counts = steps(0.6 * fewest, 1.4 * most, 30)
    x = Axis("Active coils", counts[0], counts[-1])
    plot = Plot(x, Axis("Spring rate", 0, rate(counts[0]), RATE, system))
    plot.band(fewest, most, "tolerance")
    plot.line((Na, rate(Na)) for Na in counts)
    return plot.chart("Rate against active coils", "The band holds the likely counts.")
