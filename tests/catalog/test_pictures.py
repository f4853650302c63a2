import re
from xml.etree import ElementTree

import pytest

from tests.helpers import COIL, page

PICTURES = {
    "natural-frequency": ["Transmissibility"],
    "spring-constant": ["Force against deflection", "Energy against deflection"],
    "critical-frequency": ["Standing waves", "Allowed operating band"],
    "surge": ["Standing waves", "Allowed operating band"],
    "rate-solver": ["Rate against active coils"],
    "modes": ["Resonance map"],
    "extension-spring": ["Force against deflection", "Goodman diagram"],
    "compression-spring": ["Force against deflection", "Goodman diagram"],
}


def pictures(markup):
    found = map(
        ElementTree.fromstring,
        re.findall(r"<svg viewBox.*?</svg>", markup.partition('class="order"')[0]),
    )
    return {svg.get("aria-label").partition(".")[0]: svg for svg in found}


def reading(svg, x, y):
    """The values at a point of a plot, read off its ticks as a person would."""
    values = []
    for style, axis, at, offset in (("middle", "x", x, 0), ("end", "y", y, 4)):
        ticks = [
            (float(text.get(axis)) - offset, float(text.text))
            for text in svg.findall("text")
            if text.get("class") == style and re.fullmatch(r"[\d.]+", text.text)
        ]
        (start, low), (end, high) = ticks[0], ticks[-1]
        values.append(low + (high - low) * (at - start) / (end - start))
    return values


@pytest.mark.parametrize("slug", PICTURES)
def test_each_calculator_has_its_pictures(slug):
    assert {"The spring, to scale", *PICTURES[slug]} <= set(pictures(page(slug)))


@pytest.mark.parametrize(
    ("units", "labels", "solid"),
    [
        ("metric", {"Deflection, mm", "Force, N"}, [25, 819.5]),
        ("imperial", {"Deflection, in", "Force, lbf"}, [0.984, 184.2]),
    ],
)
def test_a_point_stands_where_the_axes_say(units, labels, solid):
    spring = {"wire_diameter": "5 mm", "coil_diameter": "30 mm", "free_length": "70 mm"}
    svg = pictures(page("spring-constant", **COIL | spring, units=units))[
        "Force against deflection"
    ]
    assert labels <= {text.text for text in svg.iter("text")}
    dot = svg.findall("circle")[-1]
    assert reading(svg, float(dot.get("cx")), float(dot.get("cy"))) == pytest.approx(
        solid, rel=0.01
    )


def test_the_coil_is_drawn_to_scale():
    svg = pictures(page("spring-constant", **COIL, free_length=70))["The spring, to scale"]
    wires = [path for path in svg if path.get("class") == "wire edge"]
    numbers = [float(n) for path in wires for n in re.findall(r"[\d.]+", path.get("d"))]
    across, up, wire = numbers[0::2], numbers[1::2], float(wires[0].get("stroke-width"))
    assert (max(up) - min(up)) / wire == pytest.approx(30 / 5, rel=0.01)
    assert (max(across) - min(across) + wire) / wire == pytest.approx(70 / 5, rel=0.01)


@pytest.mark.parametrize(("support", "far_end"), [("fixed-fixed", 0), ("fixed-free", 1)])
def test_the_standing_wave_follows_the_end_condition(support, far_end):
    svg = pictures(page("critical-frequency", **COIL, end_condition=support))["Standing waves"]
    wave = next(path for path in svg if path.get("class") == "curve").get("d")[1:].split()
    assert reading(svg, *map(float, wave[-2:])) == pytest.approx([7, far_end], abs=0.03)


def test_an_extension_spring_is_drawn_to_scale_and_its_line_starts_at_the_initial_tension():
    found = pictures(page("extension-spring"))
    wire = float(
        next(p for p in found["The spring, to scale"] if p.get("class") == "wire edge").get(
            "stroke-width"
        )
    )
    line = [p for p in found["The spring, to scale"] if p.get("class") == "dimension"][-1].get("d")
    start, end = map(float, re.match(r"M([\d.]+) .*H([\d.]+)", line).groups())
    assert (end - start) / wire == pytest.approx(78 / 2, rel=0.01)
    plot = found["Force against deflection"]
    curve = next(path for path in plot if path.get("class") == "curve").get("d")[1:].split()
    assert reading(plot, *map(float, curve[:2])) == pytest.approx([0, 20], abs=0.6)


def test_a_torsion_springs_leg_turns_by_the_working_angle():
    spring = {"wire_diameter": 2, "coil_diameter": 20, "body_coils": 5, "angle_2": 90}
    svg = pictures(page("torsion-spring", **spring))["The spring, from its end"]
    (leg,) = (path.get("d") for path in svg if path.get("class") == "curve second")
    x0, y0, x1, y1 = map(float, re.findall(r"[\d.]+", leg))
    # Whole turns leave the leg pointing to the right, so a quarter more points it up.
    assert (x1 - x0, y1 < y0) == (pytest.approx(0, abs=0.1), True)
