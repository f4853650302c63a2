"""Keeps released names alive. Each now lives in its calculator's folder, as `MOVED` says.

They are looked up on first use, since the shared modules must not import the calculators.
"""

from collections.abc import Callable
from importlib import import_module
from typing import Any

_WITH_VARIABLES = (
    "compression_spring design_search extension_spring load_and_rate spring_constant torsion_spring"
)
MOVED = {
    "calculators.variables": [f"{name}._variables" for name in _WITH_VARIABLES.split()],
    "calculators.charts.frequencies": ["natural_frequency._chart", "modes._map"],
    "calculators.charts.mode_shapes": ["modes._shapes"],
    "calculators.charts.spring": ["spring_constant._drawing"],
}


def names_of(module: str) -> Callable[[str], Any]:
    """The `__getattr__` for a module that has lost names."""

    def find(name: str) -> Any:
        for place in () if name.startswith("_") else MOVED[module]:
            names = vars(import_module(f"calculators.catalog.{place}"))
            if name in names:
                return names[name]
        raise AttributeError(f"module {module!r} has no attribute {name!r}")

    return find
