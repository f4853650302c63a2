"""Resonance, and how far a machine stays from it."""

from typing import TYPE_CHECKING

from calculators import _moved
from calculators.charts.plot import Axis, Plot, steps
from calculators.charts.svg import Chart
from calculators.physics import vibration
from calculators.units import quantities as q
from calculators.units.formatting import show
from calculators.units.quantities import System

if not TYPE_CHECKING:
    __getattr__ = _moved.names_of(__name__)

_SHARES_OF_LENGTH = steps(0, 1, 30)
_WAVE_STYLES = ("curve", "curve second", "curve third")


def hertz(value: float) -> str:
    return show(value, q.FREQUENCY, "metric", trim=True)


def _wave(order: int, one_end_free: bool) -> list[float]:
    return [vibration.standing_wave(share, order, one_end_free) for share in _SHARES_OF_LENGTH]


def standing_waves(system: System, f: float, coils: float, one_end_free: bool) -> Chart:
    plot = Plot(Axis("Position, active coils", 0, coils), Axis("Relative movement", -1, 1))
    orders = vibration.surge_orders(one_end_free)
    positions = [share * coils for share in _SHARES_OF_LENGTH]
    for order, style in zip(orders, _WAVE_STYLES, strict=True):
        plot.line(
            zip(positions, _wave(order, one_end_free), strict=True),
            style,
            f"At {hertz(f * order)}",
        )
    first, second, third = (hertz(f * order) for order in orders)
    held = "one end free" if one_end_free else "both ends held"
    words = (
        f"How far each coil moves along the axis, with {held}: "
        f"at {first} (solid line), {second} (dashed) and {third} (dotted)."
    )
    return plot.chart("Standing waves", words)


def allowed_band(system: System, f: float, highest: float, operating: float | None) -> Chart:
    low = min(highest / 2, operating or highest)
    high = max(f * 1.2, operating or f)
    plot = Plot(Axis("Frequency", low, high, q.FREQUENCY, log=True), None)
    plot.band(plot.x_axis.low, highest, "allowed")
    plot.line([(f, 0), (f, 1)], "danger")
    plot.label(f, 0.8, f"Surge {hertz(f)}")
    plot.label(highest, 0.15, f"Limit {hertz(highest)}")
    words = f"The shaded band, up to {hertz(highest)}, keeps the separation from surge."
    if operating:
        plot.line([(operating, 0), (operating, 1)], "guide")
        plot.point(operating, 0.5, f"Operating {hertz(operating)}")
        words += f" The dot marks the operating frequency, {hertz(operating)}."
    return plot.chart("Allowed operating band", words)
