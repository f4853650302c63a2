"""Add the "Material editors" group, and give each preset a version to go back to."""

from typing import Any

from django.db import migrations
from django.utils import timezone

ACTIONS = {"material": "add change view", "strengthband": "add change delete view"}


def add_editors(apps: Any, schema_editor: Any) -> None:
    group, created = apps.get_model("auth", "Group").objects.get_or_create(name="Material editors")
    if not created:
        return
    for model, actions in ACTIONS.items():
        # Django creates permissions only after the last migration, which is too late for this one.
        kind, _ = apps.get_model("contenttypes", "ContentType").objects.get_or_create(
            app_label="materials", model=model
        )
        noun = apps.get_model("materials", model)._meta.verbose_name
        for action in actions.split():
            permission, _ = apps.get_model("auth", "Permission").objects.get_or_create(
                content_type=kind,
                codename=f"{action}_{model}",
                defaults={"name": f"Can {action} {noun}"},
            )
            group.permissions.add(permission)


def add_first_versions(apps: Any, schema_editor: Any) -> None:
    versions = apps.get_model("materials", "HistoricalMaterial").objects
    for material in apps.get_model("materials", "Material").objects.exclude(
        id__in=versions.values("id")
    ):
        bands = material.bands.values_list(
            "min_diameter", "max_diameter", "coefficient", "exponent"
        )
        versions.create(
            **{field.name: getattr(material, field.name) for field in material._meta.fields},
            band_values=list(bands),
            history_type="+",
            history_date=timezone.now(),
            history_change_reason="As installed",
        )


class Migration(migrations.Migration):
    dependencies = [
        ("auth", "0012_alter_user_first_name_max_length"),
        ("contenttypes", "0002_remove_content_type_name"),
        ("materials", "0004_no_overlap"),
    ]
    operations = [
        migrations.RunPython(add_editors, migrations.RunPython.noop),
        migrations.RunPython(add_first_versions, migrations.RunPython.noop),
    ]
