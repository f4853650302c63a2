"""The cells of an XLSX workbook as its reader sees them, which is not always as they are stored."""

import io
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple
from xml.etree.ElementTree import iterparse

import openpyxl
from openpyxl.cell.read_only import EmptyCell
from openpyxl.utils import coordinate_to_tuple, get_column_letter, range_boundaries

from materials.spreadsheets.faults import FileError, Unreadable

_MEGABYTE = 1024 * 1024
_SHEET_ROWS, _WIDEST = 1_048_576, 64
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_ESCAPED_SPACE = re.compile(r"_x(000[9AD])_", re.IGNORECASE)
"""How Excel stores a carriage return, a line feed or a tab. openpyxl leaves them so."""


class _Layout(NamedTuple):
    """What openpyxl leaves out when it streams a sheet's values."""

    formulas: set[tuple[int, int]]
    merges: dict[int, list[tuple[int, int, int]]]
    """By top row: the first column, last column and last row."""
    hidden_rows: set[int]


def sheets(data: bytes) -> Iterator[tuple[Iterator[list[str]], list[str]]]:
    """Each visible sheet's rows, with notes for whoever imports it, complete once it is read."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        # zipfile stops at the declared sizes, so a false declaration gains nothing.
        unpacked = sum(member.file_size for member in archive.infolist()) / _MEGABYTE
        if unpacked > 10:
            raise FileError(f"This workbook unpacks to {unpacked:.0f} MB; the limit is 10.")
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        # A program that cannot calculate stores 0 for each formula, and asks for this.
        uncalculated = "xl/workbook.xml" in archive.namelist() and bool(
            re.search(rb'fullCalcOnLoad="(1|true)"', archive.read("xl/workbook.xml"))
        )
    except FileError:
        raise
    except Exception as error:  # a damaged workbook can raise almost anything
        raise _damaged() from error
    for sheet in book.worksheets:
        if sheet.sheet_state == "visible":
            others = ", ".join(
                f"“{other.title}”{'' if other.sheet_state == 'visible' else ' (hidden)'}"
                for other in book.worksheets[:20]
                if other is not sheet
            )
            notes = [f"The sheet “{sheet.title}” was read, and not {others}."] if others else []
            yield _rows(sheet, uncalculated, notes), notes


def _rows(sheet: Any, uncalculated: bool, notes: list[str]) -> Iterator[list[str]]:
    try:
        layout, hidden = _layout(sheet), []
        sheet.reset_dimensions()  # the declared size can be wrong
        merged: dict[int, tuple[int, str]] = {}
        for number, row in enumerate(islice(sheet.iter_rows(max_col=_WIDEST), _SHEET_ROWS), 1):
            if set(map(type, row)) <= {EmptyCell}:
                yield []
                continue
            cells = [
                _text(cell, (number, column) in layout.formulas, uncalculated)
                for column, cell in enumerate(row, start=1)
            ]
            if any(cells):
                _unmerge(number, cells, layout, merged)
                hidden += [number] * (number in layout.hidden_rows)
            yield cells
    except Exception as error:
        raise _damaged() from error
    if hidden:
        notes.append(f"Hidden rows were read too: {len(hidden)}, the first being row {hidden[0]}.")


def _layout(sheet: Any) -> _Layout:
    # openpyxl's full mode knows all this, but makes an object for each cell of a merged range.
    layout, row, column, formulas = _Layout(set(), defaultdict(list), set()), 0, 0, []
    with sheet._get_source() as source:
        for _, element in iterparse(source):
            tag = element.tag.rpartition("}")[2]
            if tag == "c":
                place = element.get("r")
                column = coordinate_to_tuple(place)[1] if place else column + 1
                if any(child.tag.endswith("}f") for child in element):
                    formulas.append(column)
            elif tag == "row":
                row = int(float(element.get("r", row + 1)))
                layout.formulas.update((row, column) for column in formulas)
                if element.get("hidden") in ("1", "true"):
                    layout.hidden_rows.add(row)
                column, formulas = 0, []
                element.clear()
            elif tag == "mergeCell":
                left, top, right, bottom = range_boundaries(element.attrib["ref"])
                layout.merges[top or 1].append((left or 1, right or _WIDEST, bottom or _SHEET_ROWS))
    return layout


def _text(cell: Any, is_formula: bool, uncalculated: bool) -> str:
    value = cell.value
    is_number = isinstance(value, int | float) and not isinstance(value, bool)
    # A formula whose result is the empty text has the type "str".
    unknown = (value is None and cell.data_type != "str") or (
        uncalculated and is_number and not value
    )
    if is_formula and unknown:
        return Unreadable(
            f"Cell {cell.coordinate} holds a formula without its result. Recalculate and save the "
            "workbook in a spreadsheet program, or type the value."
        )
    if value is None:
        return ""
    if cell.data_type == "e":
        return Unreadable(f"Cell {cell.coordinate} shows the error {value}.")
    if is_number and "%" in cell.number_format:
        # A percent sign in quotes is only a label, and does not multiply by 100.
        scale = 100 if "%" in _LITERALS.sub("", cell.number_format) else 1
        return f"{value * scale:.12g} %"
    return _ESCAPED_SPACE.sub(lambda code: chr(int(code[1], 16)), str(value)).strip()


def _unmerge(
    row: int, cells: list[str], layout: _Layout, merged: dict[int, tuple[int, str]]
) -> None:
    """A merged cell's value holds for each of its rows, but cannot be that of several columns."""
    for left, right, bottom in layout.merges.get(row, ()):
        if left <= _WIDEST and cells[left - 1]:
            span = f"{get_column_letter(left)}{row}:{get_column_letter(right)}{bottom}"
            across = Unreadable(f"The cells {span} are merged across columns. Unmerge them.")
            merged |= dict.fromkeys(range(left, min(right, _WIDEST)), (bottom, across))
            merged[left - 1] = bottom, cells[left - 1]
    for place, (bottom, text) in merged.items():
        if row <= bottom:
            cells[place] = text


def _damaged() -> FileError:
    return FileError("This is not a readable XLSX workbook. Save it again as XLSX or CSV.")
