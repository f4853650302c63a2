"""Slugs for rows that have only a name, as in a wire maker's table."""

from collections import defaultdict
from itertools import chain, count
from typing import Any

from django.utils.text import slugify

from materials.presets import RESERVED
from materials.spreadsheets.faults import Unreadable

_LONGEST = 44  # leaves room for a number


def propose(rows: dict[int, dict[str, str]], stored: dict[str, dict[str, Any]]) -> set[int]:
    """Give each row a slug, and return the numbers of those that had none.

    A row means the one preset with its name and, if it gives one, its standard. Any other row
    gets a slug that is free, so that it cannot overwrite a preset that it does not name.
    """
    known: dict[tuple[str, str], list[str]] = defaultdict(list)
    for slug, preset in stored.items():
        for key in {_key(preset), _key({"name": preset["name"]})}:
            known[key].append(slug)
    taken = {*RESERVED, *stored, *(row.setdefault("slug", "") for row in rows.values())}
    proposed, numbers = set(), count(2)
    for number, row in rows.items():
        if row["slug"] or not row.get("name") or isinstance(row["name"], Unreadable):
            continue
        matches = known[_key(row)]
        if len(matches) > 1:
            row["slug"] = Unreadable(
                f"Several presets have this name: {', '.join(matches[:5])}. Give its slug."
            )
            continue
        if not matches and (short := _slug(row["name"])):
            full = _slug(f"{row['name']} {row.get('standard', '')}")
            choices = chain([short, full], (f"{full}-{n}" for n in numbers))
            matches.append(next(slug for slug in choices if slug not in taken))
            taken.add(matches[0])
        if matches:
            row["slug"] = matches[0]
            proposed.add(number)
    return proposed


def _key(row: dict[str, Any]) -> tuple[str, str]:
    name, standard = (" ".join(row.get(n, "").casefold().split()) for n in ("name", "standard"))
    return name, standard


def _slug(text: str) -> str:
    spaced = text.casefold().replace("/", " ").replace(".", " ")
    return slugify(spaced)[:_LONGEST].strip("-")
