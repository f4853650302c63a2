"""The spring itself, to scale."""

from calculators.charts import _wire, svg
from calculators.units.quantities import System

_HEIGHT = 230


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
    closed = (total - active) / 2
    # Each end is drawn as a whole round of wire, so the centre line is one d shorter.
    rise = max(free_length - d, total * d / 2) if free_length else total * d + active * D / 4
    closed_pitch = min(d, rise / total)
    pitch = (rise - 2 * closed * closed_pitch) / active

    def along(turn: float) -> float:
        open_turns = 0 if turn < closed else turn - closed if turn - closed < active else active
        return open_turns * pitch + (turn - open_turns) * closed_pitch

    drawn = min(total, _wire.MOST_TURNS)
    scale = min(280 / (along(drawn) + d), 150 / (D + d))
    wire, radius, length = d * scale, D * scale / 2, along(drawn) * scale
    left, middle = 195 - length / 2, 108

    parts = [svg.path(f"M{left - wire / 2 - 8:.0f} {middle}h{length + wire + 16:.0f}", "centre")]
    parts += _wire.turns(lambda turn: left + scale * along(turn), drawn, middle, radius, wire)

    edge, top = left - wire / 2 - 16, middle - radius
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


def leaf(
    system: System,
    length: float,
    width: float,
    thickness: float,
    full: int,
    graduated: int,
    centre_loaded: bool,
) -> svg.Chart:
    """A side view with the supports and the load, and a plan view beneath."""
    count = full + graduated
    scale = min(290 / length, 60 / (count * thickness), 50 / width)
    span, thick, broad = length * scale, thickness * scale, width * scale
    left, top = 185 - span / 2, 62
    bottom = top + count * thick

    shares = [1.0] * full + [
        1 - (i + bool(full)) / (graduated + bool(full)) for i in range(graduated)
    ]
    leaves = "".join(
        f"M{left + span * (1 - share) / 2 * centre_loaded:.1f} {top + i * thick:.2f}"
        f"h{span * share:.1f}v{thick:.2f}h{-span * share:.1f}z"
        for i, share in enumerate(shares)
    )
    if centre_loaded:
        supports = "".join(f"M{x:.1f} {top}l-6-11h12z" for x in (left, left + span))
        arrow, label = f"M185 {bottom + 28:.0f}v-26m-4 7l4-7 4 7", (195.0, bottom + 24)
    else:
        supports = f"M{left:.1f} {top - 14}h-8V{bottom + 14:.0f}h8z"
        arrow, label = (
            f"M{left + span:.1f} {top - 28}v26m-4-7l4 7 4-7",
            (left + span - 16, top - 18),
        )
    L, b, t = (_wire.size(value, system) for value in (length, width, thickness))
    parts = [
        svg.path(leaves + f"M{left:.1f} {190 - broad:.1f}h{span:.1f}V190H{left:.1f}z", "strip"),
        svg.path(supports, "support"),
        svg.path(arrow, "curve"),
        svg.text(*label, "F", "tag"),
        svg.text(185, 36, f"Side: t = {t} a leaf", "tag middle"),
        svg.text(185, 183 - broad, f"Plan: b = {b}", "tag middle"),
        _wire.dimension_across(left, left + span, 202, f"L = {L}"),
    ]
    held = "held at both ends and loaded at the centre" if centre_loaded else "clamped at one end"
    words = f"{count} {'leaf' if count == 1 else 'leaves'} of {b} by {t}, {L} long, {held}."
    return svg.chart("The spring, to scale", words, parts, _HEIGHT)
