"""Who changed what, in units and with the bands, and the way back."""

from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from simple_history.admin import SimpleHistoryAdmin

from materials import rules
from materials._upgrade import gained_bands
from materials.admin import changes
from materials.admin.conflicts import ConflictAdmin
from materials.columns import write_bands
from materials.locking import write_lock
from materials.models import Material


def _predates_wire_data(preset: Any) -> bool:
    return hasattr(preset, "_history") and not preset._history.has_wire_data


def _keeps_bands(preset: Any) -> bool:
    """Such a version has no bands because there were none to be had, and not by choice."""
    return (
        _predates_wire_data(preset)
        and not preset._history.band_values
        and preset.slug in gained_bands()
    )


def _without_wire_data(fieldsets: list[Any]) -> list[Any]:
    kept = [
        (title, {**options, "fields": [n for n in options["fields"] if n not in rules.WIRE_DATA]})
        for title, options in fieldsets
    ]
    return [(title, options) for title, options in kept if options["fields"]]


class HistoryAdmin(ConflictAdmin, SimpleHistoryAdmin):  # type: ignore[misc]
    object_history_form_template = "materials/admin/revert.html"
    object_history_list_template = "materials/admin/versions.html"

    def set_history_delta_changes(self, request: HttpRequest, versions: Any, **kwargs: Any) -> None:
        for version in versions:
            changes.describe(version)

    def history_form_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        if request.method != "POST":
            return super().history_form_view(request, *args, **kwargs)
        # The library hides its Revert button from those who may only view, but takes their POST.
        if not self.has_change_permission(request):
            raise PermissionDenied
        with write_lock():
            if preset := self.get_object(request, args[0] if args else kwargs["object_id"]):
                self._check(request, preset, reverting=True)
            return super().history_form_view(request, *args, **kwargs)

    def get_fieldsets(self, request: HttpRequest, obj: Material | None = None) -> list[Any]:
        extra = [(None, {"fields": ["earlier_bands"]})] if hasattr(obj, "_history") else []
        fieldsets = [*super().get_fieldsets(request, obj), *extra]
        return _without_wire_data(fieldsets) if _predates_wire_data(obj) else fieldsets

    def render_history_view(
        self, request: HttpRequest, template: str, context: dict[str, Any], **kwargs: Any
    ) -> Any:
        preset = context.get("original")
        context |= {"keeps_data": _predates_wire_data(preset), "keeps_bands": _keeps_bands(preset)}
        return super().render_history_view(request, template, context, **kwargs)

    def get_readonly_fields(self, request: HttpRequest, obj: Material | None = None) -> list[str]:
        return ["slug", "earlier_bands"] if obj else []

    @admin.display(description="Strength bands")
    def earlier_bands(self, material: Any) -> str:
        if _keeps_bands(material):
            return f"Stay as they are now: {write_bands(material.strength_bands) or 'none'}"
        return write_bands(material._history.band_values) or "None"

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        if version := getattr(obj, "_history", None):
            if not _keeps_bands(obj):
                obj.strength_bands = version.band_values
            if _predates_wire_data(obj):
                for name, value in Material.objects.values(*rules.WIRE_DATA).get(pk=obj.pk).items():
                    setattr(obj, name, value)
            obj._change_reason = f"Reverted to the version of {version.history_date:%Y-%m-%d %H:%M}"
        super().save_model(request, obj, form, change)
