"""What must hold for any text at all. The property tests and the fuzzer both check it."""

import math

from calculators.units import measures
from calculators.units.numbers import LONGEST_TEXT, ReadError
from calculators.units.reading import convert, counted_as, is_plain, measured_at, read

MEASURES = [value for value in vars(measures).values() if isinstance(value, measures.Measure)]
LISTED = {
    "wire_diameter": measures.WIRE,
    "coil_diameter": measures.DIAMETER,
    "free_length": measures.LENGTH,
}
PIECES = [
    *"0123456789.,/ -+eEx^*()½⁶⁻⁄₈Ø\"'×·２\u00a0%~±#k@=[]",
    *(
        "10^",
        "000",
        "1,250",
        "7.850",
        "35",
        "0.6x4x",
        " × 104",
        " ±0.1",
        "+/-",
        "1/16th",
        "50/60",
        " (2 in)",
    ),
    *("mm", "in", "lb", "kg", "N", "rpm", "MPa", "psi", "per", "мм", "mn", "ton", " million"),
    *(" OD", "I.D.", " mean", " dia", " wire", " total", " active", " ga", " SWG", "ca. ", " or "),
]


def outcome(text, measure, system):
    """The value or None, and what each fix reads as."""
    try:
        value = read(text, measure, system)
    except ReadError as error:
        return None, [value for fix in error.fixes for value in fixed(fix, measure, system)]
    assert math.isfinite(value)
    assert measure.holds(value)
    return value, []


def fixed(fix, measure, system):
    if fix.inputs:
        return [read(fix.inputs[name], kind, system) for name, kind in LISTED.items()]
    return [read(fix.text, measure, system)]


def check(text, measure, source, target):
    value, fixes = outcome(text, measure, source)
    there = convert(text, measure.quantity, source, target)
    switched, switched_fixes = outcome(there, measure, target)
    if len(there) > LONGEST_TEXT:
        assert switched is None
    elif value is None:
        assert switched is None or near_an_end(switched, measure), (text, there)
        if len(fixes) > 1:  # a single one may be a guess at the unit of a bare number
            assert same(fixes, switched_fixes), (text, there)
    elif not near_an_end(value, measure):
        assert switched is not None, (text, there)
        assert same([value], [switched]), (text, there)
        assert (measured_at(text), counted_as(text)) == (measured_at(there), counted_as(there))
    if value is not None and is_plain(text):
        assert value == measure.quantity.own[source].si(float(text.strip()))


def near_an_end(value, measure):
    """Where the rounding of a switch may carry a value out of its range."""
    return any(math.isclose(value, end, rel_tol=3e-6) for end in (measure.low, measure.high))


def same(ones, others):
    pairs = zip(ones, others, strict=True)
    return all(math.isclose(one, other, rel_tol=1e-6) for one, other in pairs)
