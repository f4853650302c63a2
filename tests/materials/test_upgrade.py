"""A database, an export and a history from before the wire data."""

import csv
import io

import pytest
from django.core.management import call_command
from django.db import IntegrityError, connection
from django.db.migrations.executor import MigrationExecutor
from django.utils import timezone

from materials import presets, rules
from materials.models import Material
from tests.helpers import text_of
from tests.materials.test_admin import LIST, edit, inputs, submit
from tests.materials.test_foreign_tables import imported
from tests.materials.test_spreadsheets import confirm, export, preview

NOTHING = ("", (), (), None, None)
BAND = {"min_diameter": 0.001, "max_diameter": 0.002, "coefficient": 1.4e9, "exponent": 0.1}


def upgraded(change, start="0005_editors_and_first_versions"):
    """Let an admin `change` the presets and their versions as they were, then migrate."""
    call_command("migrate", "materials", "zero", verbosity=0)
    apps = MigrationExecutor(connection).migrate([("materials", start)]).apps
    change(*(apps.get_model("materials", n).objects for n in ("Material", "HistoricalMaterial")))
    call_command("migrate", verbosity=0)


@pytest.mark.slow
@pytest.mark.django_db(transaction=True)
def test_the_upgrade_keeps_an_admins_bands_edits_and_slugs():
    def change(materials, versions):
        materials.get(slug="stainless-316").bands.create(**BAND)
        materials.get(slug="oil-tempered").bands.all().delete()
        had_bands = materials.values().get(slug="beryllium-copper")
        versions.create(
            **had_bands,
            band_values=[[*BAND.values()]],
            history_date=timezone.now(),
            history_type="~",
        )
        own = materials.values().get(slug="spring-steel")
        materials.create(**own | {"id": None, "slug": "chrome-silicon-fd", "name": "Ours"})
        materials.filter(slug="music-wire").update(name="Piano", shear_modulus=81e9, source="Lab")

    upgraded(change)
    assert presets.find("stainless-316").bands == (tuple(BAND.values()),)
    for slug in ("stainless-316", "oil-tempered", "beryllium-copper"):
        assert presets.find(slug).fatigue_shares
        assert "Strength" not in Material.objects.get(slug=slug).further_sources
    assert presets.find("oil-tempered").bands == presets.find("beryllium-copper").bands == ()
    own = presets.find("chrome-silicon-fd")
    assert (own.name, own.bands, own[-5:]) == ("Ours", (), NOTHING)
    assert len(presets.find("chrome-silicon-vd").bands) == 3

    music = Material.objects.get(slug="music-wire")
    assert (music.name, music.shear_modulus, music.source) == ("Piano", 81e9, "Lab")
    assert "ODOP" in music.further_sources
    version = music.history.first()
    assert (version.history_change_reason, version.max_temperature) == (
        "Upgrade: added wire data",
        393.15,
    )
    with pytest.raises(IntegrityError):
        music.bands.create(**BAND)  # overlaps, which a rebuilt table would let through


@pytest.mark.slow
@pytest.mark.django_db(transaction=True)
def test_the_upgrade_gives_nothing_to_a_preset_that_became_another_material():
    others = {
        "stainless-316": {"name": "Stainless 321"},
        "patented-steel": {"standard": "EN 10270-1 SL"},
        "spring-steel-hot-rolled": {"name": "C45 bar"},
        "inconel-x750": {"name": "Nimonic 90"},
        "hard-drawn": {"name": "Brass", "shear_modulus": 38e9, "youngs_modulus": 100e9},
        "beryllium-copper": {"standard": "ASTM B134"},
        "chrome-vanadium": {"is_steel": False},
    }

    def change(materials, versions):
        for slug, values in others.items():
            materials.filter(slug=slug).update(**values)
        materials.filter(slug="stainless-17-7ph").update(name="Edelstahl 17-7")

    upgraded(change)
    for slug in others:
        preset = Material.objects.get(slug=slug)
        assert presets.find(slug)[-5:] == NOTHING
        assert preset.bands.count() == (slug in ("hard-drawn", "chrome-vanadium"))
        assert "added nothing" in preset.history.first().history_change_reason
    assert presets.find("stainless-17-7ph").bands


