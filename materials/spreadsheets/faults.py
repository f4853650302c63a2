"""What can be wrong with a whole file, and with one cell."""


class FileError(ValueError):
    """A file that cannot be imported. The message names the cause."""


class Unreadable(str):
    """Stands in for a cell whose value cannot be known. Its text is the reason."""
