"""A variable, and a value that remembers its variable."""

from typing import Self

from calculators.units import quantities as q
from calculators.units.quantities import Quantity


class Variable:
    def __init__(
        self,
        name: str,
        label: str,
        symbol: str,
        quantity: Quantity = q.NUMBER,
        topic: str = "",
        counts: str = "",
    ) -> None:
        """Its name is permanent in links and JSON. In a symbol, _ starts a subscript.

        `topic` heads its step in a long working; without one it follows the step before. `counts`
        is what it is a count of, such as “coil”, if a result should say so.
        """
        self.name, self.label, self.symbol, self.quantity = name, label, symbol, quantity
        self.topic, self.counts = topic, counts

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
