"""The way around the site: the calculators by what people want, and where each leads next."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from calculators.catalog import CALCULATORS
from calculators.catalog.calculator import Calculator, Group, Likeness
from calculators.presentation import links
from calculators.units.quantities import SYSTEMS, System

_MOST_STEPS = 3


class Entry(NamedTuple):
    calculator: Calculator[Any]
    hint: str
    prominent: bool
    carried: str
    """The address that brings the visitor's spring along, if there is one."""


def groups(carried: Mapping[str, str]) -> dict[str, list[Entry]]:
    return {
        group.value: [
            Entry(each, each.listing.hint, each.listing.prominent, carried.get(slug, ""))
            for slug, each in CALCULATORS.items()
            if each.listing.group is group
        ]
        for group in Group
    }


def next_steps(slug: str, addresses: Mapping[str, str], first: str = "") -> list[tuple[str, str]]:
    """The names and addresses of the few that make most sense from here. The menu has the rest."""
    usual = CALCULATORS[slug].listing.next_steps.split()
    taking = [each for each in (first, *usual) if each in addresses]
    return [(CALCULATORS[each].name, addresses[each]) for each in taking[:_MOST_STEPS]]


class Tile(NamedTuple):
    spring: Likeness
    slug: str
    queries: dict[System, str]
    """None are needed for the example that a page opens on."""


def tiles() -> list[Tile]:
    """Plain coils come first, since most visitors have one."""
    ordered = sorted(CALCULATORS.values(), key=lambda each: each.listing.group is not Group.STRONG)
    return [
        Tile(
            spring,
            each.slug,
            {
                s: dict(links.examples(each.slug, s))[spring.example]
                for s in SYSTEMS
                if spring.example
            },
        )
        for each in ordered
        for spring in each.listing.springs
    ]
