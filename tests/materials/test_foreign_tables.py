"""Workbooks that hold more than plain cells, and tables that were not made for this site."""

import io
import zipfile

import openpyxl
import pytest
from pytest import approx

from materials.models import Material
from tests.helpers import INCH, POUND_FORCE, text_of
from tests.materials.test_spreadsheets import confirm, export, preview

PSI = POUND_FORCE / INCH**2


def book_of(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


def saved(book, old=b"", new=b""):
    """The workbook's file, with a piece of its XML as another program would write it."""
    plain, edited = io.BytesIO(), io.BytesIO()
    book.save(plain)
    with zipfile.ZipFile(plain) as source, zipfile.ZipFile(edited, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b" />", b"/>").replace(old, new))
    return edited.getvalue()


def imported(client, data, slug="music-wire"):
    confirm(client, preview(client, data))
    return Material.objects.get(slug=slug)


def refusal(client, data):
    response = preview(client, data)
    assert "confirm_form" not in response.context
    return text_of(response)


@pytest.mark.parametrize("state", ["hidden", "veryHidden"])
def test_a_hidden_sheet_is_passed_over_and_named(editor, state):
    book = book_of(["slug", "density"], ["music-wire", 7700])
    visible = book.create_sheet("Today")
    visible.append(["slug", "density"])
    visible.append(["music-wire", 7810])
    book.active.sheet_state, book.active = state, 1
    assert imported(editor, saved(book)).density == 7810
    assert "“Today” was read, and not “Sheet” (hidden)" in text_of(preview(editor, saved(book)))


def test_hidden_rows_are_announced(editor):
    book = book_of(["slug", "density"], ["music-wire", 7700])
    book.active.row_dimensions[2].hidden = True
    assert "Hidden rows were read too: 1" in text_of(preview(editor, saved(book)))


@pytest.mark.parametrize("result", [b"<v/>", b"", b"<v>0</v>"])
def test_a_formula_without_its_result_is_refused_by_cell(editor, result):
    book = book_of(["slug", "strength_bands", "is_steel"], ["music-wire", "=Z1", "=TRUE()"])
    text = refusal(editor, saved(book, b"<v/>", result))
    assert "Cell B2 holds a formula" in text
    assert "Cell C2 holds a formula" in text


def test_a_formula_is_read_by_its_result_even_an_empty_one(editor):
    book = book_of(["slug", "density", "Notes"], ["music-wire", "=7000+800", "=Z1"])
    data = saved(book, b"800</f><v/>", b"800</f><v>7800</v>")
    assert imported(editor, data).density == 7800
    book = book_of(["slug", "standard"], ["music-wire", '=""'])
    assert imported(editor, saved(book, b'<c r="B2"', b'<c r="B2" t="str"')).standard == ""


def test_an_error_value_is_refused_but_the_same_text_survives_an_export(editor):
    book = book_of(["slug", "standard"], ["music-wire", "#N/A"])
    assert "Cell B2 shows the error #N/A" in refusal(editor, saved(book))
    Material.objects.update(standard="#N/A")
    assert imported(editor, export(editor, "xlsx")).standard == "#N/A"


def test_a_line_break_that_excel_has_escaped_is_a_line_break(editor):
    bands = "1 to 2: A=2000 m=0.1 |_x000D_\n2 to 3: A=1900 m=0.1"
    book = book_of(
        ["slug", "standard_x000D_", "source", "strength_bands"],
        ["music-wire", "A228_x000D_", "One_x000D_\ntwo", bands],
    )
    preset = imported(editor, saved(book))
    assert (preset.standard, preset.source) == ("A228", "One\ntwo")
    assert [band.coefficient for band in preset.bands.all()] == [2000e6, 1900e6]


def test_a_merged_cell_holds_for_each_of_its_rows(editor):
    book = book_of(
        ["Our wires"],
        ["slug", "strength_bands"],
        ["music-wire", "1 to 2: A=2000 m=0.1"],
        ["hard-drawn"],
        ["oil-tempered"],
    )
    book.active.merge_cells("A1:B1")
    book.active.merge_cells("B3:B4")
    bands = imported(editor, saved(book), "hard-drawn").strength_bands
    assert bands == (approx((0.001, 0.002, 2e9, 0.1)),)
    assert Material.objects.get(slug="oil-tempered").strength_bands == ()


