"""A leaf spring, to scale."""

from calculators.charts import _wire, svg
from calculators.units.quantities import System

_HEIGHT = 230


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
    span = length * scale
    thick = thickness * scale
    broad = width * scale
    left = 185 - span / 2
    top = 62
    bottom = top + count * thick

    # Below a full leaf, the graduated ones start one step shorter.
    first_step = 1 if full else 0
    shares = [1.0] * full
    shares += [1 - (i + first_step) / (graduated + first_step) for i in range(graduated)]
    left_part = 0.5 if centre_loaded else 0
    leaves = "".join(
        f"M{left + span * (1 - share) * left_part:.1f} {top + i * thick:.2f}"
        f"h{span * share:.1f}v{thick:.2f}h{-span * share:.1f}z"
        for i, share in enumerate(shares)
    )
    if centre_loaded:
        supports = "".join(f"M{x:.1f} {top}l-6-11h12z" for x in (left, left + span))
        arrow = f"M185 {bottom + 28:.0f}v-26m-4 7l4-7 4 7"
        label = (195.0, bottom + 24)
    else:
        supports = f"M{left:.1f} {top - 14}h-8V{bottom + 14:.0f}h8z"
        arrow = f"M{left + span:.1f} {top - 28}v26m-4-7l4 7 4-7"
        label = (left + span - 16, top - 18)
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
    noun = "leaf" if count == 1 else "leaves"
    words = f"{count} {noun} of {b} by {t}, {L} long, {held}."
    return svg.chart("The spring, to scale", words, parts, _HEIGHT)
