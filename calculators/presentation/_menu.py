"""The way around the site: the calculators by what people want, and where each leads next."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from calculators.catalog import CALCULATORS
from calculators.catalog.calculator import Calculator

PROMINENT = ("natural-frequency", "spring-constant", "critical-frequency", "surge", "rate-solver")
_GROUPS = {
    "How stiff is it?": {
        "spring-constant": "From its dimensions",
        "load-and-rate": "From loads and heights",
        "shaped-spring": "Cones, beehives, progressive coils",
    },
    "How fast can it go?": {
        "natural-frequency": "A mass bounces on it",
        "critical-frequency": "A machine works it back and forth",
        "surge": "A cam drives it, as on a valve",
        "modes": "It may sway sideways",
        "surge-response": "Valve float and stress at speed",
    },
    "Is it strong enough?": {
        "compression-spring": "Compression springs, in full",
        "extension-spring": "With its hooks",
        "torsion-spring": "With its legs and arbor",
    },
    "Find me one": {
        "rate-solver": "The rate, wire or coils that I need",
        "design-search": "Whole springs that fit",
    },
}
_NEXT = {
    "natural-frequency": "compression-spring extension-spring surge rate-solver load-and-rate",
    "spring-constant": "compression-spring extension-spring natural-frequency load-and-rate",
    "critical-frequency": "modes compression-spring natural-frequency load-and-rate",
    "surge": "surge-response modes compression-spring",
    "rate-solver": "compression-spring natural-frequency design-search load-and-rate",
    "load-and-rate": "natural-frequency design-search rate-solver",
    "modes": "surge-response compression-spring natural-frequency",
    "compression-spring": "modes surge-response shaped-spring",
    "extension-spring": "natural-frequency critical-frequency",
    "surge-response": "compression-spring modes load-and-rate",
}
_MOST_STEPS = 3


class Entry(NamedTuple):
    calculator: Calculator[Any]
    hint: str
    prominent: bool
    carried: str
    """The address that brings the visitor's spring along, if there is one."""


def groups(carried: Mapping[str, str]) -> dict[str, list[Entry]]:
    return {
        title: [
            Entry(CALCULATORS[slug], hint, slug in PROMINENT, carried.get(slug, ""))
            for slug, hint in hints.items()
            if slug in CALCULATORS
        ]
        for title, hints in _GROUPS.items()
    }


def next_steps(slug: str, addresses: Mapping[str, str]) -> list[tuple[str, str]]:
    """The names and addresses of the few that make most sense from here. The menu has the rest."""
    taking = [each for each in _NEXT.get(slug, "").split() if each in addresses]
    return [(CALCULATORS[each].name, addresses[each]) for each in taking[:_MOST_STEPS]]
