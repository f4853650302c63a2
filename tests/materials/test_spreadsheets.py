import csv
import io
import zipfile

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from pytest import approx

from materials.models import Material
from tests.helpers import INCH, POUND_FORCE, text_of

LIST = "/admin/materials/material/"
CLEAN = (
    "slug,name,shear_modulus (GPa),youngs_modulus (GPa),density (kg/m³),allowable_share,"
    "is_steel,strength_bands,source\n"
    "feder,Federstahl «Süd»,78.5,206,7850,0.45,yes,0.5 mm to 6 mm: A=1900 MPa m=0.15,Catalogue\n"
)
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")


def export(client, kind):
    return client.post(
        f"{LIST}export/", {"format": ["csv", "xlsx"].index(kind), "resource": 0}
    ).content


def preview(client, data):
    upload = SimpleUploadedFile("presets.csv", data.encode() if isinstance(data, str) else data)
    return client.post(f"{LIST}import/", {"import_file": upload, "format": 0, "resource": 0})


def confirm(client, previewed):
    assert "confirm_form" in previewed.context, previewed.context["form"].errors
    return client.post(
        f"{LIST}process_import/", previewed.context["confirm_form"].initial, follow=True
    )


def workbook(*rows):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["A cover sheet"])
    sheet = book.create_sheet()
    for row in rows:
        sheet.append(row)
    book.save(saved)
    return saved.getvalue()


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_export_then_import_changes_nothing(editor, music, stainless, kind):
    music.name, music.standard, music.source = "=1+1", "'@quoted", '-a, "b";\r\nc'
    music.shear_modulus = 11.5e6 * POUND_FORCE / INCH**2
    music.save()
    before, versions = list(Material.objects.values()), Material.history.count()
    assert "0 new, 0 updated" in text_of(confirm(editor, preview(editor, export(editor, kind))))
    assert (list(Material.objects.values()), Material.history.count()) == (before, versions)


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1"])
def test_exported_text_cannot_become_a_formula(editor, text):
    Material.objects.update(name=text)
    rows = list(csv.reader(io.StringIO(export(editor, "csv").decode("utf-8-sig"))))
    cell = openpyxl.load_workbook(io.BytesIO(export(editor, "xlsx"))).active["B2"]
    assert rows[1][1] == cell.value == f"'{text.strip()}"
    assert cell.data_type == "s"


@pytest.mark.parametrize(
    "data",
    [
        CLEAN,
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("cp1252"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.encode("utf-16-be"),
        EUROPEAN.replace("\n", "\r\n").encode("cp1252"),
        f"sep=;\n{EUROPEAN}",
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("slug,name,shear_modulus", " SLUG ,Name,Shear Modulus").replace(
            "youngs_", "Young’s "
        ),
        "Our materials, 2026\n,,,\n" + CLEAN.replace("\n", ",,\n\n,,,\n"),
        CLEAN.replace("shear_modulus (GPa)", "shear_modulus （MPa）").replace("78.5", "78500"),
        workbook(["Title"], [], *csv.reader(io.StringIO(CLEAN))),
    ],
    ids=range(12),
)
def test_a_file_as_a_spreadsheet_saves_it_imports_as_the_clean_one(editor, data):
    previewed = preview(editor, data)
    assert not Material.objects.filter(slug="feder").exists()
    confirm(editor, previewed)
    new = Material.objects.get(slug="feder")
    assert (new.name, new.is_steel) == ("Federstahl «Süd»", True)
    assert (new.shear_modulus, new.youngs_modulus, new.density) == approx((78.5e9, 206e9, 7850))
    assert new.strength_bands == (approx((0.0005, 0.006, 1900e6, 0.15)),)
    assert new.history.get().history_user.username == "editor"


def test_a_guessed_code_page_is_announced(editor):
    assert "read as Western European" in text_of(preview(editor, CLEAN.encode("cp1252")))


def test_columns_that_are_left_out_keep_their_values(editor, music):
    previewed = preview(editor, "slug,shear_modulus\nmusic-wire,81\n")
    assert "<del>79.3</del> <ins>81</ins>" in text_of(previewed)
    confirm(editor, previewed)
    music.refresh_from_db()
    assert (music.shear_modulus, music.density, music.bands.count()) == (81e9, 7850, 1)


def test_errors_name_the_files_own_row_and_column(editor):
    rows = [
        "Title",
        "slug;density;strength_bands",
        "titanium;4500;",
        "",
        "music-wire;78 GPa;",
        "hard-drawn;7850;1 to 3: A=2000 m=0 | 2 to 4: A=2000 m=0",
        "titanium;4400;",
        "aluminium;2700;3 to 1: A=300 m=0",
    ]
    response = preview(editor, "\n".join(rows))
    assert "confirm_form" not in response.context
    for expected in (
        "<td>5</td><td>density</td><td>“GPa” is a unit of",
        "<td>6</td><td>strength_bands</td><td>The bands 1 mm to 3 mm and 2 mm to 4 mm overlap",
        "<td>7</td><td>slug</td><td>An earlier row",
        "<td>8</td><td>strength_bands</td>",
    ):
        assert expected in text_of(response)


def test_a_new_preset_needs_every_value(editor):
    assert "<td>2</td><td>shear_modulus</td>" in text_of(preview(editor, "slug,name\nnew,New\n"))


def test_an_import_is_all_or_nothing_even_after_a_clean_preview(editor, music):
    previewed = preview(editor, "slug,shear_modulus\ntitanium,45\nmusic-wire,70\n")
    Material.objects.filter(pk=music.pk).update(youngs_modulus=230e9)
    assert "Nothing was imported" in text_of(confirm(editor, previewed))
    assert Material.objects.get(slug="titanium").shear_modulus == 44e9


def test_confirming_twice_is_explained(editor):
    previewed = preview(editor, CLEAN)
    confirm(editor, previewed)
    assert "already confirmed" in text_of(confirm(editor, previewed))


def packed(size):
    saved = io.BytesIO()
    with zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * size)
    return saved.getvalue()


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (CLEAN + " " * 2**20, "larger than 1 MB"),
        ("slug,name\n" + "a,b\n" * 2001, "more than 2,000 rows"),
        (packed(20 * 2**20), "unpacks to 20 MB"),
        (packed(10), "not a readable XLSX"),
        (b"\xd0\xcf\x11\xe0 and so on", "old or password-protected"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR and so on", "not a text file"),
        ("colour,density\na,1\n", "no header row"),
        ("slug,name\n", "no presets"),
        ("slug,name,Name\na,b,c\n", "twice"),
        ("slug,density (GPa)\na,1\n", "not a unit"),
        ("slug,shear_modulus\nmusic-wire,79,3\n", "Row 2, column 3 holds “3”"),
        ("slug,name,strength_bands\nmusic-wire,Mus", "fewer cells"),
        ('slug,name\na,"b\nc,d\n', "Check its quotes"),
    ],
    ids=lambda value: value if len(value) < 30 and isinstance(value, str) else "file",
)
def test_a_file_that_cannot_be_imported_is_refused_with_the_cause(editor, data, cause):
    assert cause in " ".join(preview(editor, data).context["form"].errors["import_file"])
