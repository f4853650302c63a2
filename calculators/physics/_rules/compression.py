"""The static strength of a compression spring, in work and at solid."""

from collections.abc import Callable
from enum import Enum, auto
from typing import Any, NamedTuple

from calculators.physics import coil, trade
from calculators.physics._rules import static
from calculators.physics._rules.elementwise import larger
from calculators.physics._rules.static import Strength
from calculators.physics._rules.verdict import Margin
from calculators.physics.arithmetic import at_least

Correction = Callable[[Any], Any]
"""A stress factor, from the spring index."""


class Basis(Enum):
    """Whose rule judges the stress."""

    AS_WOUND = auto()
    SET_REMOVED = auto()
    CATALOGUE = auto()


class Rule(NamedTuple):
    """How a static stress is judged. The shares are of the tensile strength."""

    basis: Basis
    share: float
    solid_share: float
    margin: Margin


def basis_for(by_catalogue: bool, set_removed: bool, is_traded: bool) -> Basis:
    """For one kind of wire. Catalogues rate only the wires that are traded."""
    if by_catalogue and is_traded:
        return Basis.CATALOGUE
    if set_removed:
        return Basis.SET_REMOVED
    return Basis.AS_WOUND


def correction_for(basis: Basis, as_wound: Correction = coil.wahl_factor) -> Correction:
    """The factor of the stress that is judged."""
    if basis is Basis.CATALOGUE:
        return coil.no_factor
    if basis is Basis.SET_REMOVED:
        # Removing the set takes the curvature out of the static stress.
        return coil.direct_shear_factor
    return as_wound


def margin_for(basis: Basis, asked: Margin) -> Margin:
    """A catalogue's rating needs no margin on top, unless one is required."""
    if basis is Basis.CATALOGUE and not asked.required:
        return Margin(1)
    return asked


def rule_for(basis: Basis, allowable_share: float, set_share: float, asked: Margin) -> Rule:
    """The two shares are the wire's own: as it is wound, and with the set removed."""
    margin = margin_for(basis, asked)
    if basis is Basis.CATALOGUE:
        return Rule(basis, trade.RATING, trade.COMPRESSION, margin)
    share = allowable_share
    if basis is Basis.SET_REMOVED:
        share = larger(set_share, allowable_share)
    return Rule(basis, share, share, margin)


def within_trade(is_traded: bool, Sut: float, plain_stress: float) -> bool:
    """Whether a stress without correction keeps to the makers' limit."""
    return is_traded & at_least(trade.COMPRESSION * Sut, plain_stress)


def in_work(rule: Rule, Sut: float, stress: float, within_trade: bool = False) -> Strength:
    """The stress has the factor of `correction_for`."""
    return static.judge(rule.share * Sut, stress, rule.margin, within_trade)


def at_solid(rule: Rule, Sut: float, stress: float) -> Strength:
    """It needs no margin. Many springs never go solid, so it never fails."""
    return static.judge(rule.solid_share * Sut, stress, Margin(1), within_trade=True)


def solid_is_only_advice(bears_solid_once_set: bool, works_off_solid: bool) -> bool:
    """Whether too high a stress at solid has no bearing on the spring's duty."""
    return bears_solid_once_set & works_off_solid
