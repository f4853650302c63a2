from calculators.physics import strength

STAINLESS = [(0.3e-3, 2.5e-3, 1867e6, 0.146), (2.5e-3, 5e-3, 2065e6, 0.263)]


def test_a_band_covers_its_ends_and_nothing_beyond():
    assert strength.band_for(STAINLESS, 0.3e-3) == STAINLESS[0]
    assert strength.band_for(STAINLESS, 5e-3) == STAINLESS[1]
    assert strength.band_for(STAINLESS, 0.299e-3) is None
    assert strength.band_for(STAINLESS, 5.001e-3) is None


def test_where_two_bands_meet_the_weaker_counts():
    # 1867 / 2.5^0.146 is 1633 MPa, and 2065 / 2.5^0.263 is 1623.
    assert strength.band_for(STAINLESS, 2.5e-3) == STAINLESS[1]


def test_rounding_in_a_switch_of_units_does_not_leave_a_band():
    assert strength.band_for(STAINLESS, 0.1968504 * 0.0254) == STAINLESS[1]
