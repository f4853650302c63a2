"""What a preset may hold. The model checks these with clear messages, and the database again."""

import re
from collections.abc import Iterable, Mapping
from itertools import pairwise

from django.core.exceptions import ValidationError
from django.db.models import CheckConstraint, F, Q

from calculators._presets.records import BAND as BAND
from calculators._presets.records import HEAT as HEAT
from calculators._presets.records import PROPERTIES as PROPERTIES
from calculators.units import measures
from calculators.units.formatting import show_in
from calculators.units.measures import Measure
from materials.presets import PEENED_SHARES, PLAIN_SHARES, RESERVED, Band

OPTIONAL = dict.fromkeys((*PLAIN_SHARES, *PEENED_SHARES), measures.FATIGUE_SHARE) | HEAT
"""The numbers for which a preset may have no data."""
WIRE_DATA = ("wire_family", *OPTIONAL, "further_sources")
"""What older exports and versions do not hold, and so must leave alone."""
FIGURES = 10
"""Values are kept to this many figures, so that showing one and reading it back changes nothing."""
MARGIN = 1.0001
"""The database's limits are this much wider, so that it never refuses what the model accepts."""


def rounded(value: float) -> float:
    return float(f"{value:.{FIGURES}g}")


def number_text(measure: Measure, value: float) -> str:
    return f"{measure.quantity.own['metric'].number(value):.{FIGURES}g}"


def without_per_kelvin(measure: Measure, text: str) -> str:
    """A modulus slope is always per kelvin, whether or not its text says so."""
    if measure is not measures.MODULUS_SLOPE:
        return text
    return re.sub(r"(?i)(?:(?:^| )1 ?/|/|\bper) ?(?:K|kelvin|°C)$", "", text.strip()).strip()


def range_errors(row: object, ranges: Mapping[str, Measure]) -> dict[str, str]:
    return {
        name: f"The range is {measure.describe('metric')}."
        for name, measure in ranges.items()
        if (value := getattr(row, name)) is not None and not measure.holds(value)
    }


def range_constraints(table: str, ranges: Mapping[str, Measure]) -> list[CheckConstraint]:
    return [
        CheckConstraint(
            name=f"{table}_{name}_range",
            condition=Q(
                **{
                    f"{name}__gte": 0 if measure.zero else measure.low / MARGIN,
                    f"{name}__lte": measure.high * MARGIN,
                }
            ),
        )
        for name, measure in ranges.items()
    ]


def share_errors(row: object) -> dict[str, str]:
    errors = {}
    plain, peened = ([getattr(row, n) for n in names] for names in (PLAIN_SHARES, PEENED_SHARES))
    for names, shares in (PLAIN_SHARES, plain), (PEENED_SHARES, peened):
        if all(shares):
            for name, (shorter, longer) in zip(names[1:], pairwise(shares), strict=True):
                if longer > shorter:
                    errors[name] = (
                        f"A longer life cannot have a higher share: {longer:.{FIGURES}g} is above "
                        f"the {shorter:.{FIGURES}g} before it."
                    )
        elif any(shares) and None in shares:
            errors[names[shares.index(None)]] = "Give the shares for all three lives, or for none."
    if any(peened) and not any(plain):
        errors[PLAIN_SHARES[0]] = "Peened shares need those of wire that is not peened too."
    return errors


def share_constraints() -> list[CheckConstraint]:
    def empty(names: Iterable[str], value: bool) -> Q:
        return Q(**{f"{name}__isnull": value for name in names})

    def falling(names: Iterable[str]) -> Q:
        return Q(**{f"{longer}__lte": F(shorter) for shorter, longer in pairwise(names)})

    return [
        CheckConstraint(
            name=f"material_{kind}_shares_fall",
            condition=empty(names, True) | (empty(needed, False) & falling(names)),
        )
        for kind, names, needed in (
            ("fatigue", PLAIN_SHARES, PLAIN_SHARES),
            ("peened", PEENED_SHARES, (*PLAIN_SHARES, *PEENED_SHARES)),
        )
    ]


def span(band: Band) -> str:
    unit = measures.WIRE.quantity.own["metric"]
    return " to ".join(show_in(end, unit, FIGURES) for end in band[:2])


def overlap(bands: Iterable[Band]) -> str:
    """Which two bands overlap, if any do. Bands may share an end."""
    for lower, upper in pairwise(sorted(bands)):
        if upper.min_diameter < lower.max_diameter:
            return f"The bands {span(lower)} and {span(upper)} overlap."
    return ""


def validate_slug(slug: str) -> None:
    if slug in RESERVED:
        raise ValidationError(f"“{slug}” already has a meaning in links. Choose another slug.")
    if slug != slug.lower():
        raise ValidationError("Use lower-case letters.")


def validate_printable(text: str) -> None:
    """A workbook cannot hold control characters, so one would stop every export."""
    if re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", text):
        raise ValidationError("This holds an invisible control character. Retype it.")
