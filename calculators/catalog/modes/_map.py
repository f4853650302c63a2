"""The speeds at which a harmonic meets a mode."""

from collections.abc import Sequence

from calculators.charts.plot import Axis, Plot
from calculators.charts.svg import Chart
from calculators.physics import vibration
from calculators.units import quantities as q
from calculators.units.formatting import significant
from calculators.units.quantities import System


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
