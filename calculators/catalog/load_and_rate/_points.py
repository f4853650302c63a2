"""A place on the spring's line, of which any part may be unknown."""

from typing import NamedTuple

from calculators.variables import Known


class Point(NamedTuple):
    length: Known | None
    deflection: Known | None
    force: Known | None

    @property
    def is_given(self) -> bool:
        return any(value is not None for value in self)
