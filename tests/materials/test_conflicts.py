"""A page that was opened before someone else's save."""

import html
import re

import pytest
from django.db import OperationalError, connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from pytest import approx

from materials.models import Material
from materials.spreadsheets.resource import MaterialResource
from materials.spreadsheets.table import read_table
from tests.helpers import text_of
from tests.materials.test_admin import LIST, edit, inputs, submit
from tests.materials.test_spreadsheets import CLEAN, confirm, export, preview


@pytest.fixture
def colleague(django_user_model):
    client, user = Client(), django_user_model.objects.create_superuser("colleague")
    client.force_login(user, backend="django.contrib.auth.backends.ModelBackend")
    return client


class Tab:
    def __init__(self, client, preset, page="change/"):
        self.client, self.path = client, f"{LIST}{preset.pk}/{page}"
        self.inputs = inputs(client.get(self.path))

    def save(self, **changes):
        response = self.client.post(self.path, self.inputs | changes)
        self.saved = response.status_code == 302
        if not self.saved:
            self.inputs, self.text = inputs(response), text_of(response)
        return self.saved


def stored(preset):
    return Material.objects.get(pk=preset.pk)


def exponents(preset):
    return [band.exponent for band in stored(preset).strength_bands]


def test_a_second_tab_is_told_who_changed_what_and_both_edits_survive(editor, colleague, music):
    tab = Tab(editor, music)
    edit(colleague, music, shear_modulus="81", is_steel="")
    assert not tab.save(density="7,8 g/cm³")
    assert "colleague changed Music wire" in tab.text
    assert "<del>79.3</del> → <ins>81</ins>" in tab.text
    assert 'value="7,8 g/cm³"' in tab.text
    assert stored(music).density == 7850
    assert tab.save()
    now = stored(music)
    assert (now.shear_modulus, now.density, now.is_steel) == (81e9, 7800, False)


def test_a_value_that_both_changed_is_named_and_the_typed_one_kept(editor, colleague, music):
    tab = Tab(editor, music)
    edit(colleague, music, shear_modulus="81", name="<i>Piano</i>")
    assert not tab.save(shear_modulus="80")
    assert "<b>Shear modulus (GPa):</b> 81" in tab.text
    assert "<i>" not in tab.text
    edit(colleague, music, order="7")
    assert not tab.save()
    assert tab.save()
    assert (stored(music).shear_modulus, stored(music).order) == (80e9, 7)


NEW_BAND = {
    "bands-TOTAL_FORMS": 4,
    "bands-3-min_diameter": "10",
    "bands-3-max_diameter": "12",
    "bands-3-coefficient": "1000",
    "bands-3-exponent": "0",
}


# Stainless 302 has three bands, with the exponents 0.146, 0.263 and 0.478.
@pytest.mark.parametrize(
    ("theirs", "mine", "expected"),
    [
        ({"bands-0-exponent": "0.15"}, {"order": "9"}, [0.15, 0.263, 0.478]),
        ({"bands-0-exponent": "0.15"}, {"bands-2-exponent": "0.5"}, [0.15, 0.263, 0.5]),
        ({"bands-0-exponent": "0.15"}, {"bands-0-exponent": "0.16"}, [0.16, 0.263, 0.478]),
        ({"bands-0-DELETE": "on"}, {"bands-2-exponent": "0.5"}, [0.263, 0.5]),
        ({"bands-0-DELETE": "on"}, {"bands-0-exponent": "0.16"}, [0.16, 0.263, 0.478]),
        ({"bands-0-exponent": "0.15"}, {"bands-1-DELETE": "on"}, [0.15, 0.478]),
        (NEW_BAND, {"bands-1-DELETE": "on"}, [0.146, 0.478, 0]),
        ({"bands-1-DELETE": "on"}, NEW_BAND, [0.146, 0.478, 0]),
        (
            NEW_BAND | {"bands-0-exponent": "0.15"},
            {"bands-0-exponent": "0.16"},
            [0.16, 0.263, 0.478, 0],
        ),
    ],
)
def test_edits_of_bands_are_merged(editor, colleague, stainless, theirs, mine, expected):
    tab = Tab(editor, stainless)
    assert edit(colleague, stainless, **theirs).status_code == 302
    before = exponents(stainless)
    assert not tab.save(**mine)
    assert "colleague changed" in tab.text
    assert exponents(stainless) == before
    assert tab.save()
    assert exponents(stainless) == expected


def test_a_slip_does_not_hide_a_later_conflict(editor, colleague, stainless):
    tab = Tab(editor, stainless)
    assert not tab.save(**{"bands-1-exponent": "oops"})
    edit(colleague, stainless, **{"bands-0-exponent": "0.15"})
    assert not tab.save()
    assert "colleague changed" in tab.text
    assert 'value="oops"' in tab.text


def test_a_band_that_was_changed_and_changed_back_is_no_obstacle(editor, colleague, music):
    tab = Tab(editor, music)
    for exponent in "0.2", "0.145":
        edit(colleague, music, **{"bands-0-exponent": exponent})
    assert tab.save(**{"bands-0-exponent": "0.15"})
    assert exponents(music) == [0.15]


def test_a_double_click_on_save_is_no_conflict(editor, music):
    tab = Tab(editor, music)
    assert [tab.save(density="7800", **{"bands-0-exponent": "0.15"}) for _ in "12"] == [True] * 2