def older_export(client):
    """The first twelve columns, without the presets and bands that came later."""
    titles, *rows = csv.reader(io.StringIO(export(client, "csv").decode("utf-8-sig")))
    installed = {v.slug: v for v in Material.history.filter(history_change_reason="As installed")}
    saved = io.StringIO()
    writer = csv.writer(saved)
    writer.writerow(titles[:12])
    for row in rows:
        if version := installed.get(row[0]):
            writer.writerow([*row[:8], row[8] if version.band_values else "", *row[9:12]])
    return saved.getvalue()


def test_an_older_export_erases_nothing_and_the_preview_says_so(editor):
    previewed = preview(editor, older_export(editor).replace("Stainless 316", "Ours"))
    assert "an upgrade gave to stainless-316, stainless-17-7ph" in text_of(previewed)
    before = presets.find("stainless-316")
    assert "0 new, 1 updated" in text_of(confirm(editor, previewed))
    assert presets.find("stainless-316") == before._replace(name="Ours")


def test_a_file_that_knows_the_wire_data_can_remove_the_added_bands(editor):
    table = "slug,strength_bands,wire_family\nstainless-316,,stainless"
    assert imported(editor, table, "stainless-316").strength_bands == ()


@pytest.mark.parametrize(("slug", "keeps_bands"), [("stainless-316", True), ("titanium", False)])
def test_reverting_to_an_older_version_keeps_what_the_upgrade_added(editor, slug, keeps_bands):
    preset, before = Material.objects.get(slug=slug), presets.find(slug)
    if not keeps_bands:
        preset.bands.create(**BAND)
    edit(editor, preset, name="Edited", max_temperature="200")
    path = f"{LIST}{preset.pk}/history/{preset.history.last().pk}/"
    page = text_of(editor.get(path))
    assert "Reverting leaves those as they are now" in page
    assert ("also leaves the strength bands" in page) == keeps_bands
    assert submit(editor, path).status_code == 302
    assert presets.find(slug) == before._replace(max_temperature=473.15)
    assert Material.objects.get(slug=slug).further_sources == preset.further_sources


def test_a_post_without_the_wire_data_keeps_it(editor, music):
    path, before = f"{LIST}{music.pk}/change/", presets.find("music-wire")
    sent = {k: v for k, v in inputs(editor.get(path)).items() if k not in rules.WIRE_DATA}
    assert editor.post(path, sent | {"name": "Piano"}).status_code == 302
    assert presets.find("music-wire")[-5:] == before[-5:]


BEFORE_THE_TRADE = "0007_wire_data_of_presets"


@pytest.mark.slow
@pytest.mark.django_db(transaction=True)
def test_the_trades_presets_keep_every_edit():
    def change(materials, versions):
        materials.get(slug="stainless-302").bands.filter(exponent=0.146).update(exponent=0.15)
        materials.filter(slug="patented-steel-sh").update(name="Ours", further_sources="Lab")
        materials.filter(slug="chrome-silicon-vd").update(fatigue_share_1e7=0.29)
        own = materials.values().get(slug="spring-steel")
        materials.create(**own | {"id": None, "slug": "stainless-4310", "name": "Mine"})

    upgraded(change, BEFORE_THE_TRADE)
    assert [band.exponent for band in presets.find("stainless-302").bands] == [0.15, 0.263, 0.478]
    assert presets.find("chrome-silicon-vd").fatigue_shares == (0.36, 0.33, 0.29)
    assert (presets.find("stainless-4310").name, presets.find("stainless-4310").bands) == (
        "Mine",
        (),
    )
    assert presets.find("door-spring-wire").bands == ((0.005, 0.01, 2162e6, 0.211),)
    renamed = Material.objects.get(slug="patented-steel-sh")
    assert (renamed.name, renamed.further_sources[:4]) == ("Ours", "Lab\n")
    assert renamed.strength_bands[0] == (0.00005, 0.0003, 2660e6, 0)

    # What an admin takes out again stays out, also after a step back and forward.
    renamed.bands.first().delete()
    call_command("migrate", "materials", BEFORE_THE_TRADE, verbosity=0)
    call_command("migrate", verbosity=0)
    assert len(presets.find("patented-steel-sh").bands) == 2


def test_a_new_database_has_the_shipped_presets():
    assert presets.everything() == presets.shipped()
    assert presets.find("chrome-silicon-vd").fatigue_shares == (0.42, 0.40, 0.38)
    assert presets.find("stainless-302").bands[0] == (0.0001, 0.0003, 2180e6, 0)
