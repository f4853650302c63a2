"""The pieces that every picture is made of."""

from collections.abc import Iterable, Sequence
from html import escape
from typing import TYPE_CHECKING, NamedTuple

from django.utils.safestring import SafeString

if TYPE_CHECKING:
    from calculators.charts.plot import Plot

WIDTH = 360


class Chart(NamedTuple):
    title: str
    description: str
    """The caption, and the text alternative."""
    svg: SafeString
    kind: str = "plot"
    plots: "tuple[Plot, ...]" = ()
    """What it was drawn from, if it has axes. Several share their horizontal one."""
    panels: tuple[tuple[str, str], ...] = ()
    """If it is a list of small pictures, each one's SVG and caption."""


def chart(
    title: str,
    description: str,
    parts: Iterable[str],
    height: int = 230,
    plots: "tuple[Plot, ...]" = (),
) -> Chart:
    drawn = picture(f"{title}. {description}", parts, WIDTH, height)
    return Chart(title, description, drawn, "plot", plots)


def picture(alternative: str, parts: Iterable[str], width: int, height: int) -> SafeString:
    return SafeString(
        f'<svg viewBox="0 0 {width} {height}" role="img" aria-label="{escape(alternative)}">'
        f"{''.join(parts)}</svg>"
    )


def path(data: str, style: str) -> str:
    return f'<path class="{style}" d="{data}"/>'


def points(across: Sequence[float], up: Sequence[float], pattern: str = "%.1f %.1f ") -> str:
    """The pattern, filled in for each pair of numbers."""
    return "".join(pattern % pair for pair in zip(across, up, strict=True)).rstrip()


def text(x: float, y: float, words: str, style: str = "middle") -> str:
    return f'<text class="{style}" x="{x:.0f}" y="{y:.0f}">{escape(words)}</text>'


def upright_text(x: float, y: float, words: str) -> str:
    return f'<g transform="translate({x:.0f} {y:.0f}) rotate(-90)">{text(0, 0, words)}</g>'


def dot(x: float, y: float, style: str) -> str:
    return f'<circle class="{style}" cx="{x:.1f}" cy="{y:.1f}" r="3.5"/>'
