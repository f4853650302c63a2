"""Family, fatigue shares and temperature data, wherever an admin or a visitor meets them."""

import io

import openpyxl
import pytest
from django.db import IntegrityError, transaction
from pytest import approx

from materials import presets
from materials.models import Material
from tests.helpers import text_of
from tests.materials.test_admin import LIST, edit, inputs, submit
from tests.materials.test_conflicts import Tab
from tests.materials.test_foreign_tables import imported, refusal
from tests.materials.test_spreadsheets import export

PLAIN, PEENED = presets.PLAIN_SHARES, presets.PEENED_SHARES


def named(names, *values):
    return dict(zip(names, values, strict=True))


def test_one_query_gives_a_preset_with_all_its_data(django_assert_num_queries):
    with django_assert_num_queries(1):
        valve = presets.find("chrome-vanadium")
    assert valve[-5:] == ("tempered", (0.42, 0.40, 0.38), (0.49, 0.47, 0.46), 491.15, 0.00025)
    assert presets.find("titanium")[-5:] == ("non-ferrous", (), (), None, None)


def test_four_presets_have_no_strength():
    found = presets.offered()
    without = {preset.slug for preset in found if not preset.bands}
    assert (len(found), without) == (22, {"spring-steel", "inconel-600", "titanium", "aluminium"})


def test_the_form_takes_the_data_as_it_is_typed_and_empty_means_none(editor, music):
    typed = named(PLAIN, "40 %", "0,35", "~0.35") | dict.fromkeys(PEENED, "")
    edit(editor, music, **typed, max_temperature="212 °F", modulus_slope="0.3e-3/K", wire_family="")
    assert presets.find("music-wire")[-5:] == ("", (0.4, 0.35, 0.35), (), 373.15, 0.0003)
    assert inputs(editor.get(f"{LIST}{music.pk}/change/"))["max_temperature"] == "100"


def test_zero_is_data(editor, music):
    edit(editor, music, max_temperature="0", modulus_slope="0")
    assert imported(editor, export(editor, "xlsx")).history.count() == 3
    assert presets.find("music-wire")[-2:] == (273.15, 0)
    assert ">0 % per 100 °C<" in text_of(editor.get("/materials/"))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({PLAIN[1]: None}, "all three lives"),
        ({PEENED[0]: None, PEENED[2]: None}, "all three lives"),
        ({PLAIN[2]: 0.34}, "0.34 is above the 0.33"),
        ({PEENED[1]: 0.43}, "0.43 is above the 0.42"),
        (dict.fromkeys(PLAIN), "not peened too"),
        ({PLAIN[0]: 36}, "0.05 to 0.67"),
        ({"modulus_slope": 0.25}, "out of range"),
        ({"max_temperature": 2000}, "-200 °C to 700 °C"),
        ({"wire_family": "wood"}, "wood"),
    ],
)
def test_bad_data_is_refused_by_the_form_the_import_and_the_database(
    editor, music, change, message
):
    texts = {name: "" if value is None else str(value) for name, value in change.items()}
    assert message in text_of(edit(editor, music, **texts))
    table = f"slug,{','.join(texts)}\nmusic-wire,{','.join(texts.values())}"
    assert message in refusal(editor, table)
    with pytest.raises(IntegrityError), transaction.atomic():
        Material.objects.filter(pk=music.pk).update(**change)


def test_the_history_shows_the_data_and_a_revert_restores_it(editor, music):
    before, version = presets.find("music-wire"), music.history.first()
    edit(editor, music, max_temperature="150", wire_family="tempered", **dict.fromkeys(PEENED, ""))
    history = text_of(editor.get(f"{LIST}{music.pk}/history/"))
    assert "max_temperature (°C):</b> <del>120</del> → <ins>150</ins>" in history
    submit(editor, f"{LIST}{music.pk}/history/{version.pk}/")
    assert presets.find("music-wire")[-5:] == before[-5:]


def test_reverting_to_an_imported_version_without_data_empties_it(editor, music):
    version = imported(editor, "slug,max_temperature\nmusic-wire,").history.first()
    edit(editor, music, max_temperature="150")
    submit(editor, f"{LIST}{music.pk}/history/{version.pk}/")
    assert presets.find("music-wire").max_temperature is None


def test_two_tabs_keep_each_others_data_and_a_clash_is_named(editor, music):
    tab = Tab(editor, music)
    edit(editor, music, wire_family="tempered", modulus_slope="", max_temperature="130")
    assert not tab.save(max_temperature="284 °F", **{PLAIN[0]: "0.37"})
    assert "<b>Highest temperature (°C):</b> 130" in tab.text
    assert tab.save()
    now = presets.find("music-wire")
    assert (now.wire_family, now.fatigue_shares[0], *now[-2:]) == ("tempered", 0.37, 413.15, None)


@pytest.mark.parametrize(
    ("title", "cell", "field", "value"),
    [
        ("Max. temperature (°F)", "~482", "max_temperature", 523.15),
        ("Highest temperature (K)", "400", "max_temperature", 400),
        ("max_temperature (°F)", "-40 °C", "max_temperature", 233.15),
        ("max_temperature (°F)", "–", "max_temperature", None),
        ("modulus_slope (10⁻³/K)", "0.4", "modulus_slope", 0.0004),
        ("modulus_slope (10⁻³/K)", "~0.4", "modulus_slope", 0.0004),
        ("modulus_slope (1/K)", "0.0004", "modulus_slope", 0.0004),
        ("modulus_slope (% per K)", "0.04", "modulus_slope", 0.0004),
        ("fatigue_share_1e5 (%)", "38", "fatigue_share_1e5", 0.38),
        ("Wire family", "Stainless steel", "wire_family", "stainless"),
        ("Wire family", "", "wire_family", ""),
    ],
)
def test_the_data_is_imported_in_its_headings_unit(editor, title, cell, field, value):
    assert getattr(imported(editor, f"slug;{title}\nmusic-wire;{cell}"), field) == approx(value)


def test_a_slope_per_degree_fahrenheit_is_not_taken_for_one_per_kelvin(editor):
    assert "is not a unit" in refusal(editor, "slug;modulus_slope (1/°F)\nmusic-wire;0.0002")


def test_a_workbook_has_numbers_for_data_and_empty_cells_for_none(editor):
    titles, *rows = openpyxl.load_workbook(io.BytesIO(export(editor, "xlsx"))).active.values
    highest = {row[0]: row[titles.index("max_temperature (°C)")] for row in rows}
    assert (highest["music-wire"], highest["titanium"]) == (120, None)


@pytest.mark.parametrize(
    ("units", "heat"),
    [
        ("metric", ["120 °C", "2.5 % per 100 °C"]),
        ("imperial", ["248 °F", "1.39 % per 100 °F"]),
    ],
)
def test_the_public_table_shows_the_data_in_either_system(client, units, heat):
    page = text_of(client.get("/materials/", {"units": units}))
    row = [row for row in page.split("<tr>") if "Music wire" in row][-1]
    for expected in ("Cold-drawn steel", "36, 33, 30 %", "42, 39, 36 %", *heat):
        assert expected in row


def test_the_public_table_says_which_figures_are_weak(client):
    context = client.get("/materials/").context
    notes = {
        row["material"].slug: " ".join(context["sources"][n - 1] for n in row["sources"])
        for row in context["groups"][0][1]
    }
    weak = {slug for slug, text in notes.items() if "weakly founded" in text}
    assert weak == {"stainless-17-7ph", "beryllium-copper", "inconel-x750"}
    assert "material table, a single source" in notes["chrome-vanadium"]
