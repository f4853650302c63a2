"""An extension spring with its hooks, to scale."""

from math import cos, radians, sin

from calculators.charts import _wire, svg
from calculators.physics import extension
from calculators.physics._rules.extension import Place
from calculators.units.quantities import System

_SWEEPS = {"full-loop": 250, "german-loop": 250, "machine-hook": 210, "half-loop": 165}
"""How far round each kind of hook is drawn, in degrees."""
_LABELS = {
    Place.BODY: "The body governs",
    Place.HOOK: "The hook governs",
    Place.BEND: "The bend governs",
}


def draw(
    system: System,
    d: float,
    D: float,
    coils: float,
    hook_type: str,
    hook: float,
    hook_radius: float,
    governing: Place | None,
) -> svg.Chart:
    drawn = min(coils, _wire.MOST_TURNS)
    inside = extension.free_length(extension.body_length(d, drawn), hook)
    scale = min(290 / (inside + 2 * d), 120 / (max(D, 2 * hook_radius) + d))
    wire = d * scale
    radius = D * scale / 2
    loop = hook_radius * scale
    middle = 108
    start, end = (195 + side * inside * scale / 2 for side in (-1, 1))
    left = start + hook * scale + wire / 2
    right = left + drawn * wire

    parts = [svg.path(f"M{start - wire - 8:.0f} {middle}H{end + wire + 8:.0f}", "centre")]
    centre = end + wire / 2 - loop
    if sweep := _SWEEPS.get(hook_type):
        across = loop * sin(radians(sweep))
        up = -loop * cos(radians(sweep))
        arcs = "".join(
            f"M{root:.1f} {middle - side * radius:.1f}L{at:.1f} {middle - side * loop:.1f}"
            f"A{loop:.1f} {loop:.1f} 0 {int(sweep > 180)} 1 {at + side * across:.1f} "
            f"{middle + side * up:.1f}"
            for side, root, at in ((1, right, centre), (-1, left, 390 - centre))
        )
        parts += _wire.strokes(arcs, wire, "wire near")
    parts += _wire.turns(lambda turn: left + turn * wire, drawn, middle, radius, wire)

    top, bottom = (middle + side * (max(radius, loop) + wire / 2) for side in (-1, 1))
    if governing:
        places = {
            Place.BODY: (195, middle - radius),
            Place.HOOK: (centre, middle - loop),
            Place.BEND: (right, middle - radius),
        }
        x, y = places[governing]
        parts.append(svg.path(f"M{x:.1f} {y:.1f}V{top - 14:.0f}", "dimension"))
        parts.append(svg.dot(x, y, "limit"))
        parts.append(svg.text(min(x, 300), top - 19, _LABELS[governing], "tag middle"))
    L0 = _wire.size(extension.free_length(extension.body_length(d, coils), hook), system)
    words = (
        f"Wire {_wire.size(d, system)}, mean diameter {_wire.size(D, system)}, {coils:.4g} body "
        f"coils, {L0} inside the hooks."
    )
    if drawn == coils:
        parts.append(_wire.dimension_across(start, end, bottom + 14, f"L₀ = {L0}"))
    else:
        words += f" The first {_wire.MOST_TURNS} turns are drawn."
    if governing:
        words += f" {_LABELS[governing]} the static strength, at the dot."
    return svg.chart("The spring, to scale", words, parts)
