"""One row of a table as a preset, with all that is wrong in it. This never asks the database."""

from typing import Any

from django.core.exceptions import ValidationError

from materials.columns import COLUMNS, heading
from materials.models import Material
from materials.spreadsheets.faults import Unreadable

_NEEDED = {
    field.name: field.verbose_name
    for field in Material._meta.fields
    if not (field.blank or field.has_default())
}


def read(
    row: dict[str, Any], stored: dict[str, Any] | None
) -> tuple[Material, dict[str, list[str]]]:
    values, errors = dict(stored or {"strength_bands": ()}), {}
    for name, column in COLUMNS.items():
        cell = row.get(heading(name))
        if isinstance(cell, Unreadable):
            errors[name] = [str(cell)]
        elif name in _NEEDED and (cell == "" or (cell is None and not stored)):
            errors[name] = [_missing(name, has_column=cell is not None)]
        elif cell is not None:
            try:
                values[name] = column.read(str(cell))
            except ValueError as error:
                errors[name] = [str(error)]
    # Without its id, the preset does not look itself up to see whether its slug has changed.
    preset = Material(**{name: values[name] for name in values.keys() - {"id", *errors}})
    try:
        preset.full_clean(exclude=errors, validate_unique=False, validate_constraints=False)
    except ValidationError as error:
        errors = error.message_dict | errors
    preset.pk = values.get("id")
    return preset, errors


def _missing(name: str, has_column: bool) -> str:
    if name == "slug":
        return "Give a slug, or a name with Latin letters or digits from which to make one."
    example = f", such as {COLUMNS[name].example}" if COLUMNS[name].example else ""
    if has_column:
        return f"This cell is empty. Fill in the {_NEEDED[name]}{example}."
    return f"A new preset needs its {_NEEDED[name]}{example}. Add a column “{name}”."
