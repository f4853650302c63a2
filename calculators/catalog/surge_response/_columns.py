"""Which columns of a table are its angle and its lift, and in which unit. In doubt, it asks."""

import re
from math import isclose
from typing import NamedTuple

import numpy as np

from calculators.catalog.surge_response._cells import Cells, fault
from calculators.physics.lift import Array
from calculators.report import InputError, Missing, Offer
from calculators.units import quantities


class TableUnit(NamedTuple):
    label: str
    symbol: str
    words: str
    """A pattern for how a heading names it."""
    likely: tuple[float, float]
    """The peak lifts that people write in it."""
    believed: tuple[float, float] | None = None
    """Those for which a heading is believed, if they differ."""

    @property
    def size(self) -> float:
        return quantities.unit(quantities.LENGTH.sizes, self.symbol).size


UNITS = {
    "mm": TableUnit("Millimetres", "mm", r"mm|millimet\w+", (0.02, 100)),
    # As a word, “in” is followed by another: “lift in mm”. It may also stand for intake.
    "in": TableUnit("Inches", "in", r"in(?! *[^\W\d])|inch|inches|zoll", (0.04, 4), (0.04, 2)),
    "thou": TableUnit("Thousandths of an inch", "mil", r"thou\w*|mils?", (40, 4000)),
    "m": TableUnit("Metres", "m", r"m|met(?:er|re)s?", (0.0005, 0.1)),
    "cm": TableUnit("Centimetres", "cm", r"cm", (0, 0), (0.05, 10)),
    "um": TableUnit("Micrometres", "µm", r"[µμu]m|microns?|micromet\w+", (1000, 100_000)),
}
DOUBTFUL, SHARE, AS_SHARE = "?", "%", "share"
"""What a heading may name in place of a unit, and the choice for a share of the peak."""
CRANK, CAM = "crank", "cam"
SHAFTS = ("", CRANK, CAM)
_SHAFT_WORDS = {
    CRANK: re.compile(r"crank|kurbel|vilebrequin|cigüeñal|\b(?:deg)?(?:cad?|kw|[ab]tdc)\b"),
    CAM: re.compile(r"\bcam(?:shaft)?[ (]*(?:ang|deg|°)|nockenw|\bnw\b|\bdeg\w* cam\b"),
}
_SHARE = re.compile(r"%|percent|share|fraction|normali[sz]ed|relative", re.IGNORECASE)
_ANGLE = re.compile(r"angle|deg|°|winkel|grad|theta", re.IGNORECASE)
_DERIVED = re.compile(r"vel|acc|jerk|geschw|beschl|/", re.IGNORECASE)
_LIFT = re.compile(r"lift|hub|levée|alzata", re.IGNORECASE)
_THOUSANDTHS = re.compile(r"thousandths of an inch|(?:1/1000|0?[.,]001) ?in(?:ch)?\b")


def choose(cells: Cells, angle: float | None, lift: float | None) -> tuple[int, int]:
    """The places of the two columns. Those that were asked for count from 1."""
    # A column that was asked for may be much shorter than the table.
    wanted = [int(n) - 1 for n in (angle, lift) if n]
    places = {*_with_numbers(cells), *(i for i in wanted if np.isfinite(cells.sample[:, i]).any())}
    columns = {i: cells.sample[np.isfinite(cells.sample[:, i]), i] for i in sorted(places)}
    if len(columns) < 2:
        raise fault("The rows do not line up in columns. Give an angle and a lift in each.")
    for name, asked in (("angle_column", angle), ("lift_column", lift)):
        if asked and int(asked) - 1 not in columns:
            offer = Offer("Find the column", {name: ""})
            raise InputError(name, f"The table has no numbers in column {asked:g}.", [offer])
    if angle and angle == lift:
        raise InputError("lift_column", "The angle and the lift cannot be one column.")

    free = [i for i in columns if i + 1 != lift]
    rising = [i for i in free if _rises(columns[i])] or free[:1]
    across = int(angle) - 1 if angle else _one_of(cells, rising, _ANGLE, "angle")
    if lift:
        return across, int(lift) - 1
    others = [i for i in columns if i != across]
    lobes = [i for i in others if _is_lobe(columns[i]) and not _DERIVED.search(cells.headings[i])]
    return across, _one_of(cells, lobes or others, _LIFT, "lift")


