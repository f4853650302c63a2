"""Many presets in a few queries, so that a large change holds the write lock only briefly."""

from collections.abc import Collection, Sequence
from typing import Any

from django.db import connections
from django.utils import timezone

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


def write(presets: Sequence[Material], stored: dict[str, dict[str, Any]]) -> None:
    """Store valid presets with their bands and a version each, as `Material.save` does for one.

    The caller holds the write lock, under which it has `read` what is `stored`.
    """
    bands = [preset.strength_bands for preset in presets]
    Material.objects.bulk_create(
        presets, update_conflicts=True, unique_fields=["id"], update_fields=_FIELDS
    )
    changed, versions, now = {}, [], timezone.now()
    for preset, new in zip(presets, bands, strict=True):
        before = stored.get(preset.slug)
        if not before or list(new) != before["strength_bands"]:
            changed[preset.pk] = new
        user = getattr(preset, "_history_user", None)
        versions.append(
            {name: getattr(preset, name) for name in ("id", *_FIELDS)}
            | {
                "band_values": new,
                "has_wire_data": True,
                "history_type": "~" if before else "+",
                "history_date": now,
                "history_user_id": user.pk if user else None,
                "history_change_reason": getattr(preset, "_change_reason", None),
            }
        )
    StrengthBand.objects.filter(material__in=changed).delete()
    _insert(
        StrengthBand,
        [{"material_id": pk, **band._asdict()} for pk, new in changed.items() for band in new],
    )
    _insert(Material.history.model, versions)


def _insert(model: Any, rows: list[dict[str, Any]]) -> None:
    """`bulk_create` spends most of its time on a model instance and new SQL for every row."""
    if not rows:
        return
    connection = connections["default"]
    fields = [model._meta.get_field(name) for name in rows[0]]
    columns = ", ".join(connection.ops.quote_name(field.column) for field in fields)
    places = ", ".join(["%s"] * len(fields))
    with connection.cursor() as cursor:
        cursor.executemany(
            f"INSERT INTO {model._meta.db_table} ({columns}) VALUES ({places})",
            [[f.get_db_prep_save(row[f.attname], connection) for f in fields] for row in rows],
        )
