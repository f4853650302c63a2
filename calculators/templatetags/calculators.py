"""Gives every page the list of calculators, also the error pages, which get no context."""

from collections.abc import Iterable, Mapping
from typing import Any

from django import template
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from calculators.catalog import CALCULATORS
from calculators.catalog.calculator import Calculator, Group
from calculators.presentation import _menu

register = template.Library()


@register.simple_tag
def all_calculators() -> Iterable[Calculator[Any]]:
    return CALCULATORS.values()


@register.simple_tag
def calculator_groups(carried: Mapping[str, str] | str = "") -> dict[str, list[_menu.Entry]]:
    """`carried` holds the address with the visitor's spring for each calculator that takes it."""
    return _menu.groups(carried if isinstance(carried, Mapping) else {})


@register.simple_tag
def site_menu(
    current: Calculator[Any] | str = "", carried: Mapping[str, str] | str = ""
) -> SafeString:
    """The prominent calculators, then all of them by group."""
    groups = calculator_groups(carried)
    entries = {entry.calculator.slug: entry for group in groups.values() for entry in group}
    prominent = [entries[slug] for slug in CALCULATORS if entries[slug].prominent]
    context = {"groups": groups, "prominent": prominent, "current": current}
    return render_to_string("calculators/menu.html", context)


@register.simple_tag
def icon(slug: str) -> SafeString:
    return render_to_string("calculators/icon.html", {"path": CALCULATORS[slug].listing.icon})


@register.simple_tag
def spring_tiles() -> list[_menu.Tile]:
    return _menu.tiles()


@register.simple_tag
def further_questions() -> dict[str, list[_menu.Entry]]:
    """Kept for other programs: the groups without the prominent and the other kinds of spring."""
    return {
        title: [entry for entry in entries if not entry.prominent]
        for title, entries in _menu.groups({}).items()
        if title != Group.OTHER
    }
