"""The text of a file that someone has saved, in whatever encoding."""

import codecs

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
WINDOWS = "cp1252"


class FileError(ValueError):
    """A file that cannot be read. The message names the cause."""


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def is_old_workbook(data: bytes) -> bool:
    """A workbook with a password looks the same."""
    return data.startswith(b"\xd0\xcf\x11\xe0")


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


def text(data: bytes, formats: str = "“CSV UTF-8” or XLSX") -> str:
    """A file's text in any usual encoding. `formats` are those to suggest if it has none."""
    try:
        decoded = data.decode(encoding(data)).lstrip("\ufeff").rstrip("\x1a\0")
    except UnicodeDecodeError as error:
        raise FileError(
            f"Byte {error.start + 1} is not readable text. Save the file as {formats}."
        ) from None
    if "\0" in decoded:
        raise FileError(f"This is not a text file. Save it as {formats}.")
    return decoded
