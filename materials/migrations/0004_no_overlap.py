"""Make the database refuse strength bands that overlap. Django has no constraint for both engines.

SQLite drops a table's triggers whenever a later migration rebuilds the table. That migration must
create them again; a test fails until it does.
"""

from typing import Any

from django.db import migrations

TRIGGER = """
    CREATE TRIGGER band_no_overlap_{0} BEFORE {0} ON materials_strengthband
    WHEN EXISTS (
        SELECT 1 FROM materials_strengthband
        WHERE material_id = NEW.material_id AND id IS NOT NEW.id
        AND min_diameter < NEW.max_diameter AND NEW.min_diameter < max_diameter
    )
    BEGIN SELECT RAISE(ABORT, 'strength bands overlap'); END
"""
# Comparing the materials as one-number ranges avoids the btree_gist extension.
EXCLUSION = """
    ALTER TABLE materials_strengthband ADD CONSTRAINT band_no_overlap EXCLUDE USING gist (
        int8range(material_id, material_id, '[]') WITH &&,
        numrange(min_diameter::numeric, max_diameter::numeric) WITH &&
    )
"""


def add(apps: Any, schema_editor: Any) -> None:
    if schema_editor.connection.vendor == "postgresql":
        schema_editor.execute(EXCLUSION)
    else:
        for event in ("insert", "update"):
            schema_editor.execute(TRIGGER.format(event))


def remove(apps: Any, schema_editor: Any) -> None:
    if schema_editor.connection.vendor == "postgresql":
        schema_editor.execute("ALTER TABLE materials_strengthband DROP CONSTRAINT band_no_overlap")
    else:
        for event in ("insert", "update"):
            schema_editor.execute(f"DROP TRIGGER band_no_overlap_{event}")


class Migration(migrations.Migration):
    dependencies = [("materials", "0003_rules_and_history")]
    operations = [migrations.RunPython(add, remove)]
