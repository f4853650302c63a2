"""The cells of a file as a spreadsheet really saves it. Its content decides, not its name."""

import codecs
import csv
import io
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator
from itertools import islice

import openpyxl

LARGEST_FILE = 1024 * 1024
_LARGEST_UNPACKED = 10 * LARGEST_FILE
_SHEET_ROWS, _WIDEST = 1_048_576, 64
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
WINDOWS = "cp1252"

Row = tuple[int, list[str]]
"""A row's number as the spreadsheet shows it, and its cells."""
IsHeader = Callable[[list[str]], bool]


class FileError(ValueError):
    """A file that cannot be imported. The message names the cause."""


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def rows(data: bytes, is_header: IsHeader) -> Iterator[Row]:
    """The header row and the rows after it, without the empty ones. Nothing if it has no header."""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise FileError("This is an old or password-protected workbook. Save it as XLSX or CSV.")
    for reading in _sheets(data) if is_workbook(data) else _dialects(data):
        filled = ((number, cells) for number, cells in enumerate(reading, start=1) if any(cells))
        for number, cells in islice(filled, 50):
            if is_header(cells):
                yield number, cells
                yield from filled
                return


def encoding(data: bytes) -> str:
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    if data[:200].count(0) > len(data[:200]) / 4:
        return "utf-16-be" if data[0:200:2].count(0) > data[1:200:2].count(0) else "utf-16-le"
    try:
        data.decode()
    except UnicodeDecodeError:
        return WINDOWS
    return "utf-8"


def _dialects(data: bytes) -> Iterator[Iterable[list[str]]]:
    """The text split at each likely delimiter. Only the right one yields a header."""
    try:
        text = data.decode(encoding(data)).lstrip("\ufeff").rstrip("\x1a\0")
    except UnicodeDecodeError as error:
        raise FileError(
            f"Byte {error.start + 1} is not readable text. Save the file as “CSV UTF-8” or XLSX."
        ) from None
    if "\0" in text:
        raise FileError("This is not a text file. Save it as “CSV UTF-8” or XLSX.")
    for delimiter in ",;\t|":
        if re.search(rf"(?i)slug[\"\s]*\{delimiter}|\{delimiter}[\" ]*slug", text):
            yield _records(text, delimiter)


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


def _sheets(data: bytes) -> Iterator[Iterable[list[str]]]:
    try:
        # zipfile stops at the declared sizes, so a false declaration gains nothing.
        unpacked = sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(data)).infolist())
        if unpacked > _LARGEST_UNPACKED:
            raise FileError(
                f"This workbook unpacks to {unpacked / LARGEST_FILE:.0f} MB; the limit is 10."
            )
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    except FileError:
        raise
    except Exception as error:  # a damaged workbook can raise almost anything
        raise _damaged() from error
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # the declared size can be wrong
        yield _cells(sheet.iter_rows(max_col=_WIDEST, values_only=True))


def _cells(values: Iterable[tuple[object, ...]]) -> Iterator[list[str]]:
    try:
        for row in islice(values, _SHEET_ROWS):
            empty = row.count(None) == len(row)
            yield [] if empty else ["" if value is None else str(value).strip() for value in row]
    except Exception as error:
        raise _damaged() from error


def _damaged() -> FileError:
    return FileError("This is not a readable XLSX workbook. Save it again as XLSX or CSV.")
