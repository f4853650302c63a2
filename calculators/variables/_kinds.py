"""A variable, and a value that remembers its variable."""

from calculators.units import quantities as q
from calculators.units.quantities import Quantity


class Known(float):
    """An SI value that remembers which variable it is, so that the working can name it."""

    __slots__ = ()
    variable: "Variable"


class Variable:
    """Its name is permanent in links, JSON and `data-result`. In a symbol, _ starts a subscript."""

    def __init__(self, name: str, label: str, symbol: str, quantity: Quantity = q.NUMBER) -> None:
        self.name, self.label, self.symbol, self.quantity = name, label, symbol, quantity
        # With a class for each variable, making a value costs no more than making a float.
        self.known: type[Known] = type(name, (Known,), {"__slots__": (), "variable": self})

    def __call__(self, value: float) -> Known:
        return self.known(value)
