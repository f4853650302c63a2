"""Lift tables for the tests, and what their reader promises for any text at all."""

import numpy as np

from calculators.catalog.surge_response import _profile, _table
from calculators.physics import lift_table
from calculators.report import InputError
from tests.physics.chain import cam

PIECES = (
    *"0123456789,.;\t\n\r -+e()\"'#|°−",
    *("0,0\n", "mm", "in", "lift", "angle", "1e9", "1e-12", "360", "nan", "\0", _profile.MARK),
)


def lobe(step=1.0, peak=10.0, duration=140, end=None):
    """The angles and lifts of a 3-4-5 cam."""
    angles = np.arange(round((end or duration) / step) + 1) * step
    return angles, cam("polynomial", peak, duration / 360)(angles / 360)


def written(angles, lifts, row="{:g},{:.3f}", header="", newline="\n"):
    rows = (row.format(*pair) for pair in zip(angles, lifts, strict=True))
    return newline.join([header, *rows] if header else rows)


def spoilt(edits, cycle=360):
    """A sound table, with a piece written over each of these places."""
    text = written(*lobe(step=10, end=cycle), header="angle,lift")
    for place, piece, length in edits:
        place %= len(text) + 1
        text = text[:place] + PIECES[piece % len(PIECES)] + text[place + length % 16 :]
    return text


def check(text, said=_table.Reading()):  # noqa: B008 - a tuple
    """Either a refusal that names an input, or a finite lift that fits a link and comes back."""
    try:
        with np.errstate(all="raise", under="ignore"):
            packed = _table.packed(text, 360, said)
    except InputError as error:
        refusal = error
    else:
        table = _profile.unpack(packed)
        assert len(packed) <= 2300
        assert _table.packed(packed, 360, said) == packed
        found = lift_table.at_the_spring(table.spectrum, table.cutoff, 1, 0)
        assert np.isfinite(found.acceleration).all()
        assert found.peak >= 0.9 * table.peak or text.strip() == packed
        return
    assert refusal.name in ("lift_table", *_table.Reading._fields)
    assert len(str(refusal)) < 300
