"""A file's cells as a table of presets under the known headings, and back."""

import io
from collections.abc import Callable
from itertools import islice, zip_longest
from typing import Any

import openpyxl
import tablib
from import_export.formats import base_formats
from openpyxl.utils import get_column_letter

from materials import band_text
from materials.columns import COLUMNS, heading
from materials.spreadsheets import files, headings
from materials.spreadsheets.faults import FileError, Unreadable
from materials.spreadsheets.guard import guarded, unguarded
from materials.spreadsheets.headings import Heading

MOST_ROWS = 2000
_MOST_FAULTS, _WIDEST = 20, 256


def read_table(data: bytes) -> tablib.Dataset:
    """A dataset whose `row_numbers` are those of the file, with `notes` on how it was read."""
    dataset = survey(data)
    if dataset.faults:
        raise FileError(" ".join(dataset.faults))
    return dataset


def survey(data: bytes) -> tablib.Dataset:
    """All that can be read of a file, with its `faults`, so that one upload finds every one."""
    notes: list[str] = []
    # A table with slugs was meant for this site, so it goes before any other in the file.
    for is_header in _has_slugs, _has_names:
        if found := list(islice(files.rows(data, is_header, notes), MOST_ROWS + 3)):
            break
    else:
        raise FileError(
            "There is no header row. It needs “slug” and another column, or “Material” and a "
            "property such as “G (MPa)”. Hidden sheets are not read. An export shows the form."
        )
    (top, titles), *body = found
    if any(titles[_WIDEST:]):
        raise FileError(f"Row {top} has more than {_WIDEST} headings.")
    columns = [_heading(title) for title in titles[:_WIDEST]]
    if body and (with_units := _with_units_row(columns, body[0][1])):
        columns, body = with_units, body[1:]
    if len(body) > MOST_ROWS:
        raise FileError(f"There are more than {MOST_ROWS:,} rows.")
    if not body:
        raise FileError("There are no presets below the header row.")

    faults: list[str] = list(
        dict.fromkeys(title for title in titles if isinstance(title, Unreadable))
    )
    read = _choose(columns, top, faults, notes)
    dataset = tablib.Dataset(headers=[heading(columns[place].name) for place in read])
    dataset.row_numbers, dataset.notes = [], notes
    for number, cells in body:
        if fault := _misfit(number, cells, columns):
            faults.append(fault)
        else:
            dataset.append([_value(cells[place], convert) for place, convert in read.items()])
            dataset.row_numbers.append(number)
    if "strength_bands" in dataset.headers and any(
        band_text.may_mean_inches(cell) for cell in dataset["strength_bands"]
    ):
        notes.append(
            "An A in ksi or psi was read as the strength of 1 mm wire. If it is a US handbook’s "
            "value, for 1 in wire, write its unit as ksi·in^m."
        )
    more = len(faults) - _MOST_FAULTS
    dataset.faults = faults[:_MOST_FAULTS] + [f"And {more:,} more."] * (more > 0)
    return dataset


def _heading(title: str) -> Heading:
    return Heading("") if isinstance(title, Unreadable) else headings.understand(title)


def _names(cells: list[str]) -> list[str]:
    return [_heading(cell).name for cell in cells[:_WIDEST] if cell]


def _has_slugs(cells: list[str]) -> bool:
    return len(cells) > 1 and "slug" in _names(cells)


def _has_names(cells: list[str]) -> bool:
    names = _names(cells)
    return "name" in names and any(
        COLUMNS[name].measure or name == "strength_bands" for name in names if name
    )


def _with_units_row(columns: list[Heading], cells: list[str]) -> list[Heading] | None:
    """The headings with the units in the row below them, if that row holds nothing else."""
    joined = list(columns)
    for place, (column, cell) in enumerate(zip(columns, cells, strict=False)):
        unit = headings.bare_unit(cell)
        # A heading may be merged over both rows, or have the unit already.
        if column.name and unit not in ("", column.unit) and cell != column.title:
            joined[place] = headings.understand(f"{column.title} {unit}")
            if joined[place].name != column.name:
                return None
    return joined


