"""A variable, and a value that remembers its variable."""

from dataclasses import dataclass
from typing import Self

from calculators.units import quantities as q
from calculators.units.quantities import Quantity


@dataclass(frozen=True)
class Variable:
    name: str
    """Permanent in links, JSON and `data-result`."""
    label: str
    symbol: str
    """A _ starts a subscript."""
    quantity: Quantity = q.NUMBER
    topic: str = ""
    """The heading over its step in a long working. Without one, it follows the step before."""
    counts: str = ""
    """What it is a count of, such as “coil”, if a result should say so."""

    def __call__(self, value: float) -> "Known":
        return Known(value, self)

    known = __call__  # kept for other programs


class Known(float):
    """An SI value that remembers which variable it is, so that the working can name it."""

    __slots__ = ("variable",)
    variable: Variable

    def __new__(cls, value: float, variable: Variable | None = None) -> Self:
        known = super().__new__(cls, value)
        if variable:
            known.variable = variable
        return known
