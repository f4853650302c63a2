"""A form that was opened before someone else's save is shown again, and never saved over it."""

from typing import Any

from django.contrib import admin
from django.contrib.admin.utils import unquote
from django.core import signing
from django.http import HttpRequest, QueryDict
from django.template.loader import render_to_string
from django.utils.text import capfirst

from materials import rules
from materials.admin import changes, merging
from materials.admin.forms import band_texts
from materials.columns import COLUMNS, texts
from materials.locking import write_lock
from materials.models import Material

_SALT = "materials.opened"
_UNKNOWN: dict[str, Any] = {"version": None, "values": {}, "bands": []}


def _stamp(preset: Material) -> str:
    """The preset as a form opens on it. A version's number alone would miss an edit made in SQL."""
    bands = list(map(band_texts, preset.strength_bands))
    opened = {"version": changes.latest(), "values": texts(preset), "bands": bands}
    return signing.dumps(opened, salt=_SALT, compress=True)


def _opened(data: QueryDict) -> dict[str, Any]:
    try:
        return dict(signing.loads(str(data.get("opened", "")), salt=_SALT))
    except signing.BadSignature:
        return _UNKNOWN


class ConflictAdmin(admin.ModelAdmin):  # type: ignore[type-arg]
    def changeform_view(
        self, request: HttpRequest, object_id: str | None = None, *args: Any, **kwargs: Any
    ) -> Any:
        if request.method != "POST":
            return super().changeform_view(request, object_id, *args, **kwargs)
        with write_lock():
            if object_id and (preset := self.get_object(request, unquote(object_id))):
                self._check(request, preset, reverting=False)
            return super().changeform_view(request, object_id, *args, **kwargs)

    def get_fieldsets(self, request: HttpRequest, obj: Material | None = None) -> list[Any]:
        (title, first), *others = super().get_fieldsets(request, obj)
        stamp = ["opened"] if obj and self.has_change_permission(request, obj) else []
        return [(title, {**first, "fields": [*stamp, *first["fields"]]}), *others]

    def get_form(
        self, request: HttpRequest, obj: Material | None = None, change: bool = False, **kwargs: Any
    ) -> Any:
        form: Any = super().get_form(request, obj, change, **kwargs)  # a new class every time
        form.conflict = getattr(request, "_conflict", "")
        if obj:
            # A revert's form shows an earlier version, but would replace the stored one.
            stored = self.get_object(request, str(obj.pk)) if hasattr(obj, "_history") else obj
            form.stamp = _stamp(stored) if stored else ""
        return form

    def _check(self, request: Any, preset: Material, reverting: bool) -> None:
        """Bring the posted data up to date, and stop the save if its author has news to read."""
        data = request.POST = request.POST.copy()
        opened, stored = _opened(data), texts(preset)
        if not reverting:
            self._complete(request, preset)
        bands_current = reverting or merging.bands_are_current(data, preset)
        # A script posts no stamp, and means to set what it sends.
        if opened["values"] == stored or ("opened" not in data and bands_current):
            if not bands_current:
                merging.put_bands(data, merging.typed_bands(data), preset)
            return
        data["opened"] = _stamp(preset)
        clashes = [] if reverting else self._merge(request, preset, opened)
        if clashes is None:
            return
        known = opened is not _UNKNOWN
        request._conflict = render_to_string(
            "materials/admin/conflict.html",
            {
                "versions": changes.since(opened["version"], [preset.slug]) if known else [],
                "unrecorded": changes.differences(opened["values"], stored) if known else [],
                "clashes": clashes,
                "reverting": reverting,
            },
        )

    def _complete(self, request: HttpRequest, preset: Material) -> None:
        """An older form or script does not send the wire data, and does not mean to empty it."""
        fields = self.get_form(request, preset, change=True).base_fields
        for name in rules.WIRE_DATA:
            if name in fields and name not in request.POST:
                merging.take_stored(request.POST, name, fields[name], preset)

    def _merge(
        self, request: HttpRequest, preset: Material, opened: dict[str, Any]
    ) -> list[tuple[str, str]] | None:
        """Keep what was typed and take the rest as stored.

        Returns the label and stored text of each value that both sides changed, or None if the
        form holds just what is stored, as it does after a double click on Save.
        """
        data, stored, clashes = request.POST, texts(preset), []
        fields = self.get_form(request, preset, change=True).base_fields
        typed = merging.typed_texts(data, {n: f for n, f in fields.items() if n in COLUMNS})
        for name, text in typed.items():
            before = opened["values"].get(name)
            if text == before:
                merging.take_stored(data, name, fields[name], preset)
            elif stored[name] not in (text, before):
                clashes.append((capfirst(fields[name].label), stored[name]))

        rows, stored_rows = merging.typed_bands(data), list(map(band_texts, preset.strength_bands))
        same_bands = set(map(merging.plain, rows)) == set(stored_rows)
        # If nothing is known of how the form opened, all that it holds counts as typed.
        merged, clash = rows, not same_bands
        if opened is not _UNKNOWN:
            merged, clash = merging.merge_bands(
                list(map(tuple, opened["bands"])), rows, stored_rows
            )
        if clash:
            clashes.append(("Strength bands", stored["strength_bands"]))
        merging.put_bands(data, merged, preset)
        return None if same_bands and typed.items() <= stored.items() else clashes
