"""A file's cells as a table of presets under the known headings, and back."""

import io
import re
import unicodedata
from itertools import islice, zip_longest
from typing import Any

import openpyxl
import tablib
from import_export.formats import base_formats

from calculators.units import vocabulary
from materials import rules
from materials.columns import COLUMNS, heading
from materials.spreadsheets import files
from materials.spreadsheets.files import FileError

MOST_ROWS = 2000
# An apostrophe in front keeps a spreadsheet from running text as a formula. Text that already
# looks guarded gets one more, so that taking one off at import always restores it.
_RISKY = r"'*[=+\-@\t\r＝＋－＠]"
_HEADING = re.compile(r"([^(\[]*)(?:[(\[](.*)[)\]])?\s*", re.DOTALL)


def _guarded(text: str) -> str:
    return f"'{text}" if re.match(_RISKY, text) else text


def _unguarded(text: str) -> str:
    return text[1:] if re.match(f"'{_RISKY}", text) else text


def _column(title: str) -> tuple[str, str]:
    """The name and unit in a heading such as "Shear modulus (MPa)"."""
    match = _HEADING.fullmatch(unicodedata.normalize("NFKC", title))
    words, unit = match.groups("") if match else (title, "")
    return "_".join(re.findall(r"[^\W_]+", re.sub("['’]", "", words.lower()))), unit.strip()


def _columns(titles: list[str], row: int) -> list[tuple[str, str]]:
    columns = [_column(title) for title in titles]
    names = [name for name, _ in columns]
    for title, (name, unit) in zip(titles, columns, strict=True):
        if title and name not in COLUMNS:
            raise FileError(
                f"Row {row}: “{title}” is not a column. They are: {', '.join(COLUMNS)}."
            )
        if title and names.count(name) > 1:
            raise FileError(f"Row {row}: the column {name} is there twice.")
        measure = rules.PROPERTIES.get(name)
        if unit and measure and not vocabulary.matches(measure.quantity.sizes, unit):
            raise FileError(f"Row {row}: “{unit}” is not a unit for the column {name}.")
    return columns


def read_table(data: bytes) -> tablib.Dataset:
    """A dataset whose `row_numbers` are those of the file."""
    rows = files.rows(data, lambda cells: any(_column(cell)[0] == "slug" for cell in cells))
    header = next(rows, None)
    if header is None:
        raise FileError(
            "There is no header row with slug and another column. Start from an export."
        )
    columns = _columns(header[1], header[0])
    body = list(islice(rows, MOST_ROWS + 1))
    if len(body) > MOST_ROWS:
        raise FileError(f"There are more than {MOST_ROWS:,} rows.")
    if not body:
        raise FileError("There are no presets below the header row.")

    dataset = tablib.Dataset(headers=[heading(name) for name, _ in columns if name])
    dataset.row_numbers = [number for number, _ in body]
    for number, cells in body:
        dataset.append(_values(number, cells, columns))
    return dataset


def _values(number: int, cells: list[str], columns: list[tuple[str, str]]) -> list[str]:
    if any(name for name, _ in columns[len(cells) :]):
        raise FileError(f"Row {number} has fewer cells than the header. Is the file cut short?")
    values = []
    for place, (cell, column) in enumerate(zip_longest(cells, columns), start=1):
        name, unit = column or ("", "")
        if name:
            # A bare number is in the heading's unit.
            bare = unit and name in rules.PROPERTIES and re.fullmatch(r"[\d\s.,eE+-]+", cell)
            values.append(f"{cell} {unit}" if bare else _unguarded(cell))
        elif cell:
            raise FileError(f"Row {number}, column {place} holds “{cell}”, but has no heading.")
    return values


class _Reader:
    def is_binary(self) -> bool:
        return True

    def get_read_mode(self) -> str:
        return "rb"

    def create_dataset(self, in_stream: bytes, **kwargs: Any) -> tablib.Dataset:
        return read_table(in_stream)


class CSV(_Reader, base_formats.CSV):  # type: ignore[misc]
    def export_data(self, dataset: tablib.Dataset, **kwargs: Any) -> bytes:
        guarded = tablib.Dataset(
            *(list(map(_guarded, row)) for row in dataset), headers=dataset.headers
        )
        # Without a byte-order mark, Excel would read it in the Windows code page.
        return str(guarded.export("csv")).encode("utf-8-sig")


class XLSX(_Reader, base_formats.XLSX):  # type: ignore[misc]
    def export_data(self, dataset: tablib.Dataset, **kwargs: Any) -> bytes:
        book, saved = openpyxl.Workbook(), io.BytesIO()
        sheet = book.worksheets[0]
        sheet.title, sheet.freeze_panes = "Presets", "B2"
        numeric = [_column(title)[0] in (*rules.PROPERTIES, "order") for title in dataset.headers]
        sheet.append(dataset.headers)
        for row in dataset:
            cells = zip(row, numeric, strict=True)
            sheet.append([float(text) if number else _guarded(text) for text, number in cells])
        for letter in "ABCDEFGHIJKL":
            sheet.column_dimensions[letter].width = 22
        book.save(saved)
        return saved.getvalue()
