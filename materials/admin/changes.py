"""Who changed what, for the history and for whoever is about to save over it."""

from collections.abc import Collection
from typing import Any

from django.db.models import Max

from materials.columns import COLUMNS, heading
from materials.models import Material

_MOST_LISTED = 20


def differences(before: dict[str, str], after: dict[str, str]) -> list[tuple[str, str, str]]:
    """The heading, old text and new text of each value that differs."""
    return [
        (heading(name), before.get(name, ""), text)
        for name, text in after.items()
        if text != before.get(name, "")
    ]


def describe(version: Any) -> Any:
    """The version, with its `changes` from the one before."""
    earlier = version.prev_record
    version.changes = differences(_texts(earlier) if earlier else {}, _texts(version))
    return version


def latest() -> int:
    """The number of the newest version of any preset."""
    return int(Material.history.aggregate(number=Max("history_id"))["number"] or 0)


def since(number: int, slugs: Collection[str]) -> list[Any]:
    """The last few versions of these presets after that number, oldest first."""
    versions = Material.history.filter(history_id__gt=number, slug__in=slugs)
    described = map(describe, versions.select_related("history_user")[:_MOST_LISTED])
    return [version for version in described if version.changes][::-1]


def _texts(version: Any) -> dict[str, str]:
    return {
        name: column.write(getattr(version, name.replace("strength_bands", "band_values")))
        for name, column in COLUMNS.items()
    }
