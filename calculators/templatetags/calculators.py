"""Gives every page the list of calculators, also the error pages, which get no context."""

from collections.abc import Iterable, Mapping
from functools import cache
from html import escape
from typing import Any

from django import template
from django.templatetags.static import static
from django.utils.safestring import SafeString

from calculators.catalog import CALCULATORS
from calculators.catalog.calculator import Calculator
from calculators.presentation import _markup, _menu

register = template.Library()
register.simple_tag(_markup.fields, name="input_fields")
register.simple_tag(_markup.control, name="control_attributes")
register.simple_tag(_markup.offers, name="offer_links")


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
    bar, panel = {}, []
    for title, entries in calculator_groups(carried).items():
        panel.append(f"<div><b>{title}</b>")
        for calculator, hint, prominent, address in entries:
            slug, name = calculator.slug, calculator.name
            link = (
                f'<a href="{escape(address or f"/{slug}/")}" data-calculator="{slug}"'
                + (" data-carries" if address else " data-keeps-units")
                + (' aria-current="page">' if calculator is current else ">")
            )
            if prominent:
                bar[slug] = f"{link}{name}</a>"
            panel.append(f"{link}{icon(slug)}<span>{name}<small>{hint}</small></span></a>")
        panel.append("</div>")
    return SafeString(
        f'<div class="wide-menu">{"".join([bar[slug] for slug in _menu.PROMINENT])}</div>'
        '<details class="all-menu"><summary><span class="long">All calculators</span>'
        f'<span class="short">Menu</span></summary><div>{"".join(panel)}'
        '<p class="help">A dot marks those that open with your spring.</p></div></details>'
    )


@register.simple_tag
@cache
def icon(slug: str) -> SafeString:
    address = static("icons.svg")
    return SafeString(f'<svg class="icon" aria-hidden="true"><use href="{address}#{slug}"/></svg>')
