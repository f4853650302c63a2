"""A compression spring in section, dimensioned for a maker."""

from collections.abc import Mapping
from math import floor

from calculators.charts import svg

_WIDTH = 640
_LEFT = 70
_TOP = 44
_ROW = 26
_MOST_TURNS = 60


def draw(
    d: float,
    D: float,
    active: float,
    total: float,
    end_type: str,
    lengths: Mapping[str, float],
    outer: str,
    wire: str,
) -> svg.Chart:
    """`lengths` are labelled, and the longest is the free length."""
    L0 = max(lengths.values())
    scale = min(520 / L0, 210 / (D + d))
    ground = end_type.endswith("ground")
    # Grinding takes half a wire off each end.
    first = 0 if ground else d / 2
    closed = (total - active) / 2 if end_type.startswith("closed") else 0
    pitch = (L0 - 2 * first - 2 * closed * d) / (total - 2 * closed)

    def x(turn: float) -> float:
        apart = min(max(turn - closed, 0), total - 2 * closed)
        return _LEFT + scale * (first + apart * pitch + (turn - apart) * d)

    r = scale * d / 2
    right = _LEFT + scale * L0
    upper = _TOP + r
    lower = _TOP + r + scale * D
    bottom = lower + r
    halves = range(floor(2 * total) + 1)
    if total > _MOST_TURNS:
        halves = [*halves[:8], *halves[-8:]]  # type: ignore[assignment]
    centres = {half: (x(half / 2), lower if half % 2 else upper) for half in halves}
    behind = "".join(
        f"M{across + side:.1f} {y:.1f}L{centres[half + 1][0] + side:.1f} {upper:.1f}"
        for half, (across, y) in centres.items()
        if half % 2 and half + 1 in centres
        for side in (-r, r)
    )
    arc = f"a{r:.1f} {r:.1f} 0 1 0"
    circle = f"{arc} {2 * r:.1f} 0{arc} {-2 * r:.1f} 0"
    cut = "".join(f"M{across - r:.1f} {y:.1f}{circle}" for across, y in centres.values())
    # A nested picture clips what it holds, which grinds the ends flat.
    box = f"{_LEFT} 0 {right - _LEFT:.1f} {bottom + 2:.1f}"
    size = f'x="{_LEFT}" width="{right - _LEFT:.1f}" height="{bottom + 2:.1f}"'
    coils = svg.path(behind, "dimension") + svg.path(cut, "strip")
    parts = [
        f'<svg {size} viewBox="{box}">{coils}</svg>',
        svg.path(f"M{_LEFT - 12} {(upper + lower) / 2:.1f}H{right + 12:.1f}", "centre"),
    ]
    if ground:
        parts.append(
            svg.path(f"M{_LEFT} {_TOP}V{bottom:.1f}M{right:.1f} {_TOP}V{bottom:.1f}", "dimension")
        )

    edge = _LEFT - 30
    wire_x, _ = centres[2 if len(centres) > 2 else 0]
    lines = f"M{_LEFT - 4} {_TOP}H{edge - 5}m5 0V{bottom:.1f}m-5 0H{_LEFT - 4}"
    lines += f"M{wire_x:.1f} {_TOP}l12-20h10"
    parts += [
        svg.upright_text(edge - 7, (_TOP + bottom) / 2, outer),
        svg.text(wire_x + 26, _TOP - 16, f"Wire {wire}", "tag"),
    ]
    y = bottom
    for label, length in sorted(lengths.items(), key=lambda each: each[1]):
        y = y + _ROW
        end = _LEFT + scale * length
        lines += f"M{_LEFT} {y:.1f}H{end:.1f}m0 4V{bottom + 4:.1f}"
        parts.append(svg.text(_LEFT + 6, y - 5, label, "tag"))
    parts.insert(0, svg.path(f"{lines}M{_LEFT} {bottom + 4:.1f}V{y + 4:.1f}", "dimension"))
    title = "The spring in section"
    words = f"Outer diameter {outer}; {'; '.join(lengths)}."
    return svg.Chart(title, words, svg.picture(f"{title}. {words}", parts, _WIDTH, round(y + 10)))
