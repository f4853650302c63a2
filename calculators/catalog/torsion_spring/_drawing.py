"""A torsion spring from its end, with the moving leg at rest and at each working point."""

from cmath import exp
from collections.abc import Mapping
from math import pi

from calculators.charts import _wire, svg
from calculators.units.formatting import show
from calculators.units.quantities import ANGLE, System

_CENTRE = complex(180, 118)
_APART = 0.25
"""Legs closer than this, in radians, share one label."""


def draw(
    system: System,
    d: float,
    D: float,
    coils: float,
    legs: tuple[float, float],
    angles: Mapping[str, float],
    arbor: float | None,
) -> svg.Chart:
    held, moving = (leg or D for leg in legs)
    scale = 94 / (abs(complex(max(held, moving), D / 2)) + d / 2)
    wire = d * scale
    radius = D * scale / 2

    def leg(turn: complex, length: float) -> tuple[str, complex]:
        """From the coil along its tangent. The picture's y runs downward."""
        root, tip = (
            _CENTRE + (turn * complex(x * scale, -radius)).conjugate() for x in (0, length)
        )
        return f"M{root.real:.1f} {root.imag:.1f}L{tip.real:.1f} {tip.imag:.1f}", tip

    def circle(r: float) -> str:
        arc = f"a{r:.1f} {r:.1f} 0 1 0"
        return f"M{_CENTRE.real - r:.1f} {_CENTRE.imag}{arc} {2 * r:.1f} 0{arc} {-2 * r:.1f} 0"

    fixed, fixed_tip = leg(1, -held)
    at_rest = exp(2j * pi * coils)
    parts = [svg.path(circle(arbor * scale / 2), "support")] if arbor else []
    parts += _wire.strokes(fixed, wire, "wire far")
    labels = [(["Held"], fixed_tip)]

    def add_label(name: str, tip: complex) -> None:
        """Legs that lie close together share one."""
        near = (names for names, at in labels if abs(at - tip) < _APART * abs(tip - _CENTRE))
        if names := next(near, None):
            names.append(name.lower())
        else:
            labels.append(([name], tip))

    line, tip = leg(at_rest, moving)
    parts += _wire.strokes(circle(radius) + line, wire, "wire near")
    add_label("At rest", tip)
    for name, angle in angles.items():
        line, tip = leg(at_rest * exp(1j * angle), moving)
        parts += [svg.path(line, "curve second"), svg.dot(tip.real, tip.imag, "mark")]
        add_label(name, tip)
    for names, tip in labels:
        out = (tip - _CENTRE) / abs(tip - _CENTRE)
        at = tip + out * (wire / 2 + 9)
        anchor = "tag middle"
        if out.real > 0.4:
            anchor = "tag"
        elif out.real < -0.4:
            anchor = "tag end"
        for line_number, name in enumerate(names):
            parts.append(
                svg.text(
                    at.real,
                    at.imag + 4 + 13 * line_number * (1 if out.imag >= 0 else -1),
                    name.capitalize(),
                    anchor,
                )
            )

    words = (
        f"Wire {_wire.size(d, system)}, mean diameter {_wire.size(D, system)}, {coils:.4g} "
        "body coils."
    )
    if wound := [
        f"{show(angle, ANGLE, system, trim=True)} at {name.lower()}"
        for name, angle in angles.items()
    ]:
        words += f" The dashed leg is wound by {' and '.join(wound)}."
    if not all(legs):
        words += " A leg without a length is drawn with a typical one."
    return svg.chart("The spring, from its end", words, parts, 240)
