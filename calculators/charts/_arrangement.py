"""Springs side by side, end to end and on a lever, as a sketch."""

from calculators.charts import svg
from calculators.units.quantities import System

TITLE = "The arrangement"
_MOST_DRAWN = 4
_SPACING = 26
_TOP = 50
_FLOOR = 150


def _spring(x: float, top: float, bottom: float, style: str = "curve") -> str:
    rise = (bottom - top - 12) / 6
    turns = "".join(f"l{side} {rise:.1f}" for side in (-18, 18, -18, 18, -18))
    return svg.path(f"M{x:.0f} {top}v6l9 {rise / 2:.1f}{turns}l9 {rise / 2:.1f}v6", style)


def picture(system: System, springs: int, stacked: bool, ratio: float, tyre: bool) -> svg.Chart:
    parts = []
    # Where the middle of the springs and the load stand, from the left.
    middle = 150
    load = middle
    if ratio != 1:
        # The pivot is on the left. The lever is not to scale, so that the parts keep apart.
        if ratio < 1:
            middle = 140
            load = 290
        else:
            middle = 240
            load = 110
        parts.append(svg.path(f"M30 {_TOP}H300", "curve"))
        parts.append(svg.path(f"M30 {_TOP}l-9 16h18z", "dimension"))
        parts.append(svg.text(30, _TOP + 30, "Pivot"))

    drawn = min(springs, _MOST_DRAWN)
    left = middle - _SPACING * (drawn - 1) / 2
    right = 2 * middle - left
    joint = (_TOP + _FLOOR) // 2 if stacked else _FLOOR
    for n in range(drawn):
        x = left + _SPACING * n
        parts.append(_spring(x, _TOP, joint))
        if stacked:
            parts.append(_spring(x, joint, _FLOOR, "curve thin"))
            parts.append(svg.dot(x, joint, "mark"))

    ends = (f"M{left - 16:.0f} {y}H{right + 16:.0f}" for y in (_TOP, _FLOOR))
    parts.append(svg.path("".join(ends), "dimension"))
    parts.append(svg.path(f"M{load:.0f} {_TOP - 32}v30m-5-8 5 8 5-8", "dimension"))
    parts.append(svg.text(load, _TOP - 38, "Load"))
    parts.append(svg.text(middle, _FLOOR + 18, _count(springs)))
    if stacked:
        parts.append(svg.text(right + 16, (joint + _FLOOR) / 2 + 4, "Second spring", "start"))
    return svg.chart(TITLE, _description(springs, stacked, ratio, tyre), parts, 180)


def _count(springs: int) -> str:
    if springs == 1:
        return "One spring"
    return f"{springs} springs side by side"


def _description(springs: int, stacked: bool, ratio: float, tyre: bool) -> str:
    if springs == 1:
        sentences = [f"{_count(springs)}."]
    else:
        sentences = [f"{_count(springs)}, which add their rates."]
    if stacked:
        each = "it" if springs == 1 else "each"
        sentences.append(f"A second spring stands end to end with {each}, and the two are softer.")
    if ratio != 1:
        sentences.append(f"A spring moves {ratio:.3g} times as far as the load.")
    if tyre:
        sentences.append("The tyre is in line with it all.")
    return " ".join(sentences)
