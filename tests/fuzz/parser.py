"""`make fuzz`: coverage-guided fuzzing of the parser. It takes libFuzzer's options."""

import sys

import atheris

with atheris.instrument_imports(include=["calculators"]):
    from calculators.units.quantities import SYSTEMS
    from tests.units.promises import MEASURES, PIECES, check


def one_input(data):
    if len(data) < 2:
        return
    # Half the inputs are raw text, and half are built from pieces that the parser knows.
    pieces = (PIECES[byte % len(PIECES)] for byte in data[2:])
    text = "".join(pieces) if data[1] % 2 else data[2:].decode(errors="replace")
    systems = SYSTEMS if data[1] & 2 else SYSTEMS[::-1]
    check(text, MEASURES[data[0] % len(MEASURES)], *systems)


atheris.Setup(sys.argv, one_input)
atheris.Fuzz()
