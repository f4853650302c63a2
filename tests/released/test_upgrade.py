"""Today's server, started on the database that a release left."""

import json
import sqlite3
import urllib.request
from contextlib import closing
from typing import NamedTuple
from urllib.parse import urlencode

import pytest
from django.utils.html import strip_tags
from pytest import approx

from tests.released import RELEASES, recorded
from tests.servers import Server, serving, status

pytestmark = pytest.mark.slow


class Upgrade(NamedTuple):
    name: str
    links: list
    before: sqlite3.Connection
    after: sqlite3.Connection
    server: Server


@pytest.fixture(scope="module", params=RELEASES, ids=lambda release: release.name)
def upgrade(request, tmp_path_factory):
    release, folder = request.param, tmp_path_factory.mktemp("upgrade")
    (folder / "data").mkdir()
    with (
        closing(sqlite3.connect(":memory:")) as before,
        closing(sqlite3.connect(folder / "data" / "springsite.sqlite3")) as after,
    ):
        before.executescript((release / "database.sql").read_text(encoding="utf-8"))
        before.backup(after)
        with serving(folder) as server:
            yield Upgrade(release.name, recorded(release, "answers"), before, after, server)


def rows(upgrade, table, where="TRUE"):
    """Before and after, in the columns that the release had."""
    found = upgrade.before.execute(f"SELECT * FROM {table} WHERE {where}")
    columns = ", ".join(f'{table}."{column[0]}"' for column in found.description)
    then = set(found)
    assert then
    return then, set(upgrade.after.execute(f"SELECT {columns} FROM {table} WHERE {where}"))


def test_the_database_is_sound_and_fully_migrated(upgrade):
    assert upgrade.after.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
    assert upgrade.after.execute("PRAGMA foreign_key_check").fetchall() == []
    upgrade.server.python(
        "from django.core.management import call_command; call_command('migrate', '--check')"
    )


def test_what_the_admin_edited_is_untouched_and_no_preset_is_lost(upgrade):
    versions = "SELECT id FROM materials_historicalmaterial WHERE history_change_reason IS NULL"
    edited = ", ".join(str(number) for (number,) in upgrade.before.execute(versions))
    for table, key in (("materials_material", "id"), ("materials_strengthband", "material_id")):
        then, now = rows(upgrade, table, f"{key} IN ({edited})")
        assert now == then
    presets = "SELECT id, slug FROM materials_material"
    assert set(upgrade.after.execute(presets)) >= set(upgrade.before.execute(presets))


@pytest.mark.parametrize(
    "table",
    [
        "materials_historicalmaterial",
        "auth_user",
        "auth_user_groups",
        "auth_group",
        "auth_group_permissions",
    ],
)
def test_history_and_accounts_are_kept(upgrade, table):
    then, now = rows(upgrade, table)
    assert now >= then


OPEN_AS_EDITOR = """
from django.db import transaction
from django.test import Client
with transaction.atomic():
    client, preset = Client(SERVER_NAME="localhost"), Material.objects.get(slug="hard-drawn")
    editor = User.objects.get(username="editor")
    client.force_login(editor, "django.contrib.auth.backends.ModelBackend")
    for view in ("change", "history"):
        print(client.get(f"/admin/materials/material/{preset.pk}/{view}/").text)
    transaction.set_rollback(True)
"""


def test_the_edits_show_to_visitors_and_to_their_editor(upgrade):
    table = urllib.request.urlopen(f"{upgrade.server.url}/materials/").read().decode()
    assert "Shop wire é" in table
    assert "Our own test" in table
    pages = upgrade.server.python(OPEN_AS_EDITOR).stdout
    assert "Our own test</textarea>" in pages
    assert "77.2 → 78" in strip_tags(pages)


def corrected(release, then, result):
    """Results that a release had wrong. Its permanent links keep their fatigue data and method."""
    query, results = then["query"], then["results"]
    follows_presets = "pinned" not in query
    if result in ("length_1", "length_2"):
        return results[result] < results.get("solid_length", 0)
    if then["calculator"] == "launch-and-drop" and "impact_speed" in results:
        return result in ("stress", "static_safety")  # the blow's wave was left out
    if release == "2eccc5b":
        return False
    if release == "9687f9e":
        return (result == "spring_mass" and "free_length" in query) or (
            result == "fatigue_safety" and follows_presets
        )
    if result == "safe_force":  # it left stiff, short springs too little room
        return then["calculator"] != "spring-constant"
    valve_wire = follows_presets and query.get("material") == "chrome-silicon-vd"
    return result.startswith("fatigue_") and valve_wire


def test_every_link_opens_and_gives_its_numbers(upgrade, subtests):
    for then in upgrade.links:
        slug, query = then["calculator"], then["query"]
        link = f"/{slug}/?{urlencode(query)}"
        with subtests.test(link):
            for prefix in ("", "/embed"):
                assert status(upgrade.server.url + prefix + link) == 200
            now = json.load(urllib.request.urlopen(f"{upgrade.server.url}/api{link}"))
            searching = slug == "design-search"
            if searching and "pinned_presets" not in query:
                # It follows the presets, so it may find what it did not.
                assert now["designs"] or not then["results"]
                continue
            assert set(now) >= set(then["members"])
            assert {check["name"] for check in now["checks"]} >= set(then["checks"])
            for name, value in then["results"].items():
                if not corrected(upgrade.name, then, name):
                    found = now["results"][name]["value"]
                    # A search's best spring follows the checks.
                    assert searching or found == approx(value, rel=1e-5, abs=0), name
