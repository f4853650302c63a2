"""A bar to scale, with its section enlarged beside it."""

from calculators.charts import _wire, svg
from calculators.units.quantities import System

_TITLE = "The bar, to scale"
_LEFT = 30
_WIDEST = 280
_RADIUS = 22


def _box(x: float, y: float, width: float, height: float) -> str:
    return f"M{x:.1f} {y:.1f}h{width:.1f}v{height:.1f}h{-width:.1f}z"


def _circle(x: float, y: float, r: float) -> str:
    arc = f"a{r:.1f} {r:.1f} 0 1 0"
    return f"M{x - r:.1f} {y:.1f}{arc} {2 * r:.1f} 0{arc} {-2 * r:.1f} 0"


def _section(system: System, d: float, b: float, x: float, y: float) -> list[str]:
    rings = _circle(x, y, _RADIUS) + (_circle(x, y, _RADIUS * b / d) if b else "")
    edge = x + _RADIUS + 8
    parts = [
        f'<path class="strip" fill-rule="evenodd" d="{rings}"/>',
        svg.path(f"M{edge - 4} {y - _RADIUS:.0f}h8m-4 0v{2 * _RADIUS}m-4 0h8", "dimension"),
        svg.text(edge + 8, y - 3 if b else y + 4, f"d = {_wire.size(d, system)}", "tag"),
    ]
    if b:
        parts.append(svg.text(edge + 8, y + 12, f"bore b = {_wire.size(b, system)}", "tag"))
    return parts


def twisted(system: System, d: float, b: float, L: float, arm: float | None) -> svg.Chart:
    """From above, clamped on the left."""
    scale = min(_WIDEST / L, 130 / (arm or d), 36 / d)
    thick = max(d * scale, 1)
    right = _LEFT + L * scale
    axis = 52 + thick / 2
    outline = _box(_LEFT, 52, L * scale, thick)
    below = axis + thick / 2 + 44
    parts = [
        svg.path(_box(_LEFT - 8, 42, 8, thick + 20), "support"),
        _wire.dimension_across(_LEFT, right, 12, f"L = {_wire.size(L, system)}"),
    ]
    words = "From above, clamped on the left and twisted on the right."
    if arm:
        tip = axis + arm * scale
        width = min(thick, 12)
        outline += _box(right, 52, width, tip - 52)
        edge = right + width + 10
        parts += [
            svg.path(f"M{edge - 4:.0f} {axis:.1f}h8m-4 0V{tip:.1f}m-4 0h8", "dimension"),
            svg.upright_text(edge + 16, (axis + tip) / 2, f"a = {_wire.size(arm, system)}"),
            svg.text(right + width / 2, tip + 18, "F", "tag middle"),
        ]
        words = "From above, clamped on the left. The force F lifts the end of the arm."
        below = max(below, tip + 4 if right > 210 else tip + 52)
    else:
        turn = f"M{right + 8:.0f} {axis - 20:.0f}a9 20 0 1 1 0 40m6-5-6 5 7 3"
        parts += [svg.path(turn, "curve"), svg.text(right + 24, axis + 4, "M", "tag")]
    parts.append(svg.path(outline, "strip"))
    parts += [svg.dot(right + width / 2, tip, "mark")] if arm else []
    parts += _section(system, d, b, _LEFT + _RADIUS, below)
    return svg.chart(_TITLE, f"{words} The section is enlarged.", parts, round(below + _RADIUS + 8))


def bent(system: System, d: float, b: float, L: float, centre_loaded: bool) -> svg.Chart:
    """From the side."""
    scale = min(_WIDEST / L, 36 / d)
    span = L * scale
    thick = max(d * scale, 1)
    top = 44
    left = 180 - span / 2
    bottom = top + thick
    if centre_loaded:
        supports = "".join(f"M{x:.1f} {bottom:.1f}l-6 11h12z" for x in (left, left + span))
        at = 180.0
        words = "On two supports, and loaded at the centre."
    else:
        supports = _box(left - 8, top - 12, 8, thick + 24)
        at = left + span
        words = "Clamped on the left, and loaded at its tip."
    parts = [
        svg.path(_box(left, top, span, thick), "strip"),
        svg.path(supports, "support"),
        svg.path(f"M{at:.1f} {top - 30}v28m-4-7l4 7 4-7", "curve"),
        svg.text(at - 16, top - 18, "F", "tag"),
        _wire.dimension_across(left, left + span, bottom + 24, f"L = {_wire.size(L, system)}"),
        *_section(system, d, b, 130, bottom + 80),
    ]
    return svg.chart(_TITLE, f"{words} The section is enlarged.", parts, round(bottom + 110))
