"""What can be wrong with a whole file, and with one cell."""

from calculators._text_files import FileError as FileError


class Unreadable(str):
    """Stands in for a cell whose value cannot be known. Its text is the reason."""