def test_cells_merged_across_columns_are_refused(editor):
    book = book_of(["slug", "standard", "strength_bands"], ["music-wire", "See the catalogue"])
    book.active.merge_cells("B2:C2")
    assert "B2:C2 are merged" in refusal(editor, saved(book))


@pytest.mark.parametrize("title", ["allowable share (%)", "allowable_share"])
@pytest.mark.parametrize(("value", "style"), [(0.4, "0%"), (0.4, "0.0 %"), (40, '0" %"')])
def test_a_percentage_is_what_the_cell_shows(editor, title, value, style):
    book = book_of(["slug", title], ["music-wire", value])
    book.active["B2"].number_format = style
    assert imported(editor, saved(book)).allowable_share == 0.4


@pytest.mark.parametrize(
    ("units", "cell"),
    [
        ("(in and ksi·in^m)", "0.004 to 0.256: A=201 m=0.145"),
        ("(in and ksi)", "0.004 to 0.256: A=201 ksi·in^m m=0.145"),
        ("", "0.004 to 0.256 in: A=201 kpsi*in^m m=0.145"),
        ("[in; ksi·mm^m]", "0.004 to 0.256: A=321.3 m=0.145"),
        ("(ksi)", "0.1016 to 6.5024: A=321.3 m=0.145"),
        ("(in and ksi)", "0.1016 mm to 0.256: A=2215 MPa m=0.145"),
    ],
)
def test_bands_take_the_units_of_their_heading(editor, units, cell):
    (band,) = imported(editor, f"slug\tstrength_bands {units}\nmusic-wire\t{cell}").strength_bands
    assert band[:2] == approx((0.004 * INCH, 0.256 * INCH))
    # The strength of 0.1 in wire, worked out in inches and ksi.
    assert band.coefficient / 2.54**band.exponent == approx(201e3 * PSI / 0.1**0.145, rel=2e-4)


def test_an_a_that_could_be_for_either_wire_is_refused_with_both_spellings(editor):
    data = "slug,strength_bands (in and ksi)\nmusic-wire,0.01 to 0.25: A=200 m="
    text = refusal(editor, data + "0.145")
    assert "“A=200 ksi·in^m”" in text
    assert "“A=200 ksi·mm^m”" in text
    (constant,) = imported(editor, data + "0").strength_bands
    assert constant == approx((0.01 * INCH, 0.25 * INCH, 200e3 * PSI, 0))


@pytest.mark.parametrize(
    ("title", "cell"),
    [
        ("E (10^6 psi)", "30"),
        ("E, 10^6 psi", "30"),
        ("E [×10⁶ psi]", "30,0"),
        ("E (psi x 10^6)", "30"),
        ("E (10³ ksi)", "30"),
        ("E (million psi)", "30"),
        ("E / Mpsi", "30"),
        ("E in ksi", "30000"),
        ("Modulus of elasticity, E (psi)", "30 × 10^6"),
        ("Young's modulus (E) (Mpsi)", "30"),
        ("E-Modul (10^6 psi)", "30e6 psi"),
        ("E\n;10^6 psi", "30"),
        ("E (Mpsi)\n-;Mpsi", "30"),
    ],
)
def test_the_usual_headings_and_their_units_are_known(editor, title, cell):
    preset = imported(editor, f"Material;{title}\nmusic  WIRE;{cell}")
    assert preset.youngs_modulus == approx(30e6 * PSI)


@pytest.mark.parametrize("title", ["Density g/cm³", "ρ (kg/dm³)", "Density, ρ (g/cc)"])
def test_a_density_is_known_by_its_headings(editor, title):
    assert imported(editor, f"slug;{title}\nmusic-wire;7.9").density == approx(7900)


MAKERS = "Material,Standard,G (MPa),E (MPa),Density (g/cm³),Notes"
ROW = "Alloy 90,BS 2075,82500,213000,8.18,aged"


def test_one_upload_of_a_makers_table_names_all_that_is_missing(editor):
    text = refusal(editor, "\n".join([MAKERS, ROW, ROW.replace("90", "91")]))
    for expected in (
        "<td>2–3</td><td>allowable_share</td><td>A new preset needs its allowable share",
        "<td>2–3</td><td>source</td><td>A new preset needs its source",
        "Skipped columns: “Notes”",
        "alloy-90 (row 2)",
    ):
        assert expected in text
    assert "null" not in text


