"""The numbers in pasted text, whatever separates them."""

import re
import unicodedata
from collections.abc import Sequence
from itertools import zip_longest
from math import isfinite, nan
from typing import NamedTuple

import numpy as np

from calculators.physics.lift import Array
from calculators.report import InputError, Offer

MOST_ROWS, MOST_COLUMNS = 7200, 12
_MARGIN, _LONGEST_LINE = 200, 2000
_SEPARATORS = ("\t", ";", "|", ", ", None, ",")
"""None is any space. A bare comma comes last, since it may be a decimal mark."""
_COMMENTS = "#/%!*"
_ERROR_VALUE = re.compile(r"#(?:N/?[ADV]\b|DIV/0!|[A-ZÄÖÜ]{3,7}[!?])")
"""What a spreadsheet shows for a formula that failed, such as #N/A or #REF!."""
_ONLY_ERRORS = re.compile(rf"(?:{_ERROR_VALUE.pattern}|[\s,;|\"])*")
_PLAIN = {"−–": "-", "()[]{}_": " ", "\ufeff\u200b\x1a": ""}
_SUFFIX = re.compile(r"\d ?(°|deg|mm|μm|inch|in|thou|mil|m)(?![\w/])")
_BETWEEN_PAIRS = re.compile(r"[)\]}](?<=\d.) ?[,;]? ?[(\[{](?= ?[-+]?\d)")


class Cells(NamedTuple):
    """Only the columns in use are read in full, since that happens at each keystroke."""

    lines: list[str]
    """The rows of the table, with a tab between cells."""
    rows: list[int]
    """The line of the text that each is on."""
    sample: Array
    """Every column of some evenly spread rows, with NaN where a cell holds no number."""
    headings: list[str]
    """For each column. They are empty if the table has none that match its columns."""
    title: str
    """The other words that could name a unit."""

    def columns(self, *places: int) -> list[Array]:
        width = self.lines[0].count("\t") + 2
        cells = "\t\n\t".join([*self.lines, ""]).split("\t")[:-1]
        # One split serves for all the rows if each has as many cells as the first.
        if len(cells) == width * len(self.lines) and set(cells[width - 1 :: width]) == {"\n"}:
            texts = [cells[i::width] for i in places]
        else:
            texts = [[(row + "\t" * i).split("\t", i + 1)[i] for row in self.lines] for i in places]
        return [_bounded(np.array(_numbers(each))) for each in texts]

    def as_far_as(self, place: int) -> "Cells":
        """Without the last rows, if they are empty in this column and belong to longer ones."""
        end = len(self.lines)
        while end > 1 and not (self.lines[end - 1] + "\t" * place).split("\t")[place].strip():
            end -= 1
        return self._replace(lines=self.lines[:end], rows=self.rows[:end])


def fault(message: str, offers: Sequence[Offer] = ()) -> InputError:
    return InputError("lift_table", message, offers)


