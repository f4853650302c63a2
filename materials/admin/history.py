"""Who changed what, in units and with the bands, and the way back."""

from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from simple_history.admin import SimpleHistoryAdmin

from materials.columns import COLUMNS, heading, write_bands
from materials.models import Material


def _texts(version: Any) -> dict[str, str]:
    return {
        heading(name): column.write(getattr(version, name.replace("strength_bands", "band_values")))
        for name, column in COLUMNS.items()
    }


class HistoryAdmin(SimpleHistoryAdmin):  # type: ignore[misc]
    object_history_list_template = "materials/admin/versions.html"

    def set_history_delta_changes(self, request: HttpRequest, versions: Any, **kwargs: Any) -> None:
        for version in versions:
            earlier = version.prev_record
            before = _texts(earlier) if earlier else {}
            version.changes = [
                (name, before.get(name, ""), text)
                for name, text in _texts(version).items()
                if text != before.get(name, "")
            ]

    def history_form_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        # The library hides its Revert button from those who may only view, but takes their POST.
        if request.method == "POST" and not self.has_change_permission(request):
            raise PermissionDenied
        return super().history_form_view(request, *args, **kwargs)

    def get_fieldsets(self, request: HttpRequest, obj: Material | None = None) -> list[Any]:
        extra = [(None, {"fields": ["earlier_bands"]})] if hasattr(obj, "_history") else []
        return [*super().get_fieldsets(request, obj), *extra]

    def get_readonly_fields(self, request: HttpRequest, obj: Material | None = None) -> list[str]:
        return ["slug", "earlier_bands"] if obj else []

    @admin.display(description="Strength bands")
    def earlier_bands(self, material: Any) -> str:
        return write_bands(material._history.band_values) or "None"

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        if version := getattr(obj, "_history", None):
            obj.strength_bands = version.band_values
            obj._change_reason = f"Reverted to the version of {version.history_date:%Y-%m-%d %H:%M}"
        super().save_model(request, obj, form, change)
