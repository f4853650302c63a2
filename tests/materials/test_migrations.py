"""A database from any earlier state opens whole, and keeps what its admin changed."""

from pathlib import Path

import pytest
from django.contrib.auth.models import Group
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

import materials.migrations
from materials import rules
from materials.models import Material

pytestmark = [pytest.mark.slow, pytest.mark.django_db(transaction=True)]
NAMES = sorted(path.stem for path in Path(materials.migrations.__file__).parent.glob("0*.py"))


@pytest.mark.parametrize("name", NAMES[1:])
def test_migrating_from_an_earlier_state_keeps_an_admins_edits(name):
    call_command("migrate", "materials", "zero", verbosity=0)
    apps = MigrationExecutor(connection).migrate([("materials", name)]).apps
    earlier = apps.get_model("materials", "Material").objects
    earlier.filter(slug="music-wire").update(shear_modulus=81e9, name="Edited", retired=True)
    earlier.get(slug="stainless-302").bands.last().delete()
    before, bands = list(earlier.values()), earlier.get(slug="stainless-302").bands.count()

    for _ in range(2):
        call_command("migrate", verbosity=0)
        kept = [name for name in before[0] if name not in rules.WIRE_DATA]
        now = Material.objects.filter(slug__in=[row["slug"] for row in before]).values(*kept)
        assert list(now) == [{name: row[name] for name in kept} for row in before]
        assert Material.objects.get(slug="stainless-302").bands.count() == bands
        # The first 17 as installed, all 20 once upgraded, two more, and two or three changed.
        versions = 17 + 20 + 2 + 2 + (name >= "0008")
        assert (Material.objects.count(), Material.history.count()) == (22, versions)


def test_migrating_again_leaves_an_edited_group_alone():
    call_command("migrate", "materials", "0004", verbosity=0)
    group, _ = Group.objects.get_or_create(name="Material editors")
    group.permissions.clear()
    call_command("migrate", verbosity=0)
    assert not group.permissions.exists()
