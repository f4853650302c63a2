"""A preset's values as text and back, for the history, the forms and the spreadsheets."""

import re
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, NamedTuple

from django.core.exceptions import ValidationError

from calculators.units.measures import Measure
from calculators.units.reading import read
from materials import rules
from materials.models import StrengthBand
from materials.presets import Band

_YES, _NO = ("yes", "y", "true", "1"), ("no", "n", "false", "0", "")
_BAND = re.compile(r"([^:]+?) to ([^:]+):\s*A\s*=([^=]+?)\sm\s*=([^=]+)", re.IGNORECASE)
_BAND_EXAMPLE = "0.1 mm to 6.5 mm: A=2211 MPa m=0.145"
_LONGEST_BANDS = 2000


class Column(NamedTuple):
    write: Callable[[Any], str]
    read: Callable[[str], Any]
    """Raises ValueError with the reason."""
    unit: str = ""


def rounded(value: float) -> float:
    return float(f"{value:.{rules.FIGURES}g}")


def number_text(measure: Measure, value: float) -> str:
    return f"{value / measure.quantity.own['metric'].size:.{rules.FIGURES}g}"


def _read_number(measure: Measure, text: str) -> float:
    if not text:
        raise ValueError("This value is required.")
    return rounded(read(text, measure, "metric"))


def _read_flag(text: str) -> bool:
    if text.lower() not in _YES + _NO:
        raise ValueError(f"“{text}” is neither yes nor no.")
    return text.lower() in _YES


def _read_order(text: str) -> int:
    whole = re.fullmatch(r"(\d{1,9})([.,]0{1,2})?", text or "0")
    if not whole:
        raise ValueError(f"“{text}” is not a whole number, 0 or more.")
    return int(whole[1])


def write_bands(bands: Iterable[Iterable[float]]) -> str:
    return " | ".join(
        "{} mm to {} mm: A={} MPa m={}".format(*map(number_text, rules.BAND.values(), band))
        for band in bands
    )


def _read_bands(text: str) -> tuple[Band, ...]:
    if len(text) > _LONGEST_BANDS:
        raise ValueError(f"This is longer than {_LONGEST_BANDS} characters.")
    bands = []
    for part in filter(None, (" ".join(part.split()) for part in text.split("|"))):
        match = _BAND.fullmatch(part)
        if not match:
            raise ValueError(f"Write each band like “{_BAND_EXAMPLE}”, with | between bands.")
        try:
            bands.append(Band(*map(_read_number, rules.BAND.values(), match.groups())))
            StrengthBand(**bands[-1]._asdict()).clean()
        except ValidationError as error:
            raise ValueError(f"“{part}”: {' '.join(error.messages)}") from None
        except ValueError as error:
            raise ValueError(f"“{part}”: {error}") from None
    if problem := rules.overlap(bands):
        raise ValueError(problem)
    return tuple(bands)


def _lines(text: str) -> str:
    return re.sub(r"\r\n?", "\n", text).strip()


_TEXT = Column(_lines, _lines)
_FLAG = Column(lambda value: "yes" if value else "no", _read_flag)
COLUMNS = {
    "slug": _TEXT,
    "name": _TEXT,
    "standard": _TEXT,
    **{
        name: Column(
            partial(number_text, measure),
            partial(_read_number, measure),
            measure.quantity.own["metric"].label,
        )
        for name, measure in rules.PROPERTIES.items()
    },
    "is_steel": _FLAG,
    "strength_bands": Column(write_bands, _read_bands),
    "source": _TEXT,
    "order": Column(str, _read_order),
    "retired": _FLAG,
}


def heading(name: str) -> str:
    unit = COLUMNS[name].unit
    return f"{name} ({unit})" if unit else name
