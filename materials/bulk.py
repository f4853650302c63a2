"""Many presets in a few queries, so that a large change holds the write lock only briefly."""

from collections.abc import Collection, Sequence
from typing import Any

from django.db import connection
from django.db.models import Model
from django.utils import timezone

from materials.locking import write_lock
from materials.models import Material, StrengthBand
from materials.presets import Band

_FIELDS = [field.attname for field in Material._meta.fields if not field.primary_key]
_BANDS = [f"bands__{name}" for name in Band._fields]


def read(slugs: Collection[str] | None = None) -> dict[str, dict[str, Any]]:
    """The arguments of `Material` for each slug. One join, so an edit is never seen half made."""
    presets = Material.objects.all() if slugs is None else Material.objects.filter(slug__in=slugs)
    found: dict[str, dict[str, Any]] = {}
    for row in presets.order_by(_BANDS[0]).values("id", *_FIELDS, *_BANDS):
        band = Band(*map(row.pop, _BANDS))
        bands = found.setdefault(row["slug"], row | {"strength_bands": []})["strength_bands"]
        if band.min_diameter is not None:
            bands.append(band)
    return found


def write(presets: Sequence[Material]) -> None:
    """Store valid presets with their bands and a version each, as `Material.save` does for one."""
    bands = [preset.strength_bands for preset in presets]
    kinds = ["~" if preset.pk else "+" for preset in presets]
    with write_lock():
        stored = read([preset.slug for preset in presets if preset.pk])
        Material.objects.bulk_create(
            presets, update_conflicts=True, unique_fields=["id"], update_fields=_FIELDS
        )
        changed = {
            preset.pk: new
            for preset, new in zip(presets, bands, strict=True)
            if list(new) != stored.get(preset.slug, {}).get("strength_bands")
        }
        StrengthBand.objects.filter(material__in=changed).delete()
        _insert(
            StrengthBand,
            ["material_id", *Band._fields],
            [(pk, *band) for pk, new in changed.items() for band in new],
        )
        now, version = timezone.now(), Material.history.model
        version.objects.bulk_create(
            version(
                **{name: getattr(preset, name) for name in ("id", *_FIELDS)},
                band_values=new,
                history_type=kind,
                history_date=now,
                history_user=getattr(preset, "_history_user", None),
                history_change_reason=getattr(preset, "_change_reason", None),
            )
            for preset, new, kind in zip(presets, bands, kinds, strict=True)
        )


def _insert(model: type[Model], columns: list[str], rows: list[tuple[float, ...]]) -> None:
    """Rows of plain numbers, without the cost of a model instance for each."""
    places = ", ".join(["%s"] * len(columns))
    with connection.cursor() as cursor:
        cursor.executemany(
            f"INSERT INTO {model._meta.db_table} ({', '.join(columns)}) VALUES ({places})", rows
        )
