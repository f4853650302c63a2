"""The import and export pages."""

from base64 import b64decode, b64encode
from typing import Any

from django.contrib import messages
from django.contrib.sessions.backends.db import SessionStore
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from import_export.admin import ImportExportMixin
from import_export.forms import ExportForm, ImportForm
from import_export.tmp_storages import BaseStorage

from materials.spreadsheets import files
from materials.spreadsheets.files import FileError
from materials.spreadsheets.resource import MaterialResource
from materials.spreadsheets.table import CSV, XLSX, read_table


class DatabaseStorage(BaseStorage):  # type: ignore[misc]
    """Keeps an upload between preview and confirmation, where every instance can reach it."""

    name: str | None

    def save(self, data: bytes) -> None:
        SessionStore.clear_expired()
        store = SessionStore()
        store["upload"] = b64encode(data).decode()
        store.set_expiry(3600)
        store.create()
        self.name = store.session_key

    def read(self) -> bytes:
        upload = SessionStore(self.name).get("upload")
        if upload is None:
            raise FileError(
                "This preview has expired or was already confirmed. Upload the file again."
            )
        return b64decode(upload)

    def remove(self) -> None:
        SessionStore(self.name).delete()


class UploadForm(ImportForm):  # type: ignore[misc]
    def __init__(self, *args: Any, request: HttpRequest, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.request = request
        # The file's content tells its format, so there is nothing to choose.
        self.fields["format"].widget = self.fields["format"].hidden_widget()
        self.fields["format"].initial = 0
        self.fields["import_file"].widget.attrs = {"accept": ".csv,.xlsx,.txt,.tsv"}
        self.fields["import_file"].help_text = "CSV or XLSX, up to 1 MB and 2,000 rows."

    def clean_import_file(self) -> Any:
        upload = self.cleaned_data["import_file"]
        if upload.size > files.LARGEST_FILE:
            raise ValidationError("This file is larger than 1 MB.")
        data = upload.read()
        try:
            read_table(data)
        except FileError as error:
            raise ValidationError(str(error)) from None
        if not files.is_workbook(data) and files.encoding(data) == files.WINDOWS:
            messages.warning(
                self.request,
                "This file does not name its encoding, and was read as Western European Windows "
                "text. If accents look wrong below, save it as “CSV UTF-8” and upload it again.",
            )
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

    def process_import(self, request: HttpRequest, **kwargs: Any) -> Any:
        try:
            return super().process_import(request, **kwargs)
        except FileError as error:
            return _start_again(request, str(error))

    def process_result(self, result: Any, request: HttpRequest) -> Any:
        if result.has_errors() or result.has_validation_errors():
            problem = "Nothing was imported: the presets have changed since the preview."
            return _start_again(request, f"{problem} Upload the file again to see the conflict.")
        return super().process_result(result, request)


def _start_again(request: HttpRequest, message: str) -> HttpResponse:
    messages.error(request, message)
    return redirect("admin:materials_material_import")
