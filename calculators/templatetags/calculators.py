"""Gives every page the list of calculators, also the error pages, which get no context."""

from collections.abc import Iterable
from typing import Any

from django import template

from calculators.catalog import CALCULATORS
from calculators.catalog.calculator import Calculator

register = template.Library()


@register.simple_tag
def all_calculators() -> Iterable[Calculator[Any]]:
    return CALCULATORS.values()