def _with_numbers(cells: Cells) -> list[int]:
    return [int(i) for i in np.flatnonzero(np.isfinite(cells.sample).mean(axis=0) > 0.5)]


def _rises(column: Array) -> bool:
    """Nearly always, so that a row out of order is found later, and named."""
    return bool(np.count_nonzero(np.diff(column) > 0) > 0.8 * (len(column) - 1))


def _is_lobe(column: Array) -> bool:
    low, high = column.min(), column.max()
    return bool(-0.1 * high <= low < high) and not _rises(column)


def _one_of(cells: Cells, places: list[int], words: re.Pattern[str], what: str) -> int:
    named = [i for i in places if words.search(cells.headings[i])]
    if len(places) == 1 or len(named) == 1:
        return (named or places)[0]
    offers = [
        Offer(
            f"Column {i + 1}: {cells.headings[i][:30]}".rstrip(": "), {f"{what}_column": f"{i + 1}"}
        )
        for i in places
    ]
    numbers = " or ".join(str(i + 1) for i in places)
    raise InputError(f"{what}_column", f"Which column is the {what}: {numbers}?", offers)


def named_shaft(cells: Cells, column: int) -> str:
    """The shaft that the angles' heading names, or else the title."""
    for words in (cells.headings[column], cells.title):
        found = [shaft for shaft, named in _SHAFT_WORDS.items() if named.search(words.lower())]
        if len(found) == 1:
            return found[0]
    return ""


def named_unit(cells: Cells, column: int, peak: float) -> str:
    """The unit that the lift's heading names. Further columns aside, a title may name it."""
    if found := _unit_in(cells.headings[column]):
        return found
    if _SHARE.search(cells.headings[column]):
        return SHARE
    found = _unit_in(cells.title) if len(_with_numbers(cells)) == 2 else ""
    # The M of “Cam M 20” would make a lift of 10 m.
    return found if not found or found in _likely(peak) else DOUBTFUL


def _unit_in(words: str) -> str:
    # A unit behind a number belongs to that number: “base circle 30 mm”.
    words = re.sub(r"\d ?[^\W\d]+", "", _THOUSANDTHS.sub("thou", words.lower()))
    found = [
        name
        for name, unit in UNITS.items()
        if re.search(rf"(?<!\w)(?:{unit.words})(?![\w/])", words)
    ]
    return found[0] if len(found) == 1 else ""


def _likely(peak: float) -> list[str]:
    return [name for name, each in UNITS.items() if each.likely[0] <= peak <= each.likely[1]]


class Scale(NamedTuple):
    size: float
    """Of 1 in the table, in metres."""
    symbol: str
    source: str
    """How that is known."""
    doubt: str = ""


def unit(chosen: str, named: str, peak: float, true_peak: float | None = None) -> Scale:
    """The lift's unit. What the visitor says wins over the table's heading."""
    if true_peak:
        return Scale(true_peak / peak, "share of the peak", "as entered")
    if chosen == AS_SHARE or (named == SHARE and chosen not in UNITS):
        raise Missing("table_peak", "The table gives shares of its peak. Enter that peak lift.")
    theirs = UNITS.get(named)
    low, high = (theirs.believed or theirs.likely) if theirs else (0, 0)
    believed = theirs if low <= peak <= high else None
    if believed and (chosen == named or chosen not in UNITS):
        return Scale(believed.size, believed.symbol, "as the table says")
    if ours := UNITS.get(chosen):
        doubt = believed and (
            f"The table’s heading says {believed.label.lower()}, but it is read in "
            f"{ours.label.lower()}, as you chose."
        )
        return Scale(ours.size, ours.symbol, "as chosen", doubt or "")
    likely = [] if named == DOUBTFUL else _likely(peak)
    if len(likely) == 1 and not theirs:
        return Scale(UNITS[likely[0]].size, UNITS[likely[0]].symbol, "judged by size")
    names = dict.fromkeys([*(likely or UNITS), *([named] if theirs else [])])
    offers = [Offer(f"{peak:.4g} {UNITS[n].symbol}", {"table_unit": n}) for n in names]
    if any(isclose(peak, whole, rel_tol=0.01) for whole in (1, 100)):
        offers.append(Offer("A share of the peak", {"table_unit": AS_SHARE}))
    unlikely = f", which is unlikely in the heading’s {theirs.label.lower()}" if theirs else ""
    raise InputError(
        "table_unit", f"The lift peaks at {peak:.4g}{unlikely}. In which unit?", offers
    )
