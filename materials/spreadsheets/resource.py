"""How django-import-export maps a table's rows to presets."""

from typing import Any

import tablib
from django.core.exceptions import ValidationError
from django.utils.html import format_html
from import_export import fields, resources, widgets

from materials.columns import COLUMNS, Column, heading
from materials.models import Material


class _Widget(widgets.Widget):  # type: ignore[misc]
    def __init__(self, column: Column) -> None:
        super().__init__()
        self.column = column

    def clean(self, value: str, row: Any = None, **kwargs: Any) -> Any:
        return self.column.read(value)

    def render(self, value: Any, obj: Any = None, **kwargs: Any) -> str:
        return "" if value is None else self.column.write(value)


class _WholeValueDiff(resources.Diff):  # type: ignore[misc]
    """The library's diff goes by characters, which garbles numbers, and uses inline styles."""

    def as_html(self) -> list[str]:
        return [
            format_html("{}", new)
            if old == new
            else format_html("<del>{}</del> <ins>{}</ins>", "" if self.new else old, new)
            for old, new in zip(self.left, self.right, strict=True)
        ]


class MaterialResource(resources.ModelResource):  # type: ignore[misc]
    class Meta:
        model = Material
        fields = tuple(COLUMNS)
        import_id_fields = ("slug",)
        clean_model_instances = True
        report_skipped = False

    def __init__(self, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.fields = {
            name: fields.Field(name, heading(name), _Widget(column))
            for name, column in COLUMNS.items()
        }
        self._seen: set[str] = set()

    def get_diff_class(self) -> type[_WholeValueDiff]:
        return _WholeValueDiff

    def before_import_row(self, row: dict[str, str], **kwargs: Any) -> None:
        if row["slug"] in self._seen:
            raise ValidationError({"slug": "An earlier row has this slug too."})
        self._seen.add(row["slug"])

    def skip_row(
        self, instance: Material, original: Material, row: Any, import_validation_errors: Any = None
    ) -> bool:
        """Compare as text: a value that differs only in a float's last digit has not changed."""
        unchanged = self.export_resource(instance) == self.export_resource(original)
        return bool(instance.pk) and unchanged and not import_validation_errors

    def before_save_instance(self, instance: Any, row: Any, **kwargs: Any) -> None:
        instance._history_user = kwargs.get("user")
        instance._change_reason = f"Imported from {kwargs.get('file_name') or 'a file'}"[:100]

    def import_data(self, dataset: tablib.Dataset, **kwargs: Any) -> Any:
        """All or nothing, with errors at the file's own row numbers."""
        result = super().import_data(dataset, **kwargs | {"rollback_on_validation_errors": True})
        for row in result.invalid_rows:
            row.number = dataset.row_numbers[row.number - 1]
        return result
