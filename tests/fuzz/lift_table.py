"""`make fuzz`: coverage-guided fuzzing of the lift table's reader. It takes libFuzzer's options."""

import os
import sys

import atheris
import django

os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
with atheris.instrument_imports(include=["calculators", "materials"]):
    django.setup()
    from materials.spreadsheets import files
    from tests.lift_tables import PIECES, check, spoilt


def one_input(data):
    if not data:
        return
    # A file's bytes, pieces that the reader knows, or a sound table with some of them in it.
    kind, rest = data[0] % 4, data[1:]
    if kind == 0:
        try:
            text = files.text(rest)
        except files.FileError:
            return
    elif kind == 1:
        text = "".join(PIECES[byte % len(PIECES)] for byte in rest)
    else:
        edits = zip(rest[::3], rest[1::3], rest[2::3], strict=False)
        text = spoilt(edits, 360 if kind == 2 else 140)
    check(text)


atheris.Setup(sys.argv, one_input)
atheris.Fuzz()
