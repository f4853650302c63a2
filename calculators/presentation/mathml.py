"""Typeset a formula by running it on symbols.

The function that computes a result is called once with `Term`s in place of floats. Their
arithmetic builds MathML, so the working cannot show another formula than the one that ran.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from math import isclose, pi
from typing import Union

_SUM, _PRODUCT, _COMPOUND, _ATOM = range(4)
_PI = '<mi mathvariant="normal">π</mi>'
Operand = Union["Term", float]


def symbol(name: str) -> str:
    """
    >>> symbol("N_a")
    '<msub><mi>N</mi><mtext>a</mtext></msub>'
    """
    letter, _, subscript = name.partition("_")
    identifier = f"<mi>{letter}</mi>"
    return f"<msub>{identifier}<mtext>{subscript}</mtext></msub>" if subscript else identifier


def _bracketed(inner: str) -> str:
    return f"<mrow><mo>(</mo>{inner}<mo>)</mo></mrow>"


@dataclass(frozen=True)
class Term:
    symbols: str
    numbers: str
    """The same expression, with {0}, {1}, … where the arguments' values go."""
    binding: int = _ATOM
    is_argument: bool = False

    def _within(self, binding: int) -> "Term":
        if self.binding >= binding:
            return self
        return Term(_bracketed(self.symbols), _bracketed(self.numbers))

    def _as_one(self) -> "Term":
        """A single element. An argument's value may be two, with its unit."""
        if self.binding < _COMPOUND:
            return Term(f"<mrow>{self.symbols}</mrow>", f"<mrow>{self.numbers}</mrow>")
        return Term(self.symbols, f"<mrow>{self.numbers}</mrow>") if self.is_argument else self

    def __add__(self, other: Operand) -> "Term":
        return _join("{}<mo>+</mo>{}", _SUM, self, _term(other))

    def __sub__(self, other: Operand) -> "Term":
        return _join("{}<mo>−</mo>{}", _SUM, self, _term(other)._within(_PRODUCT))

    def __neg__(self) -> "Term":
        return _join("<mo>−</mo>{}", _PRODUCT, self._within(_PRODUCT))

    def __mul__(self, other: Operand) -> "Term":
        left, right = self._within(_PRODUCT), _term(other)._within(_PRODUCT)
        gap = "<mo>×</mo>" if right.symbols.startswith("<mn>") else '<mspace width=".15em"/>'
        return Term(
            left.symbols + gap + right.symbols, f"{left.numbers}<mo>×</mo>{right.numbers}", _PRODUCT
        )

    def __truediv__(self, other: Operand) -> "Term":
        return _join("<mfrac>{}{}</mfrac>", _COMPOUND, self._as_one(), _term(other)._as_one())

    def __pow__(self, exponent: Operand) -> "Term":
        if exponent == 0.5:
            return _join("<msqrt>{}</msqrt>", _COMPOUND, self)
        if not isinstance(exponent, Term) and 0 < exponent < 1:
            degree = _term(round(1 / exponent))
            return _join("<mroot><mrow>{}</mrow>{}</mroot>", _COMPOUND, self, degree)
        # A value may have a unit, which the power must cover too.
        base = Term(self.symbols, _bracketed(self.numbers)) if self.is_argument else self
        pattern = "<msup>{}{}</msup>"
        return _join(pattern, _COMPOUND, base._within(_ATOM), _term(exponent)._as_one())

    def __radd__(self, other: float) -> "Term":
        return _term(other) + self

    def __rsub__(self, other: float) -> "Term":
        return _term(other) - self

    def __rmul__(self, other: float) -> "Term":
        return _term(other) * self

    def __rtruediv__(self, other: float) -> "Term":
        return _term(other) / self


def _join(pattern: str, binding: int, *parts: Term) -> Term:
    symbols, numbers = [part.symbols for part in parts], [part.numbers for part in parts]
    return Term(pattern.format(*symbols), pattern.format(*numbers), binding)


def _term(operand: Operand) -> Term:
    if isinstance(operand, Term):
        return operand
    # Python has folded 2 * pi and pi**2 into plain numbers by the time they arrive here.
    letter = Term(_PI, _PI)
    if operand == pi:
        return letter
    if isclose(operand, pi**2):
        return letter**2
    if isclose(operand, 4 * pi**2):
        return 4 * letter**2
    if isclose(operand, 2 * pi):
        return _join("{}{}", _PRODUCT, _term(2), letter)
    for denominator in (2, 4, 2 * pi):
        if isclose(operand, 1 / denominator):
            return _term(1) / denominator
    number = f"<mn>{operand:g}</mn>"
    return Term(number, number)


@cache
def typeset(formula: Callable[..., object], symbols: tuple[str, ...]) -> Term:
    term = formula(
        *(Term(symbol(name), f"{{{i}}}", is_argument=True) for i, name in enumerate(symbols))
    )
    assert isinstance(term, Term), formula
    return term
