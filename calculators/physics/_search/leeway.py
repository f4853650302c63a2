"""How far a stock part of the same wire and diameter may differ from a listed spring, and fit."""

from typing import NamedTuple

import numpy as np

from calculators.physics._search import limits
from calculators.physics._search.arrays import Designs
from calculators.physics._search.figures import rounded
from calculators.physics._search.shelf import Shelf
from calculators.physics._search.torsion import Torsion
from calculators.physics._search.wanted import Build
from calculators.physics._search.wires import Column

FIGURES = 4
_RUNGS = 32
_TO_THE_TOLERANCE = np.linspace(0, 1, _RUNGS + 1)[1:]
_TIMES_THE_LENGTH = 1 + np.geomspace(1e-3, 1, _RUNGS)


class Leeway(NamedTuple):
    """Each range holds while the other value is as listed."""

    lowest_rate: Column
    highest_rate: Column
    shortest: Column
    longest: Column


@np.errstate(divide="ignore", invalid="ignore")
def leeway(shelf: Shelf, designs: Designs, rate_unit: float, length_unit: float) -> Leeway:
    """Each spring is judged on four ladders of round values. The last rung that fits counts."""
    found, build, wanted = designs
    k = found.rate[:, None]
    L0 = found.free_length[:, None]
    softer, stiffer = (k + (end - k) * _TO_THE_TOLERANCE for end in wanted.rates)
    softer = np.minimum(rounded(softer, rate_unit, True, FIGURES), k)
    stiffer = np.maximum(rounded(stiffer, rate_unit, False, FIGURES), k)
    shorter = np.minimum(rounded(L0 / _TIMES_THE_LENGTH, length_unit, True, FIGURES), L0)
    longer = np.minimum(L0 * _TIMES_THE_LENGTH, getattr(wanted, "max_free_length", np.inf))
    longer = np.maximum(rounded(longer, length_unit, False, FIGURES), L0)
    rates = np.stack(np.broadcast_arrays(softer, stiffer, k, k))
    lengths = np.stack(np.broadcast_arrays(L0, L0, shorter, longer))

    places = np.broadcast_to(np.arange(len(k))[:, None], rates.shape).ravel()
    coils = found.springs.select(places)
    springs = wanted.wound(coils, wanted.count(coils, rates.ravel()))
    tension = np.broadcast_to(build.tension, len(k))[places]
    tried = wanted.judge(shelf, springs, Build(lengths.ravel(), tension))
    fits = np.logical_and.accumulate(limits.fitting(tried, wanted).reshape(rates.shape), axis=2)

    rates = np.where(fits, rates, k)
    lengths = np.where(fits, tried.free_length.reshape(rates.shape), L0)
    if isinstance(wanted, Torsion):  # its body is as long as its coils make it
        lengths = lengths[[2, 3, 1, 0]]
    return Leeway(rates[0].min(1), rates[1].max(1), lengths[2].min(1), lengths[3].max(1))
