"""`make fuzz`: coverage-guided fuzzing of the parser. It takes libFuzzer's options."""

import math
import sys

import atheris

with atheris.instrument_imports(include=["calculators"]):
    from calculators.units import measures, numbers, reading

MEASURES = [value for value in vars(measures).values() if isinstance(value, measures.Measure)]
PIECES = [
    *"0123456789.,/ -+eEx^*()½⁶⁻⁄₈Ø\"'×·２\u00a0%",
    "10^",
    "000",
    "mm",
    "in",
    "lb",
    "N",
    "rpm",
    "per",
]


def outcome(text, measure, system):
    try:
        value = reading.read(text, measure, system)
    except numbers.ReadError:
        return None
    assert math.isfinite(value)
    assert measure.holds(value)
    return value


def one_input(data):
    if len(data) < 2:
        return
    measure = MEASURES[data[0] % len(MEASURES)]
    # Half the inputs are raw text, and half are built from pieces that the parser knows.
    pieces = (PIECES[byte % len(PIECES)] for byte in data[2:])
    text = "".join(pieces) if data[1] % 2 else data[2:].decode(errors="replace")
    value = outcome(text, measure, "metric")
    switched = outcome(
        reading.convert(text, measure.quantity, "metric", "imperial"), measure, "imperial"
    )
    if value is not None and switched is not None:
        assert math.isclose(value, switched, rel_tol=1e-6), text


atheris.Setup(sys.argv, one_input)
atheris.Fuzz()
