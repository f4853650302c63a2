"""The calculators. A folder here with a `CALCULATOR` gets its page, widget, JSON and menu entry."""

from importlib import import_module
from pkgutil import iter_modules
from typing import Any

from calculators.catalog.calculator import Calculator

_FOLDERS = [
    import_module(f"{__name__}.{each.name}") for each in iter_modules(__path__) if each.ispkg
]
_FOUND = [folder.CALCULATOR for folder in _FOLDERS if hasattr(folder, "CALCULATOR")]

CALCULATORS: dict[str, Calculator[Any]] = {
    each.slug: each for each in sorted(_FOUND, key=lambda each: each.listing.place)
}
