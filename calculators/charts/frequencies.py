"""Resonance, and how far a machine stays from it."""

from collections.abc import Sequence
from math import ceil, log10

from calculators.charts.plot import Axis, Plot, steps
from calculators.charts.svg import Chart
from calculators.physics import vibration
from calculators.units import quantities as q
from calculators.units.formatting import show, significant
from calculators.units.quantities import System

_NEAR_RESONANCE = (0.6, 0.7, 0.8, 0.87, 0.92, 0.96, 0.98, 0.99)
_RATIOS = [*_NEAR_RESONANCE, 1.0, *(1 / r for r in _NEAR_RESONANCE)]
_ALONG = steps(0, 1, 30)
_WAVE_STYLES = ("curve", "curve second", "curve third")


def _hertz(value: float) -> str:
    return show(value, q.FREQUENCY, "metric", trim=True)


def _passed(ratio: float, damping: float) -> float:
    # Without damping the peak is infinite, so it is cut off.
    return min(vibration.transmissibility(ratio, max(damping, 1e-9)), 100)


def transmissibility(system: System, f: float, damping: float, operating: float | None) -> Chart:
    r = operating / f if operating else None
    low, high = min(0.2, r or 1), max(5, r or 1)
    x = Axis("Operating frequency", f * low, f * high, q.FREQUENCY, log=True)
    first, last = x.low / f, x.high / f
    tenths = range(ceil(10 * log10(first)), ceil(10 * log10(last)))
    ratios = sorted({first, *_RATIOS, *[10 ** (tenth / 10) for tenth in tenths], last})
    passed = [_passed(ratio, damping) for ratio in ratios]
    y = Axis("Transmissibility", min(passed[-1], 0.1), max(_passed(1, damping), 2), log=True)
    plot = Plot(x, y)
    plot.band(f * vibration.ISOLATION_RATIO, x.high, "allowed")
    plot.line(zip([f * ratio for ratio in ratios], passed, strict=True))
    words = (
        f"The peak is near {_hertz(f)}. In the shaded area, above "
        f"{_hertz(f * vibration.ISOLATION_RATIO)}, the spring isolates."
    )
    if r is not None:
        plot.point(f * r, _passed(r, damping), "Operating")
        words += f" The dot marks {_hertz(f * r)}."
    return plot.chart("Transmissibility", words)


def _wave(order: int, one_end_free: bool) -> list[float]:
    return [vibration.standing_wave(share, order, one_end_free) for share in _ALONG]


def standing_waves(system: System, f: float, coils: float, one_end_free: bool) -> Chart:
    plot = Plot(Axis("Position, active coils", 0, coils), Axis("Relative movement", -1, 1))
    orders = vibration.surge_orders(one_end_free)
    positions = [share * coils for share in _ALONG]
    for order, style in zip(orders, _WAVE_STYLES, strict=True):
        plot.line(
            zip(positions, _wave(order, one_end_free), strict=True),
            style,
            f"At {_hertz(f * order)}",
        )
    first, second, third = (_hertz(f * order) for order in orders)
    held = "one end free" if one_end_free else "both ends held"
    words = (
        f"How far each coil moves along the axis, with {held}: "
        f"at {first} (solid line), {second} (dashed) and {third} (dotted)."
    )
    return plot.chart("Standing waves", words)


def allowed_band(system: System, f: float, highest: float, operating: float | None) -> Chart:
    low, high = min(highest / 2, operating or highest), max(f * 1.2, operating or f)
    plot = Plot(Axis("Frequency", low, high, q.FREQUENCY, log=True), None)
    plot.band(plot.x_axis.low, highest, "allowed")
    plot.line([(f, 0), (f, 1)], "danger")
    plot.label(f, 0.8, f"Surge {_hertz(f)}")
    plot.label(highest, 0.15, f"Limit {_hertz(highest)}")
    words = f"The shaded band, up to {_hertz(highest)}, keeps the separation from surge."
    if operating:
        plot.line([(operating, 0), (operating, 1)], "guide")
        plot.point(operating, 0.5, f"Operating {_hertz(operating)}")
        words += f" The dot marks the operating frequency, {_hertz(operating)}."
    return plot.chart("Allowed operating band", words)


def resonance_map(
    system: System,
    frequencies: Sequence[float],
    speeds: tuple[float, float],
    cycles: float,
    harmonics: int,
    crossings: Sequence[tuple[float, float]],
) -> Chart:
    """A Campbell diagram. `crossings` are pairs of speed and frequency."""
    slow, fast = speeds
    y = Axis("Frequency", 0, frequencies[-1] * 1.05, q.FREQUENCY)
    plot = Plot(Axis("Speed", slow, fast, q.SPEED), y, height=240)
    for harmonic in range(1, harmonics + 1):
        end = min(fast, vibration.crossing_speed(y.high, harmonic, cycles))
        if end > slow:
            plot.line(
                [(n, n * harmonic * cycles) for n in (slow, end)], "ray", f"Harmonic {harmonic}"
            )
            plot.name_line(end, end * harmonic * cycles, f"{harmonic}×")
    for number, f in enumerate(frequencies, start=1):
        plot.line([(slow, f), (fast, f)], "curve thin", f"Mode {number}")
    plot.dots(crossings)
    span = " to ".join(significant(n / q.SPEED.json.size, trim=True) for n in speeds)
    found = "dots mark where they cross" if crossings else "they do not cross"
    words = (
        f"Level lines are the modes, and sloping lines are harmonics 1 to {harmonics} of the "
        f"excitation. From {span} rpm, {found}."
    )
    return plot.chart("Resonance map", words)._replace(kind="map")
