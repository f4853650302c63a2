"""The pair's force curve, and the two springs to scale."""

from collections.abc import Sequence
from typing import NamedTuple

from calculators.catalog.spring_pair._line import Line, Point
from calculators.catalog.spring_pair._spring import Spring
from calculators.charts import _wire, loads, spring, svg
from calculators.charts.plot import Axis, Plot
from calculators.physics import loading
from calculators.units import quantities as q
from calculators.units.formatting import show
from calculators.units.quantities import System

_MIDDLE = 104
_HEIGHT = 250


class _Mark(NamedTuple):
    label: str
    deflection: float
    style: str = "mark"


def curve(
    system: System, line: Line, points: list[Point], starts: Sequence[tuple[Spring, float]]
) -> svg.Chart:
    """`starts` has each nested spring, with the deflection at which it touches."""
    bends = [float(line.knee.deflection)] if line.knee else []
    marks = [_Mark("Knee", x) for x in bends]
    marks += [_Mark(at.name, at.deflection) for at in points]
    if line.travel:
        marks.append(_Mark("Solid", line.travel, "limit"))
    reaches = [mark.deflection for mark in marks]
    if not line.travel:
        reaches += [1.5 * x for x in bends]
    end = max(reaches, default=0) or loads.USUAL_REACH
    solid = line.travel or end
    plot = Plot(
        Axis("Deflection", 0, end, q.LENGTH, system),
        Axis("Force", 0, line.force(end), q.FORCE, system),
    )
    plot.line((x, line.force(x)) for x in (0, *bends, solid))
    if solid < end:
        plot.line([(x, line.force(x)) for x in (solid, end)], "curve beyond", "Force past solid")
    words = []
    for label, x, style in marks:
        plot.point(x, line.force(x), label, style)
        force = show(line.force(x), q.FORCE, system, True)
        deflection = _wire.size(x, system)
        words.append(f"{label}: {force} at {deflection}.")
    for (each, start), style in zip(starts, ("curve second", "curve third"), strict=False):
        plot.line([(start, 0), (solid, loading.force(each.rate, solid - start))], style, each.name)
    if starts:
        words.append("The first spring’s share is dashed, and the second’s dotted.")
    return plot.chart("Force against deflection", " ".join(words) or "The line has no knee.")


class _Drawn(NamedTuple):
    d: float
    D: float
    active: float
    total: float
    length: float


def _sizes(springs: Sequence[Spring], nested: bool) -> list[_Drawn]:
    """A spring without dimensions gets typical ones, which suit the other."""
    length = max(each.free_length or 0 for each in springs) or 0.1
    known = [each.body.mean_diameter for each in springs if each.body]
    drawn = []
    for each in springs:
        if body := each.body:
            drawn.append(
                _Drawn(
                    d=body.wire_diameter,
                    D=body.mean_diameter,
                    active=body.active_coils,
                    total=body.shape.total_coils,
                    length=body.free_length,
                )
            )
            continue
        D = known[0] if known else 0.45 * length
        L0 = each.free_length or length
        if nested and each.place:
            D *= 0.68
        elif nested and known:
            D *= 1.45
        drawn.append(_Drawn(min(D / 8, (each.solid_length or L0 / 2) / 7), D, 5, 7, L0))
    return drawn


def drawing(system: System, springs: Sequence[Spring], step: float | None) -> svg.Chart:
    """A side view of both, unloaded. Stacked springs have no `step`."""
    sizes = _sizes(springs, step is not None)
    starts = (0, sizes[0].length) if step is None else (max(-step, 0), max(step, 0))
    length = max(start + each.length for start, each in zip(starts, sizes, strict=True))
    scale = min(250 / length, 130 / max(each.D + each.d for each in sizes))
    left = 180 - scale * length / 2
    half = scale * max(each.D + each.d for each in sizes) / 2
    right = left + scale * length
    parts = [svg.path(f"M{left - 8:.0f} {_MIDDLE}H{right + 8:.0f}", "centre")]
    wires = []
    words = []
    for each, size, start in zip(springs, sizes, starts, strict=True):
        n = each.place
        begin = left + scale * start
        wires.append(_coil(size, begin, scale, n))
        if each.body:
            parts += _diameters(system, size, scale, n, right if n else left, begin, half)
        if each.free_length:
            y = _MIDDLE + half + 12 + 30 * n
            label = f"{('First', 'Second')[n]}: {_wire.size(size.length, system)}"
            parts.append(_wire.dimension_across(begin, begin + scale * size.length, y, label))
        if not (each.body and each.free_length):
            words.append(f"The {each.name.lower()}’s coils are only typical.")
        elif size.total > _wire.MOST_TURNS:
            words.append(f"Of the {each.name.lower()}, {_wire.MOST_TURNS} turns are drawn.")
    if step:
        radius = min(scale * (each.D + each.d) / 2 for each in sizes)
        block = f"h{scale * abs(step):.1f}v{2 * radius:.1f}H{left:.1f}z"
        parts.append(svg.path(f"M{left:.1f} {_MIDDLE - radius:.1f}{block}", "support"))
        words.append(f"The block is the seat step of {_wire.size(abs(step), system)}.")
    inner, outer = (wires[n] for n in sorted((0, 1), key=lambda n: sizes[n].D))
    parts += [outer[0], *inner, outer[1]]
    caption = " ".join(["Unloaded, with mean diameters. The second spring is tinted.", *words])
    return svg.chart("The springs, to scale", caption, parts, _HEIGHT)


def _coil(size: _Drawn, begin: float, scale: float, n: int) -> list[str]:
    """Its far and its near half. The second is wound the other way."""
    along = spring.winding(*size)
    wire = scale * size.d
    count = min(size.total, _wire.MOST_TURNS)
    radius = scale * size.D / 2 * (-1) ** n
    strokes = _wire.turns(
        lambda t: begin + wire / 2 + scale * along(t), count, _MIDDLE, radius, wire
    )
    halves = "".join(strokes[:2]), "".join(strokes[2:])
    return [f'<g class="tinted">{each}</g>' if n else each for each in halves]


def _diameters(
    system: System, size: _Drawn, scale: float, n: int, side: float, begin: float, half: float
) -> list[str]:
    """The first spring's stand on the left, and the second's on the right."""
    outward = 1 if n else -1
    radius = scale * size.D / 2
    wire = scale * size.d
    edge = side + 16 * outward
    top = _MIDDLE - half - 12
    tip = begin + scale * size.length - wire / 2 if n else begin + wire / 2
    lines = f"M{edge - 5:.0f} {_MIDDLE - radius:.1f}h10m-5 0v{2 * radius:.1f}m-5 0h10"
    lines += f"M{tip:.1f} {_MIDDLE - radius - wire / 2:.1f}V{top:.1f}"
    return [
        svg.path(lines, "dimension"),
        svg.upright_text(edge + (17 if n else -9), _MIDDLE, f"D = {_wire.size(size.D, system)}"),
        svg.text(tip, top - 4, f"d = {_wire.size(size.d, system)}", "tag" if n else "tag end"),
    ]
