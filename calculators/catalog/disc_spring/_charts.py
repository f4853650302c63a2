"""The force curve, one disc in section, and the stack."""

from calculators.catalog.disc_spring._stack import Point, Stack
from calculators.charts import _wire, svg
from calculators.charts.plot import Axis, Plot, steps
from calculators.physics import disc
from calculators.units import quantities as q
from calculators.units.formatting import show
from calculators.units.quantities import System

_CENTRE = 180
_MOST_DISCS = 60


def curve(system: System, stack: Stack, points: list[Point], friction: float) -> svg.Chart:
    usual = disc.USUAL_TRAVEL * stack.travel
    top = disc.loading_force(stack.force(stack.peak or stack.travel), friction)
    plot = Plot(
        Axis("Deflection", 0, stack.travel, q.LENGTH, system),
        Axis("Force", 0, top, q.FORCE, system),
    )
    line = [(s, stack.force(s)) for s in steps(0, stack.travel, 32)]
    plot.band(0, usual, "tolerance")
    plot.line(line)
    marks = [(at.name, float(at.deflection), "mark") for at in points if at.deflection is not None]
    marks.append(("Flat", stack.travel, "limit"))
    words = []
    for label, s, style in marks:
        plot.point(s, stack.force(s), label, style)
        words.append(
            f"{label}: {show(stack.force(s), q.FORCE, system, True)} at {_wire.size(s, system)}."
        )
    words.append("The band is the usual travel.")
    if friction:
        for name, force in (("Loading", disc.loading_force), ("Unloading", disc.unloading_force)):
            plot.line([(s, force(F, friction)) for s, F in line], "curve second", name)
        words.append("The dashed lines have friction.")
    return plot.chart("Force against deflection", " ".join(words))


def _disc(stack: Stack, scale: float, base: float, up: int) -> str:
    """Both halves of its section. Its rim rests on `base`, and `up` is 1 or −1."""
    De = scale * stack.sizes.outer_diameter
    Di = scale * stack.sizes.inner_diameter
    l0 = scale * stack.sizes.free_height
    t = scale * stack.t
    return "".join(
        f"M{_CENTRE + side * De / 2:.1f} {base:.1f}v{-up * t:.1f}"
        f"L{_CENTRE + side * Di / 2:.1f} {base - up * l0:.1f}v{up * t:.1f}z"
        for side in (-1, 1)
    )


def section(system: System, stack: Stack) -> svg.Chart:
    De = stack.sizes.outer_diameter
    Di = stack.sizes.inner_diameter
    l0 = stack.sizes.free_height
    scale = min(270 / De, 70 / l0)
    outer = scale * De / 2
    inner = scale * Di / 2
    t = scale * stack.t
    top = 62
    base = top + scale * l0
    left = _CENTRE - outer
    right = _CENTRE + outer
    middle = (inner + outer) / 2
    spots = {
        "I": (_CENTRE + inner, top, -8, -4),
        "II": (_CENTRE + inner, top + t, -10, 14),
        "III": (right, base, 13, 10),
        "OM": (_CENTRE + middle, (top + base - t) / 2, 6, -9),
    }
    symbol = "t′" if stack.sizes.reduced_thickness else "t"
    thickness = f"{symbol} = {_wire.size(stack.t, system)}"
    lines = f"M{left - 16:.0f} {top}h8m-4 0V{base:.1f}m-4 0h8"
    lines += f"M{_CENTRE - middle:.1f} {(top + base + t) / 2:.1f}V{base + 12:.1f}h6"
    lines += "".join(f"M{_CENTRE + side * inner:.1f} 20V{top - 3}" for side in (-1, 1))
    lines += "".join(f"M{x:.1f} {base + 3:.1f}v32" for x in (left, right))
    parts = [
        svg.path(f"M{_CENTRE} {top - 12}V{base + 4:.0f}", "centre"),
        svg.path(_disc(stack, scale, base, 1), "strip"),
        svg.path(lines, "dimension"),
        _wire.dimension_across(
            _CENTRE - inner, _CENTRE + inner, 20, f"Di = {_wire.size(Di, system)}"
        ),
        _wire.dimension_across(left, right, base + 34, f"De = {_wire.size(De, system)}"),
        svg.upright_text(left - 20, (top + base) / 2, f"l₀ = {_wire.size(l0, system)}"),
        svg.text(_CENTRE - middle + 9, base + 16, thickness, "tag"),
    ]
    for name, (x, y, across, down) in spots.items():
        parts += [
            svg.path(f"M{x:.1f} {y:.1f}h0", "dots"),
            svg.text(x + across, y + down, name, "tag middle"),
        ]
    words = (
        "The free height l₀ includes the thickness t. The dots are where the stresses are given."
    )
    return svg.chart("One disc, to scale", words, parts, round(base + 60))


def stacked(system: System, stack: Stack) -> svg.Chart:
    sizes = stack.sizes
    n = int(sizes.discs_parallel)
    i = int(sizes.discs_series)
    packs = min(i, max(_MOST_DISCS // n, 1))
    pack = stack.free_length / i
    scale = min(240 / sizes.outer_diameter, 190 / (packs * pack))
    bottom = 16 + scale * packs * pack
    discs = []
    for place in range(packs):
        up = -1 if place % 2 else 1
        rim = bottom - scale * pack * (place + (up < 0))
        discs += [_disc(stack, scale, rim - up * each * scale * stack.t, up) for each in range(n)]
    parts = [
        svg.path(f"M{_CENTRE} 6V{bottom + 10:.0f}", "centre"),
        svg.path("".join(discs), "strip"),
    ]
    noun = "disc" if n == 1 else "nested discs"
    words = f"{i} in series, of {n} {noun} each."
    if packs == i:
        edge = _CENTRE - scale * sizes.outer_diameter / 2 - 12
        parts += [
            svg.path(f"M{edge - 4:.0f} 16h8m-4 0V{bottom:.1f}m-4 0h8", "dimension"),
            svg.upright_text(
                edge - 8, (16 + bottom) / 2, f"L₀ = {_wire.size(stack.free_length, system)}"
            ),
        ]
    else:
        words += f" The first {packs} are drawn."
    return svg.chart("The stack, to scale", words, parts, round(bottom + 16))
