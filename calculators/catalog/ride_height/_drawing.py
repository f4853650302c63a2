"""The travel as a bar, with the sags and their targets on it, before and after a change."""

from calculators.catalog.ride_height._outcome import Stance
from calculators.catalog.ride_height._target import Target
from calculators.charts import _wire, svg
from calculators.units.quantities import System

TITLE = "The travel"
_LEFT = 12
_WIDE = 336
_THICK = 18
_GAP = 10
_LINE = 14
_LETTER = 6.2
"""The mean width of one in a label."""
_OPEN_END = 1.8
"""Without the travel, the bar is so many times the largest sag."""


def bars(
    system: System, stances: dict[str, Stance], target: Target, travel: float | None
) -> svg.Chart:
    goals = {"Laden target": target.target_sag, "Unladen target": target.target_unladen_sag}
    sags = [sag for stance in stances.values() for sag in (stance.sag, stance.unladen_sag)]
    whole = travel or _OPEN_END * max(0.001, *(x or 0 for x in (*sags, *goals.values())))

    def place(length: float) -> float:
        return _LEFT + _WIDE * min(max(length, 0) / whole, 1)

    parts = []
    labels = []
    tops: list[int] = []
    bottom = -_GAP
    for caption, stance in stances.items():
        marks = (("Laden", stance.sag), ("Unladen", stance.unladen_sag))
        known = [(name, max(sag, 0)) for name, sag in marks if sag is not None]
        labels.append(svg.text(_LEFT, bottom + _GAP + 11, caption, "tag caption"))
        top = bottom + _GAP + (len(known) + 1) * _LINE + 3
        bottom = top + _THICK
        tops.append(top)
        parts.append(_box(_LEFT + _WIDE, top, "unseated"))
        for line, (name, sag) in enumerate(known):
            x = place(sag)
            y = top - 5 - line * _LINE
            parts.append(_box(x, top, "where-fail" if sag >= whole else "tolerance"))
            parts.append(svg.path(f"M{x:.1f} {y - 9}V{bottom}", "curve"))
            labels.append(_label(x, y, f"{name} {_wire.size(sag, system)}"))

    aimed = [(name, goal) for name, goal in goals.items() if goal is not None]
    for line, (name, goal) in enumerate(aimed, start=1):
        x = place(goal)
        y = bottom + line * _LINE
        crossings = "".join(f"M{x:.1f} {top}v{_THICK}" for top in tops)
        parts.append(svg.path(f"{crossings}V{y + 2}", "aim"))
        labels.append(_label(x, y, f"{name} {_wire.size(goal, system)}"))

    foot = bottom + len(aimed) * _LINE + 16
    labels.append(svg.text(_LEFT, foot, "← Topped out", "start"))
    end = f"Bottomed at {_wire.size(travel, system)} →" if travel else "More travel →"
    labels.append(svg.text(_LEFT + _WIDE, foot, end, "end"))
    words = "The shaded part is the sag, and the rest is left for bumps."
    return svg.chart(TITLE, words, [*parts, *labels], foot + 6)


def _box(right: float, top: float, style: str) -> str:
    return svg.path(f"M{_LEFT} {top}H{right:.1f}v{_THICK}H{_LEFT}z", style)


def _label(x: float, y: float, words: str) -> str:
    if x + _LETTER * len(words) > _LEFT + _WIDE:
        return svg.text(x - 5, y, words, "tag end")
    return svg.text(x + 5, y, words, "tag")
