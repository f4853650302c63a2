"""Symbols that name another quantity than an input's own, though it is written in the same way."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from math import inf
from typing import NamedTuple

from calculators.physics import shaking
from calculators.units import quantities
from calculators.units._phrases import symbol_before
from calculators.units.fields import Unreadable
from calculators.units.formatting import typed, with_unit
from calculators.units.measures import Measure
from calculators.units.numbers import Fix, ReadError
from calculators.units.quantities import Quantity, System
from calculators.units.reading import read


class _Rival(NamedTuple):
    name: str
    converted: Callable[[float], float] | None = None
    """The input's value from this one's, both in SI."""
    quantity: Quantity = quantities.SHARE


def _each(symbols: str, rival: _Rival) -> dict[str, _Rival]:
    return dict.fromkeys(symbols.split(), rival)


_DECREMENT = "the logarithmic decrement"
_YOUNGS = {"E": _Rival("Young’s modulus")}
_SHEAR = {"G": _Rival("the shear modulus")}
_INNER = _each("Di di", _Rival("the inner diameter"))
_OUTER = _each("De Do Da", _Rival("the outer diameter"))
_PERIOD = {"T": _Rival("the period", lambda period: 1 / period, quantities.TIME)}
_RIVALS: dict[str, dict[str, _Rival]] = {
    "damping_ratio": {
        **_each("δ Δ Λ λ", _Rival(_DECREMENT, shaking.damping_from_decrement)),
        **_each("η eta tanδ", _Rival("the loss factor", lambda loss: loss / 2)),
        **_each("Q q", _Rival("the quality factor", lambda quality: 1 / (2 * quality))),
        **_each("ψ Ψ", _Rival("the specific damping capacity")),
        **_each("c C b", _Rival("the damping coefficient")),
    },
    "decay_ratio": {
        **_each("δ Δ Λ λ", _Rival(_DECREMENT)),
        **_each("ζ ξ", _Rival("the damping ratio")),
        "Q": _Rival("the quality factor"),
    },
    "target_isolation": _each("T TR Tr", _Rival("the transmissibility", lambda passed: 1 - passed)),
    "operating_frequency": _PERIOD,
    "target_frequency": _PERIOD,
    "measured_frequency": _PERIOD,
    "shear_modulus": _YOUNGS,
    "youngs_modulus": _SHEAR,
    "tensile_strength": {
        **_each("τ Ssu Ssy", _Rival("a shear stress")),
        **_each("Sy σy Re Rp", _Rival("the yield strength")),
    },
    "density": {"γ": _Rival("the weight of a volume")},
    "coil_diameter": {"C": _Rival("the spring index")},
    "outer_diameter": _INNER,
    "max_outer_diameter": _INNER,
    "inner_diameter": _OUTER,
    "min_inner_diameter": _OUTER,
    "free_length": _each("Ls Lc Hs", _Rival("the solid length")),
    "solid_length": _each("L0 Lf", _Rival("the free length")),
}
_FIGURES = 1e-4


def refuse(name: str, text: str, measure: Measure, system: System) -> None:
    """Raises Unreadable if the symbol in the text names something else than this input."""
    symbol, rest = symbol_before(text)
    rivals = _RIVALS.get(name.removeprefix("second_"), {})
    if rival := rivals.get(symbol.replace("_", "").replace(" ", "")):
        message = f"“{symbol}” stands for {rival.name}, which this input does not take."
        raise Unreadable(message, _fixes(rival, rest, measure, system))


def _fixes(rival: _Rival, text: str, measure: Measure, system: System) -> list[Fix]:
    any_size = replace(measure, quantity=rival.quantity, low=1e-12, high=inf, zero=False)
    unit = measure.quantity.own[system]
    with suppress(ReadError):
        if rival.converted:
            value = rival.converted(read(text, any_size, system))
            converted = with_unit(typed(value, unit, _FIGURES), unit)
            return [Fix(f"Convert it to {converted}", converted)] if measure.holds(value) else []
    return []
