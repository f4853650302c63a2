"""Who changed what, in units and with the bands, and the way back."""

from typing import Any

from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from simple_history.admin import SimpleHistoryAdmin

from materials.admin import changes
from materials.admin.conflicts import ConflictAdmin
from materials.columns import write_bands
from materials.locking import write_lock
from materials.models import Material


class HistoryAdmin(ConflictAdmin, SimpleHistoryAdmin):  # type: ignore[misc]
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
