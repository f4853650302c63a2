"""Springs side by side, end to end and on a lever, as a sketch."""

from calculators.charts import svg
from calculators.units.quantities import System

TITLE = "The arrangement"
_MOST_DRAWN, _APART = 4, 26
_TOP, _FLOOR = 50, 150


def _spring(x: float, top: float, bottom: float, style: str = "curve") -> str:
    rise = (bottom - top - 12) / 6
    turns = "".join(f"l{side} {rise:.1f}" for side in (-18, 18, -18, 18, -18))
    return svg.path(f"M{x:.0f} {top}v6l9 {rise / 2:.1f}{turns}l9 {rise / 2:.1f}v6", style)


def picture(system: System, springs: int, stacked: bool, ratio: float, tyre: bool) -> svg.Chart:
    drawn, middle, parts = min(springs, _MOST_DRAWN), 150.0, []
    load = middle
    if ratio != 1:
        # The pivot is on the left. The lever is not to scale, so that the parts keep apart.
        middle, load = (140, 290) if ratio < 1 else (240, 110)
        parts += [
            svg.path(f"M30 {_TOP}H300", "curve"),
            svg.path(f"M30 {_TOP}l-9 16h18z", "dimension"),
        ]
        parts.append(svg.text(30, _TOP + 30, "Pivot"))
    left = middle - _APART * (drawn - 1) / 2
    right, joint = 2 * middle - left, (_TOP + _FLOOR) // 2 if stacked else _FLOOR
    for x in (left + _APART * n for n in range(drawn)):
        parts.append(_spring(x, _TOP, joint))
        if stacked:
            parts += [_spring(x, joint, _FLOOR, "curve thin"), svg.dot(x, joint, "mark")]
    ends = (f"M{left - 16:.0f} {y}H{right + 16:.0f}" for y in (_TOP, _FLOOR))
    parts.append(svg.path("".join(ends), "dimension"))
    parts.append(svg.path(f"M{load:.0f} {_TOP - 32}v30m-5-8 5 8 5-8", "dimension"))
    parts.append(svg.text(load, _TOP - 38, "Load"))
    count = "One spring" if springs == 1 else f"{springs} springs side by side"
    parts.append(svg.text(middle, _FLOOR + 18, count))
    words = count if springs == 1 else f"{count}, which add their rates"
    if stacked:
        parts.append(svg.text(right + 16, (joint + _FLOOR) / 2 + 4, "Second spring", "start"))
        each = "it" if springs == 1 else "each"
        words += f". A second spring stands end to end with {each}, and the two are softer"
    if ratio != 1:
        words += f". A spring moves {ratio:.3g} times as far as the load"
    return svg.chart(TITLE, f"{words}.{' The tyre is in line with it all.' * tyre}", parts, 180)
