"""How django-import-export maps a table's rows to presets."""

import hashlib
from typing import Any

import tablib
from django.core.exceptions import ValidationError
from django.utils.html import format_html
from import_export import exceptions, fields, resources, widgets
from import_export.results import Result, RowResult

from materials import bulk, rules
from materials._upgrade import gained_bands
from materials.columns import COLUMNS, Column, heading, texts
from materials.locking import write_lock
from materials.models import Material
from materials.spreadsheets import rows, slugs


class ChangedMeanwhile(Exception):
    """The presets are no longer those for which an import was worked out."""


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
        pairs = zip(self.left, self.right, strict=True)
        return [_marked(None if self.new else old, new) for old, new in pairs]


def _marked(old: str | None, new: str) -> str:
    if old == new:
        return format_html("{}", new)
    return format_html("<del>{}</del> <ins>{}</ins>", old or "", new)


def _keep_gained_bands(table: list[dict[str, str]], stored: dict[str, dict[str, Any]]) -> list[str]:
    """An older export's empty cell means "none yet", and not "remove them". Returns the slugs."""
    if not table or any(heading(name) in table[0] for name in rules.WIRE_DATA):
        return []
    gained, kept = gained_bands() & stored.keys(), []
    for row in table:
        slug = row["slug"]
        if row.get("strength_bands") == "" and slug in gained and stored[slug]["strength_bands"]:
            del row["strength_bands"]
            kept.append(slug)
    return kept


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
        return (
            bool(instance.pk)
            and not import_validation_errors
            and texts(instance) == texts(original)
        )

    def before_save_instance(self, instance: Any, row: Any, **kwargs: Any) -> None:
        instance._history_user = kwargs.get("user")
        instance._change_reason = f"Imported from {kwargs.get('file_name') or 'a file'}"[:100]

    def import_data(self, dataset: tablib.Dataset, **kwargs: Any) -> Any:
        """All or nothing, with errors at the file's own row numbers.

        The library would rehearse every write under the write lock. This only reads until all
        rows are known to be right.
        """
        result = self.plan(dataset, **kwargs)
        if result.invalid_rows and kwargs.get("raise_errors"):
            first = result.invalid_rows[0]
            raise exceptions.ImportError(first.error, number=first.number)
        if not result.invalid_rows and not kwargs.get("dry_run"):
            self.apply(result)
        return result

    def plan(self, dataset: tablib.Dataset, **kwargs: Any) -> Any:
        """What importing would do. Two plans with the same `digest` do the same."""
        result, stored, self._seen = Result(), bulk.read(), set()
        result.total_rows, result.diff_headers = len(dataset), self.get_diff_headers()
        numbers = getattr(dataset, "row_numbers", range(1, len(dataset) + 1))
        table = [dict(zip(dataset.headers, cells, strict=True)) for cells in dataset]
        result.proposed = slugs.propose(dict(zip(numbers, table, strict=True)), stored)
        result.slugs = [row["slug"] for row in table]
        result.kept_bands = _keep_gained_bands(table, stored)
        digest = hashlib.sha256()
        for number, row in zip(numbers, table, strict=True):
            step = self._plan_row(row, stored.get(row["slug"]), **kwargs)
            result.increment_row_result_total(step)
            if step.validation_error:
                result.append_invalid_row(number, row, step.validation_error)
            elif not step.is_skip():
                step.number = number
                result.append_row_result(step)
                digest.update(repr((step.before, step.after)).encode())
        result.digest = digest.hexdigest()
        return result

    def _plan_row(self, row: dict[str, str], stored: dict[str, Any] | None, **kwargs: Any) -> Any:
        step = RowResult()
        step.instance, errors = rows.read(row, stored)
        try:
            if "slug" not in errors and row["slug"]:
                self.before_import_row(row)
        except ValidationError as error:
            errors |= error.message_dict
        if errors:
            step.import_type, step.validation_error = (
                step.IMPORT_TYPE_INVALID,
                ValidationError(errors),
            )
            return step
        step.stored, step.original = stored, Material(**stored) if stored else None
        step.before, step.after = texts(step.original) if stored else {}, texts(step.instance)
        if step.before == step.after:
            step.import_type = step.IMPORT_TYPE_SKIP
        else:
            step.import_type = step.IMPORT_TYPE_UPDATE if stored else step.IMPORT_TYPE_NEW
            step.diff = [_marked(step.before.get(name), text) for name, text in step.after.items()]
            self.before_save_instance(step.instance, row, **kwargs)
        return step

    def apply(self, plan: Any) -> None:
        """Carry out a plan without errors, unless one of its presets has changed since."""
        with write_lock():
            stored = bulk.read([step.instance.slug for step in plan.rows])
            if any(stored.get(step.instance.slug) != step.stored for step in plan.rows):
                raise ChangedMeanwhile
            bulk.write([step.instance for step in plan.rows], stored)
        for step in plan.rows:
            step.add_instance_info(step.instance)
