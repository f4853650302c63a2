"""The sweep's choice of speeds, against very many even ones."""

import numpy as np
import pytest
from pytest import approx

from calculators.physics import lift, sweep
from calculators.physics.response import Sampling, Train


@pytest.mark.parametrize(
    ("law", "share", "damping", "top"),
    [("polynomial", 0.3, 0.005, 58), ("harmonic", 0.4, 0.02, 90), ("cycloidal", 0.15, 0.01, 33)],
)
def test_no_peak_and_no_band_is_missed(law, share, damping, top):
    train = Train(26e3, 435, damping, 250, 0.09, lift.by_law(law, 0.01, share))
    found = sweep.survey(train, [top / 2, top], top, solid=560).sweep
    dense = sweep.extremes(train, np.linspace(top / 2, top, 1500), Sampling(1440, 240))
    assert found.peak.max() == approx(dense.peak.max(), rel=0.003)
    assert found.contact.min() == approx(dense.contact.min(), abs=0.003 * dense.peak.max())
    for ours, theirs in ((found.contact, dense.contact), (560 - found.peak, 560 - dense.peak)):
        first = dense.frequency[theirs < 0][0]
        assert sweep.bands(found.frequency, ours)[0][0] == approx(first, rel=0.002)


def test_bands_end_where_the_margin_crosses_zero_or_the_range_ends():
    margin = np.array([-1.0, 3, 1, -1, 1, -3])
    assert sweep.bands(np.arange(6.0), margin) == [(0, 0.25), (2.5, 3.5), (4.25, 5)]


def test_an_abrupt_lift_is_sampled_more_finely():
    def angles(share):
        train = Train(26e3, 435, 0.02, 250, 0, lift.by_law("harmonic", 0.01, share))
        return sweep.survey(train, [1, 5], 5).sampling.angles

    assert angles(0.03) > angles(0.4)
