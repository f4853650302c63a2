"""The cells of a file as a spreadsheet really saves it. Its content decides, not its name."""

import csv
import io
from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from calculators._text_files import WINDOWS, encoding, is_old_workbook, is_workbook, text
from materials.spreadsheets import workbooks
from materials.spreadsheets.faults import FileError

__all__ = ["LARGEST_FILE", "WINDOWS", "FileError", "encoding", "is_workbook", "rows", "text"]

LARGEST_FILE = 1024 * 1024

Row = tuple[int, list[str]]
"""A row's number as the spreadsheet shows it, and its cells."""
IsHeader = Callable[[list[str]], bool]


def rows(data: bytes, is_header: IsHeader, notes: list[str] | None = None) -> Iterator[Row]:
    """The header row and the rows after it, without the empty ones. Nothing if it has no header.

    After the last row, `notes` gains what the file's author should know of how it was read.
    """
    if is_old_workbook(data):
        raise FileError("This is an old or password-protected workbook. Save it as XLSX or CSV.")
    for reading, remarks in workbooks.sheets(data) if is_workbook(data) else _dialects(data):
        filled = ((number, cells) for number, cells in enumerate(reading, start=1) if any(cells))
        try:
            header = next((row for row in islice(filled, 50) if is_header(row[1])), None)
        except FileError:
            if is_workbook(data):
                raise
            continue  # quotes make no sense at the wrong delimiter
        if header:
            yield header
            yield from filled
            if notes is not None:
                notes += remarks
            return


def _dialects(data: bytes) -> Iterator[tuple[Iterable[list[str]], list[str]]]:
    """The text split at each likely delimiter. Only the right one yields a header."""
    decoded = text(data)
    for delimiter in ",;\t|":
        if delimiter in decoded:
            yield _records(decoded, delimiter), []


def _records(text: str, delimiter: str) -> Iterator[list[str]]:
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True
    )
    try:
        for cells in reader:
            yield [cell.strip() for cell in cells]
    except csv.Error as error:
        raise FileError(
            f"Line {reader.line_num} is not valid CSV: {error}. Check its quotes."
        ) from None
