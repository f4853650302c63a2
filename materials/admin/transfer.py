"""The import and export pages."""

from base64 import b64decode, b64encode
from contextlib import suppress
from typing import Any

from django.contrib import messages
from django.contrib.sessions.backends.db import SessionStore
from django.core.exceptions import PermissionDenied, ValidationError
from django.http import HttpRequest, HttpResponse, HttpResponseNotAllowed
from django.shortcuts import redirect
from django.template.response import TemplateResponse
from import_export.admin import ImportExportMixin
from import_export.forms import ExportForm, ImportForm
from import_export.tmp_storages import BaseStorage

from materials.admin import changes, preview
from materials.locking import write_lock
from materials.spreadsheets import files
from materials.spreadsheets.files import FileError
from materials.spreadsheets.resource import ChangedMeanwhile, MaterialResource
from materials.spreadsheets.table import CSV, XLSX, read_table, survey

_EXPIRED = "This preview has expired or was already confirmed. Upload the file again."


class DatabaseStorage(BaseStorage):  # type: ignore[misc]
    """Keeps an upload between preview and confirmation, where every instance can reach it."""

    name: str | None
    shown: dict[str, Any] | None = None
    """What the preview showed, and to whom."""

    def save(self, data: bytes) -> None:
        SessionStore.clear_expired()
        store = SessionStore()
        store["upload"], store["shown"] = b64encode(data).decode(), self.shown
        store.set_expiry(3600)
        store.create()
        self.name = store.session_key

    def read(self) -> bytes:
        store = SessionStore(self.name)
        if "upload" not in store:
            raise FileError(_EXPIRED)
        self.shown = store.get("shown")
        return b64decode(store["upload"])

    def remove(self) -> None:
        SessionStore(self.name).delete()


class UploadForm(ImportForm):  # type: ignore[misc]
    def __init__(self, *args: Any, request: HttpRequest, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.request, self.content = request, b""
        self.dataset: Any = None
        # The file's content tells its format, so there is nothing to choose.
        self.fields["format"].widget = self.fields["format"].hidden_widget()
        self.fields["format"].initial = 0
        self.fields["import_file"].widget.attrs = {"accept": ".csv,.xlsx,.txt,.tsv"}
        self.fields["import_file"].help_text = "CSV or XLSX, up to 1 MB and 2,000 rows."

    def clean_import_file(self) -> Any:
        upload = self.cleaned_data["import_file"]
        if upload.size > files.LARGEST_FILE:
            raise ValidationError("This file is larger than 1 MB.")
        data = self.content = upload.read()
        try:
            self.dataset = survey(data)
        except FileError as error:
            raise ValidationError(str(error)) from None
        if not files.is_workbook(data) and files.encoding(data) == files.WINDOWS:
            messages.warning(
                self.request,
                "This file does not name its encoding, and was read as Western European Windows "
                "text. If accents look wrong below, save it as “CSV UTF-8” and upload it again.",
            )
        if self.dataset.faults:
            raise ValidationError(self.dataset.faults)
        return upload


class TransferAdmin(ImportExportMixin):  # type: ignore[misc]
    resource_classes = [MaterialResource]
    import_formats = export_formats = [CSV, XLSX]
    import_form_class = UploadForm
    export_form_class = ExportForm
    tmp_storage_class = DatabaseStorage
    import_template_name = "materials/admin/import.html"
    export_template_name = "materials/admin/export.html"

    # Left alone, the library lets any member of staff import and export.
    def has_import_permission(self, request: HttpRequest) -> bool:
        return bool(self.has_add_permission(request) and self.has_change_permission(request))

    def has_export_permission(self, request: HttpRequest) -> bool:
        return bool(self.has_view_permission(request))

    def get_import_form_kwargs(self, request: HttpRequest) -> dict[str, Any]:
        return {**super().get_import_form_kwargs(request), "request": request}

    def import_action(self, request: HttpRequest, **kwargs: Any) -> HttpResponse:
        if not self.has_import_permission(request):
            raise PermissionDenied
        form = self.create_import_form(request)
        context = {"form": form}
        if form.is_valid():
            name = form.cleaned_data["import_file"].name
            context |= self._preview(request, form.dataset, form.content, name)
        elif form.dataset is not None:
            context |= preview.context(form.dataset, MaterialResource().plan(form.dataset))
        return self._import_page(request, context)

    def process_import(self, request: HttpRequest, **kwargs: Any) -> Any:
        if request.method != "POST":
            return HttpResponseNotAllowed(["POST"])
        if not self.has_import_permission(request):
            raise PermissionDenied
        try:
            return self._confirm(
                request, DatabaseStorage(name=request.POST.get("import_file_name"))
            )
        except FileError as error:
            return _start_again(request, str(error))

    def _preview(
        self, request: HttpRequest, dataset: Any, data: bytes, name: str
    ) -> dict[str, Any]:
        version = changes.latest()
        plan = MaterialResource().plan(dataset)
        context = preview.context(dataset, plan)
        if not plan.invalid_rows:
            upload = DatabaseStorage()
            upload.shown = {
                "digest": plan.digest,
                "version": version,
                "user": request.user.pk,
                "name": name,
            }
            upload.save(data)
            initial = {"import_file_name": upload.name, "original_file_name": name, "format": 0}
            context["confirm_form"] = self.get_confirm_form_class(request)(initial=initial)
        return context

    def _confirm(self, request: HttpRequest, upload: DatabaseStorage) -> Any:
        data, shown = upload.read(), upload.shown
        if not shown or shown["user"] != request.user.pk:
            raise FileError(_EXPIRED)
        dataset, resource = read_table(data), MaterialResource()
        plan = resource.plan(dataset, user=request.user, file_name=shown["name"])
        if plan.digest == shown["digest"] and not plan.invalid_rows:
            with suppress(ChangedMeanwhile):
                with write_lock():
                    upload.read()  # a double click may have confirmed it meanwhile
                    upload.remove()
                    resource.apply(plan)
                return self.process_result(plan, request)
        upload.read()  # or the change may be this same import, confirmed twice
        upload.remove()
        context = self._preview(request, dataset, data, shown["name"])
        context |= {"stale": True, "versions": changes.since(shown["version"], plan.slugs)}
        blank = UploadForm(self.get_import_formats(), self.resource_classes, request=request)
        return self._import_page(request, {"form": blank, **context})

    def _import_page(self, request: HttpRequest, context: dict[str, Any]) -> HttpResponse:
        request.current_app = self.admin_site.name
        common = {**self.admin_site.each_context(request), "title": "Import", "opts": self.opts}
        return TemplateResponse(request, self.import_template_name, common | context)

    def process_result(self, result: Any, request: HttpRequest) -> Any:
        if result.has_errors() or result.has_validation_errors():
            problem = "Nothing was imported: the presets have changed since the preview."
            return _start_again(request, f"{problem} Upload the file again to see the conflict.")
        return super().process_result(result, request)


def _start_again(request: HttpRequest, message: str) -> HttpResponse:
    messages.error(request, message)
    return redirect("admin:materials_material_import")