@pytest.mark.parametrize(
    "change",
    [
        lambda client, pk: client.post(LIST, {"action": "retire", "_selected_action": pk}),
        lambda client, pk: confirm(client, preview(client, "slug,retired\nmusic-wire,yes")),
        lambda client, pk: Material.objects.filter(pk=pk).update(retired=True),
    ],
    ids=["list action", "import", "SQL"],
)
def test_every_way_of_changing_a_preset_is_noticed(editor, colleague, music, change):
    tab = Tab(editor, music)
    change(colleague, music.pk)
    assert not tab.save(density="7800")
    assert "retired:</b> <del>no</del> → <ins>yes</ins>" in tab.text
    assert tab.save()
    assert (stored(music).retired, stored(music).density) == (True, 7800)


def test_a_damaged_stamp_saves_nothing_unseen(editor, colleague, music):
    tab = Tab(editor, music)
    edit(colleague, music, shear_modulus="81")
    assert not tab.save(opened="damaged")
    assert "<b>Shear modulus (GPa):</b> 81" in tab.text


def test_a_revert_says_what_else_it_would_undo(editor, colleague, music):
    edit(editor, music, density="7800")
    tab = Tab(editor, music, f"history/{music.history.last().pk}/")
    edit(colleague, music, **{"bands-0-exponent": "0.15"})
    assert not tab.save()
    assert "colleague changed" in tab.text
    assert (stored(music).density, exponents(music)) == (7800, [0.15])
    assert tab.save()
    assert (stored(music).density, exponents(music)) == (7850, [0.145])


@pytest.mark.parametrize("slug", ["music-wire", "titanium"], ids=["shown", "passed over"])
def test_confirming_an_import_never_undoes_an_edit_since_its_preview(editor, colleague, slug):
    previewed = preview(editor, export(editor, "csv").replace(b"Music wire,", b"Piano wire,"))
    edit(colleague, Material.objects.get(slug=slug), density="5000")
    again = confirm(editor, previewed)
    assert "colleague changed" in text_of(again)
    assert Material.objects.get(slug=slug).density == 5000
    assert not Material.objects.filter(name="Piano wire").exists()
    assert "<del>5000</del>" in text_of(again)
    confirm(editor, again)
    assert Material.objects.get(slug="music-wire").name == "Piano wire"


def test_an_import_does_not_overwrite_a_preset_added_since_its_preview(editor, colleague):
    previewed = preview(editor, CLEAN)
    confirm(colleague, preview(colleague, CLEAN.replace("7850", "7900")))
    assert "colleague added" in text_of(confirm(editor, previewed))
    assert Material.objects.get(slug="feder").density == 7900


def test_an_edit_of_another_preset_does_not_stop_an_import(editor, colleague, music):
    previewed = preview(editor, CLEAN)
    edit(colleague, music, density="7800")
    assert "already confirmed" in text_of(confirm(colleague, previewed))  # it is not theirs
    assert "1 new" in text_of(confirm(editor, previewed))


def test_an_imported_version_can_be_reverted_to(editor, music):
    confirm(editor, preview(editor, "slug,strength_bands\nmusic-wire,1 to 2: A=2000 m=0.1"))
    imported = music.history.first()
    assert (imported.history_type, imported.history_change_reason) == (
        "~",
        "Imported from presets.csv",
    )
    edit(editor, music, **{"bands-0-DELETE": "on"})
    submit(editor, f"{LIST}{music.pk}/history/{imported.pk}/")
    assert stored(music).strength_bands == (approx((0.001, 0.002, 2e9, 0.1)),)


def test_a_large_preview_only_reads_presets_and_its_confirmation_writes_in_bulk(editor):
    header, row = CLEAN.splitlines()
    data = "\n".join([header, *(f"{number}-{row}" for number in range(2000))])
    with CaptureQueriesContext(connection) as queries:
        previewed = preview(editor, data)
    assert len(queries) < 20
    assert {query["sql"].split()[0] for query in queries if "materials_" in query["sql"]} == {
        "SELECT"
    }
    with CaptureQueriesContext(connection) as queries:
        confirm(editor, previewed)
    assert len(queries) < 200
    assert Material.objects.filter(name__startswith="Feder", bands__exponent=0.15).count() == 2000


def test_a_program_can_rehearse_an_import_and_then_make_it():
    for dry_run in True, False:
        result = MaterialResource().import_data(read_table(CLEAN.encode()), dry_run=dry_run)
        assert result.totals["new"] == 1
        assert Material.objects.filter(slug="feder").exists() is not dry_run


def locked(execute, sql, *arguments):
    raise OperationalError("database is locked")


def test_a_save_during_an_outage_keeps_what_was_typed_and_can_be_sent_again(editor, music):
    tab, source = Tab(editor, music), 'Our "own" <test>\nof 2026'
    with connection.execute_wrapper(locked):
        response = editor.post(tab.path, tab.inputs | {"source": source})
    page = response.content.decode()
    assert response.status_code == 503
    assert "may not have been saved" in page
    assert "nothing is lost" not in page
    assert "<test>" not in page
    kept = re.findall(r'<input type="hidden" name="(.*?)" value="(.*?)">', page, re.S)
    editor.post(tab.path, {name: html.unescape(value) for name, value in kept})
    assert stored(music).source == source


def test_a_password_is_not_sent_back_during_an_outage(client):
    with connection.execute_wrapper(locked):
        response = client.post("/admin/login/", {"username": "a", "password": "hunter2"})
    assert response.status_code == 503
    assert b"hunter2" not in response.content
