"""The spring itself, to scale."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from calculators import _moved
from calculators.charts import _wire, svg
from calculators.units.quantities import System

if not TYPE_CHECKING:
    __getattr__ = _moved.names_of(__name__)

_HEIGHT = 230


def winding(
    d: float, D: float, active: float, total: float, free_length: float | None
) -> Callable[[float], float]:
    """How far along its axis the wire's centre line is after so many turns."""
    closed = (total - active) / 2
    if free_length:
        # Each end is drawn as a whole round of wire, so the centre line is one d shorter.
        rise = max(free_length - d, total * d / 2)
    else:
        typical_gaps = active * D / 4
        rise = total * d + typical_gaps
    closed_pitch = min(d, rise / total)
    pitch = (rise - 2 * closed * closed_pitch) / active

    def along(turn: float) -> float:
        past_closed_end = max(turn - closed, 0)
        open_turns = min(past_closed_end, active)
        return open_turns * pitch + (turn - open_turns) * closed_pitch

    return along


def coil(
    system: System,
    d: float,
    D: float,
    active: float,
    total: float | None = None,
    free_length: float | None = None,
) -> svg.Chart:
    """A side view. Without a free length, the pitch is a typical one and the caption says so."""
    total = total or active
    along = winding(d, D, active, total, free_length)
    drawn = min(total, _wire.MOST_TURNS)
    scale = min(280 / (along(drawn) + d), 150 / (D + d))
    wire = d * scale
    radius = D * scale / 2
    length = along(drawn) * scale
    left = 195 - length / 2
    middle = 108

    parts = [svg.path(f"M{left - wire / 2 - 8:.0f} {middle}h{length + wire + 16:.0f}", "centre")]
    parts += _wire.turns(lambda turn: left + scale * along(turn), drawn, middle, radius, wire)

    edge = left - wire / 2 - 16
    top = middle - radius
    parts += [
        svg.path(f"M{edge - 5:.0f} {top:.1f}h10m-5 0v{2 * radius:.1f}m-5 0h10", "dimension"),
        svg.upright_text(edge - 9, middle, f"D = {_wire.size(D, system)}"),
        svg.path(f"M{left:.1f} {top - wire / 2:.1f}l8-12h8", "dimension"),
        svg.text(left + 19, top - wire / 2 - 8, f"d = {_wire.size(d, system)}", "tag"),
    ]
    words = (
        f"Wire {_wire.size(d, system)}, mean diameter {_wire.size(D, system)}, {active:.4g} "
        "active coils"
    )
    if free_length is None:
        words += ". The pitch shown is only typical"
    else:
        words += f", {_wire.size(free_length, system)} long"
        if drawn == total:
            below = middle + radius + wire / 2 + 12
            label = f"L₀ = {_wire.size(free_length, system)}"
            parts.append(
                _wire.dimension_across(left - wire / 2, left + length + wire / 2, below, label)
            )
    if drawn < total:
        words += f". The first {_wire.MOST_TURNS} turns are drawn"
    return svg.chart("The spring, to scale", f"{words}.", parts, _HEIGHT)
