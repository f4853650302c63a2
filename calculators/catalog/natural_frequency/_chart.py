"""How much of a vibration passes through the springs, and how far it moves the mass."""

from collections.abc import Callable
from math import ceil, log10

from calculators.charts.frequencies import hertz
from calculators.charts.plot import Axis, Plot
from calculators.charts.svg import Chart
from calculators.physics import vibration
from calculators.units import quantities as q
from calculators.units.formatting import show
from calculators.units.quantities import System

AMPLITUDE = "Amplitude over speed"
_NEAR_RESONANCE = (0.6, 0.7, 0.8, 0.87, 0.92, 0.96, 0.98, 0.99)
_RATIOS = [*_NEAR_RESONANCE, 1.0, *(1 / r for r in _NEAR_RESONANCE)]


def _passed(ratio: float, damping: float) -> float:
    # Without damping the peak is infinite, so it is cut off.
    return min(vibration.transmissibility(ratio, max(damping, 1e-9)), 100)


def transmissibility(
    system: System, f: float, damping: float, operating: float | None, limit: float | None = None
) -> Chart:
    """The allowed frequencies run from `limit` away from the resonance."""
    limit = limit or f * vibration.ISOLATION_RATIO
    r = operating / f if operating else None
    low = min(0.2, r or 1, 0.6 * limit / f)
    high = max(5, r or 1, 1.5 * limit / f)
    x = Axis("Operating frequency", f * low, f * high, q.FREQUENCY, log=True)
    first = x.low / f
    last = x.high / f
    tenths = range(ceil(10 * log10(first)), ceil(10 * log10(last)))
    ratios = sorted({first, *_RATIOS, *[10 ** (tenth / 10) for tenth in tenths], last})
    passed = [_passed(ratio, damping) for ratio in ratios]
    y = Axis("Transmissibility", min(passed[-1], 0.1), max(_passed(1, damping), 2), log=True)
    plot = Plot(x, y)
    if limit > f:
        plot.band(limit, x.high, "allowed")
        allowed = f"from {hertz(limit)} up, the spring isolates as asked"
    else:
        plot.band(x.low, limit, "allowed")
        allowed = f"up to {hertz(limit)}, the machine keeps clear of it"
    plot.line(zip([f * ratio for ratio in ratios], passed, strict=True))
    words = f"The peak is near {hertz(f)}. In the shaded area, {allowed}."
    if r is not None:
        plot.point(f * r, _passed(r, damping), "Operating")
        words += f" The dot marks {hertz(f * r)}."
    return plot.chart("Transmissibility", words)


def amplitude(
    system: System, at: Callable[[float], float], f: float, operating: float | None
) -> Chart:
    """`at` gives the amplitude for a frequency ratio."""
    r = operating / f if operating else None
    low = min(0.2, r or 1)
    high = max(5, r or 1)
    x = Axis("Speed", f * low, f * high, q.FREQUENCY, log=True)
    first = x.low / f
    last = x.high / f
    ratios = sorted({*_RATIOS, *(first * (last / first) ** (n / 40) for n in range(41))})
    heights = [at(ratio) for ratio in ratios]
    y = Axis("Amplitude", min(heights), max(heights) * 1.01, q.LENGTH, system, log=True)
    plot = Plot(x, y)
    plot.line(zip([f * ratio for ratio in ratios], heights, strict=True))
    words = f"It resonates near {hertz(f)}, or {show(f, q.SPEED, system)}."
    if r is not None:
        plot.point(f * r, at(r), "Operating")
        words += f" The dot marks {hertz(f * r)}."
    return plot.chart(AMPLITUDE, words)