def _choose(
    columns: list[Heading], row: int, faults: list[str], notes: list[str]
) -> dict[int, Callable[[str], str] | None]:
    """The place of each column to read, and what gives its cells the heading's unit."""
    chosen: dict[str, Heading] = {}
    read, skipped = {}, []
    for place, column in sorted(enumerate(columns), key=lambda pair: pair[1].is_alias):
        title, name, unit, is_alias = column
        if first := chosen.get(name):
            if (first.unit, first.is_alias) == (unit, is_alias):
                both = f"“{first.title}” and “{title}”"
                faults.append(f"Row {row}: the column {name} is there twice, as {both}.")
            else:
                skipped.append(f"“{title}” (“{first.title}” was read instead)")
        elif name:
            chosen[name], read[place] = column, headings.converter(column)
            if not read[place]:
                faults.append(f"Row {row}: “{unit}” is not a unit for the column {name}.")
            if not unit and COLUMNS[name].unit:
                notes.append(f"“{title}” names no unit: a bare number is in {COLUMNS[name].unit}.")
        elif title:
            likely = headings.likely_name(title)
            skipped.append(f"“{title}” (did you mean {likely}?)" if likely else f"“{title}”")
    if skipped:
        notes.append(f"Skipped columns: {', '.join(skipped)}.")
    return read


def _misfit(number: int, cells: list[str], columns: list[Heading]) -> str:
    if any(column.title for column in columns[len(cells) :]):
        return f"Row {number} has fewer cells than the header. Is the file cut short?"
    for place, (cell, column) in enumerate(zip_longest(cells, columns), start=1):
        if cell and not (column and column.title) and not isinstance(cell, Unreadable):
            return f"Row {number}, column {place} holds “{cell}”, but has no heading."
    return ""


def _value(cell: str, convert: Callable[[str], str] | None) -> str:
    if isinstance(cell, Unreadable):
        return cell
    if not convert:
        return Unreadable("The heading’s unit is not known.")
    try:
        return convert(unguarded(cell))
    except ValueError as error:
        return Unreadable(error)


def _cell(text: str, is_number: bool) -> float | str | None:
    if is_number:
        return float(text) if text else None
    return guarded(text)


class _Reader:
    def is_binary(self) -> bool:
        return True

    def get_read_mode(self) -> str:
        return "rb"

    def create_dataset(self, in_stream: bytes, **kwargs: Any) -> tablib.Dataset:
        return read_table(in_stream)


class CSV(_Reader, base_formats.CSV):  # type: ignore[misc]
    def export_data(self, dataset: tablib.Dataset, **kwargs: Any) -> bytes:
        safe = tablib.Dataset(
            *(list(map(guarded, row)) for row in dataset), headers=dataset.headers
        )
        # Without a byte-order mark, Excel would read it in the Windows code page.
        return str(safe.export("csv")).encode("utf-8-sig")


class XLSX(_Reader, base_formats.XLSX):  # type: ignore[misc]
    def export_data(self, dataset: tablib.Dataset, **kwargs: Any) -> bytes:
        book, saved = openpyxl.Workbook(), io.BytesIO()
        sheet = book.worksheets[0]
        sheet.title, sheet.freeze_panes = "Presets", "B2"
        names = [headings.understand(title).name for title in dataset.headers]
        numeric = [name == "order" or bool(name and COLUMNS[name].measure) for name in names]
        sheet.append(dataset.headers)
        for row in dataset:
            cells = zip(row, numeric, strict=True)
            sheet.append([_cell(text, number) for text, number in cells])
        for place, column in enumerate(sheet.columns, start=1):
            sheet.column_dimensions[get_column_letter(place)].width = 22
            for cell in column:
                if cell.data_type == "e":  # openpyxl takes the text #N/A for an error
                    cell.data_type = "s"
        book.save(saved)
        return saved.getvalue()