def read(text: str) -> Cells:
    every = _lines(text)
    starts = [line.lstrip(' \t,;|"') for line in every]
    rows = [row for row, start in enumerate(starts, 1) if start and not _is_comment(start)]
    if len(rows) > MOST_ROWS + _MARGIN:
        raise _too_many()
    if len(rows) < 2:
        raise _no_rows(every)
    body = [every[row - 1] for row in rows]
    few = _spread(body, 12)
    suffixes = _SUFFIX.findall(few[len(few) // 2])
    separator = max(_SEPARATORS, key=lambda each: sum(map(_is_row, _plain(few, each, suffixes))))
    lines = _plain(body, separator, suffixes)
    if not any(map(_is_row, lines[:_MARGIN])) or not any(map(_is_row, lines[: -_MARGIN - 1 : -1])):
        raise _no_rows(every)
    first = _margin(lines)
    last = len(lines) - _margin(lines[::-1])
    while first and _ERROR_VALUE.search(lines[first - 1]) and _is_row(_mended(lines[first - 1])):
        first -= 1
    if last - first > MOST_ROWS:
        raise _too_many()
    if separator == ",":
        _refuse_split_decimals(body[first:last], rows[first:last])

    above = [every[i] for i in range(rows[first] - 1) if starts[i]]
    headings = _headings(above[-2:], separator, lines[first].count("\t") + 1)
    # A unit that stands behind each number is as good as one in a heading.
    title = " ".join([*above[-10:], *suffixes])
    lines = lines[first:last]
    return Cells(lines, rows[first:last], _values(_spread(lines, 200)), headings, title)


def _is_comment(line: str) -> bool:
    """A row of nothing but error values is skipped too, since it only pads a spreadsheet."""
    if line[0] not in _COMMENTS:
        return False
    return not _ERROR_VALUE.match(line) or bool(_ONLY_ERRORS.fullmatch(line))


def _mended(line: str) -> str:
    return _ERROR_VALUE.sub("0", line)


def _margin(lines: list[str]) -> int:
    """How many lines come before the table. A row with a slip in it belongs to the table."""
    count = next(place for place, line in enumerate(lines) if _is_row(line))
    if count and _continues(_values(lines[count - 1 : count + 2])):
        return count - 1
    return count


def _continues(edge: Array) -> bool:
    """Whether a line beside the table's end is a row with a slip in it, and no title or total."""
    if len(edge) < 3:
        return False
    beside, outer, inner = edge
    return bool((np.abs(beside - outer) <= 3 * np.abs(outer - inner)).any())


def _no_rows(every: list[str]) -> InputError:
    for row, line in enumerate(every, 1):
        if found := _ERROR_VALUE.search(line):
            return fault(f"Row {row} holds the error {found[0]}, and not an angle and a lift.")
    return fault("There are no rows of an angle and a lift. Give two columns of numbers.")


def _too_many() -> InputError:
    return fault(f"A table may have up to {MOST_ROWS} rows. Leave out every other one.")


def _spread(lines: list[str], most: int) -> list[str]:
    return lines[:: len(lines) // most + 1]


def _lines(text: str) -> list[str]:
    text = _BETWEEN_PAIRS.sub("\n", unicodedata.normalize("NFKC", text.replace("º", "°")))
    for marks, plain in _PLAIN.items():
        for mark in marks:
            text = text.replace(mark, plain)
    every = text.rstrip().splitlines()
    if len(every) > 3 * (MOST_ROWS + _MARGIN):
        raise _too_many()
    if "\0" in text or max(map(len, every), default=0) > _LONGEST_LINE:
        row = next(n for n, line in enumerate(every, 1) if "\0" in line or line[_LONGEST_LINE:])
        raise fault(f"Row {row} is no row of a table. Put each angle on a line of its own.")
    return every


def _plain(lines: Sequence[str], separator: str | None, suffixes: list[str]) -> list[str]:
    """The lines with a tab between cells, with decimal points, and without quotes or units."""
    # A lone quote, as for inches, must not open one that runs on through the lines.
    text = "\n".join(lines)
    if '"' in text:
        text = "\n".join([each.replace('"', "") if each.count('"') % 2 else each for each in lines])
    parts = text.split('"')
    if len(parts) > 1:
        quoted = (
            '"'.join(parts[1::2])
            .replace(",", ".")
            .replace(separator or " ", "\xa0" if separator else "")
        )
        parts[1::2] = quoted.split('"')
    text = "".join(parts).replace("'", "")
    for suffix in sorted(set(suffixes), key=len, reverse=True):
        text = text.replace(suffix, "")
    if separator is None:
        text = "\n".join(["\t".join(line.split()) for line in text.split("\n")])
    elif separator != "\t":
        text = text.replace("\t", " ").replace(",\n", "\n").replace(separator, "\t")
    return text.removesuffix(",").replace(",", ".").split("\n")


def _values(lines: list[str]) -> Array:
    cells = [(line + "\t" * MOST_COLUMNS).split("\t", MOST_COLUMNS)[:-1] for line in lines]
    return _bounded(np.array([list(map(_number, row)) for row in cells]))


def _bounded(values: Array) -> Array:
    return np.where(np.abs(values) <= 1e9, values, nan).round(15)


def _is_row(line: str) -> bool:
    return sum(map(isfinite, map(_number, line.split("\t", MOST_COLUMNS)[:MOST_COLUMNS]))) >= 2


def _numbers(cells: Sequence[str]) -> list[float]:
    try:
        return list(map(float, cells))
    except ValueError:
        return list(map(_number, cells))


def _number(cell: str) -> float:
    try:
        return float(cell) if cell else nan
    except ValueError:
        return nan


def _refuse_split_decimals(lines: list[str], rows: list[int]) -> None:
    """12,0,057 is 0.057 at 12°, and never 57 of anything."""
    text = "\n".join(lines)
    if "." not in text and '"' not in text and (found := re.search(r",\d+,0\d", text)):
        row = rows[text.count("\n", 0, found.start())]
        raise fault(
            f"In row {row}, commas seem to part the columns and to mark decimals too. "
            "Part the columns with semicolons or tabs."
        )


def _headings(lines: list[str], separator: str | None, width: int) -> list[str]:
    """Names may stand on one line, and units on the next."""
    plain = _plain([line.lstrip(f"{_COMMENTS} ") for line in lines], separator, [])
    split = [line.split("\t") for line in plain]
    matching = [cells for cells in split if len(cells) == width]
    columns = zip_longest(*matching, [""] * MOST_COLUMNS, fillvalue="")
    return [" ".join(" ".join(words).split()) for words in columns]