def test_faults_of_headings_rows_and_cells_come_in_one_report(editor):
    rows = [MAKERS.replace("g/cm³", "furlongs"), ROW.replace("82500", "lots"), f"{ROW},stray"]
    text = refusal(editor, "\n".join(rows))
    for expected in ("“furlongs” is not a unit", "“stray”", "<td>shear_modulus", "its source"):
        assert expected in text


def test_a_makers_table_gets_slugs_and_importing_it_again_changes_nothing(editor, music):
    rows = [ROW, ROW.replace("BS 2075", "AMS 5829"), ROW.replace("Alloy 90", "Steel")]
    rows.append(ROW.replace("Alloy 90", "Music wire"))
    data = "\n".join([f"{MAKERS},allowable_share,source", *(f"{row},0.4,Maker" for row in rows)])
    assert imported(editor, data).shear_modulus == music.shear_modulus
    assert set(Material.objects.filter(source="Maker").values_list("slug", "shear_modulus")) == {
        (slug, 82.5e9)
        for slug in ("alloy-90", "alloy-90-ams-5829", "steel-bs-2075", "music-wire-bs-2075")
    }
    assert "0 new, 0 updated" in text_of(confirm(editor, preview(editor, data)))


def test_a_name_that_several_presets_share_is_not_guessed(editor):
    Material.objects.filter(slug="titanium").update(name="Music wire")
    assert "Several presets have this name" in refusal(editor, "name,density\nMusic wire,7800")


def test_skipped_columns_are_listed_with_the_likely_meaning(editor):
    data = "slug,densty,G (MPa),G (psi),Density tolerance,<b>\nmusic-wire,1,80000,11.6e6,2,3"
    text = text_of(preview(editor, data))
    for expected in ("did you mean density?", "“G (psi)” (“G (MPa)” was", "tolerance", "&lt;b&gt;"):
        assert expected in text
    preset = imported(editor, data)
    assert (preset.shear_modulus, preset.density) == (80e9, 7850)


@pytest.mark.parametrize(
    ("unit", "cell"),
    [
        *(
            (unit, cell)
            for unit in ("Mpsi", "10^6 psi")
            for cell in ("~11.5", "11.5 ±0.2", "about 11,5", "11.5 typ", "11 1/2", "1.15e1")
        ),
        ("psi", "11.5 million"),
        ("ksi", "11,500"),
        ("10^3 psi", "11,500"),
        ("GPa", "~11.5 ±0.2 Mpsi"),
    ],
)
def test_a_headings_unit_holds_however_the_number_is_written(editor, unit, cell):
    preset = imported(editor, f"slug;G ({unit})\nmusic-wire;{cell}")
    assert preset.shear_modulus == approx(11.5e6 * PSI)


def test_a_value_that_would_fit_in_the_sites_unit_is_still_in_the_headings(editor):
    assert "out of range" in refusal(editor, "slug;G (MPa)\nmusic-wire;~79.3")


@pytest.mark.parametrize(
    ("units", "cell"),
    [
        ("(in and ksi·mm^m)", "~0.01 to ~0.25: A=~300 m=0.1"),
        ("(in and ksi·mm^m)", "0.01 ±0.001 to 0.25 ±0.002: A=300 ±5 m=0.1"),
        ("(in and psi·mm^m)", "0.01 to 0.25 typ: A=0.3 million m=0.1"),
        ("(in and psi·mm^m)", "0.01 to 0.25: A=300,000 m=0.1"),
        ("(in and ksi)", "0.01 to 0.25: A=300 mm^m m=0.1"),
        ("(mm and ksi)", "0.01 to about 0.25 ±0.002 in: A=~300 m=0.1"),
        ("", "~0.01 to ~0.25 in: A=300 ksi m=0.1"),
        ("", '0.01 to ~1/4": A=300 ksi m=0.1'),
    ],
)
def test_a_bands_units_hold_however_its_numbers_are_written(editor, units, cell):
    (band,) = imported(editor, f"slug\tstrength_bands {units}\nmusic-wire\t{cell}").strength_bands
    assert band == approx((0.01 * INCH, 0.25 * INCH, 300e3 * PSI, 0.1))
