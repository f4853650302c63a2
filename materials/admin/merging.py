"""What was typed into a form, carried over to a preset that has changed since it was opened."""

from itertools import zip_longest
from typing import Any

from django.core.exceptions import ValidationError
from django.forms import Field
from django.http import QueryDict

from materials.admin.forms import BandForm, band_texts
from materials.columns import COLUMNS
from materials.models import Material
from materials.presets import Band

_Row = tuple[str, ...]
_MOST_BANDS = 1000  # as in any of Django's formsets


def typed_texts(data: QueryDict, fields: dict[str, Field]) -> dict[str, str]:
    """Each value as its column writes it, so that 79300 MPa is no change from 79.3."""
    texts = {}
    for name, field in fields.items():
        typed = field.widget.value_from_datadict(data, {}, name)
        try:
            texts[name] = COLUMNS[name].write(field.clean(typed))
        except ValidationError:
            texts[name] = str(typed or "")
    return texts


def take_stored(data: QueryDict, name: str, field: Field, preset: Material) -> None:
    value = field.prepare_value(getattr(preset, name))
    data[name] = "" if value is None else str(value)


def typed_bands(data: QueryDict) -> list[_Row]:
    rows = [
        tuple(str(data.get(f"bands-{place}-{name}", "")) for name in Band._fields)
        for place in range(_count(data, "TOTAL"))
        if not data.get(f"bands-{place}-DELETE")
    ]
    return [row for row in rows if any(row)]


def plain(row: _Row) -> _Row:
    """A typed band as the form would show it once saved."""
    fields = [BandForm.declared_fields[name] for name in Band._fields]
    try:
        return tuple(f.prepare_value(f.clean(text)) for f, text in zip(fields, row, strict=True))
    except ValidationError:
        return row


def merge_bands(
    opened: list[_Row], typed: list[_Row], stored: list[_Row]
) -> tuple[list[_Row], bool]:
    """The edits of both sides, and whether they clash. Where they do, the typed band stays."""
    mine = [plain(row) for row in typed]
    added = [row for row in typed if plain(row) not in opened + stored]
    # Both sides have changed or deleted these, so what they put there must give way.
    contested = [row for row in opened if row not in mine and row not in stored]
    theirs = [row for row in stored if row not in opened + mine]
    beaten = [row for row in theirs if any(_overlap(row, old) for old in contested)]
    kept = [row for row in stored if row in mine or (row in theirs and row not in beaten)]
    revived = any(_overlap(plain(row), old) for row in added for old in contested)
    return kept + added, bool(beaten) or revived


def _overlap(one: _Row, other: _Row) -> bool:
    try:
        return float(one[0]) < float(other[1]) and float(other[0]) < float(one[1])
    except ValueError:
        return False  # the form will say what is wrong with it


def bands_are_current(data: QueryDict, preset: Material) -> bool:
    """Saving a preset's bands replaces their rows, whose ids an older form still holds."""
    posted = {data.get(f"bands-{place}-id") for place in range(_count(data, "INITIAL"))}
    return posted == {str(band.pk) for band in preset.bands.all()}


def put_bands(data: QueryDict, rows: list[_Row], preset: Material) -> None:
    """Post these bands in the places of the stored ones, and delete any that are left over."""
    for key in [key for key in data if key.startswith("bands-")]:
        del data[key]
    stored = list(preset.bands.all())
    # A band that stays keeps its place, so that each row's caption fits its values.
    unchanged = [band_texts(band.values()) for band in stored]
    others = [row for row in rows if row not in unchanged]
    placed = [row if row in rows else others.pop(0) if others else None for row in unchanged]
    data["bands-INITIAL_FORMS"] = str(len(stored))
    data["bands-TOTAL_FORMS"] = str(len(placed + others))
    for place, (row, band) in enumerate(zip_longest(placed + others, stored)):
        values: dict[str, Any] = dict(zip(Band._fields, row or unchanged[place], strict=True))
        values |= {"id": band.pk if band else "", "DELETE": "" if row else "on"}
        for name, value in values.items():
            data[f"bands-{place}-{name}"] = str(value)


def _count(data: QueryDict, kind: str) -> int:
    try:
        return min(int(str(data.get(f"bands-{kind}_FORMS"))), _MOST_BANDS)
    except ValueError:
        return 0
