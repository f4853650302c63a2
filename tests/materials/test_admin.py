import pytest
from django.contrib.auth.models import Permission
from pytest import approx

from materials.models import Material
from tests.helpers import COIL, INCH, POUND_FORCE, results, text_of

LIST = "/admin/materials/material/"


def inputs(response):
    """What a browser would post from this page."""
    context = response.context
    forms = [context["adminform"].form]
    for inline in context.get("inline_admin_formsets", []):
        forms += [inline.formset.management_form, *inline.formset.forms]
    data = {
        f.html_name: f.value() for form in forms for f in form if f.value() not in (None, False)
    }
    data |= {
        f.html_name: 0 for form in forms for f in form if f.value() == 0 and f.value() is not False
    }
    return data


def submit(client, path, **changes):
    return client.post(path, inputs(client.get(path)) | changes)


def edit(client, material, **changes):
    return submit(client, f"{LIST}{material.pk}/change/", **changes)


def test_the_form_takes_values_as_the_calculators_do_and_the_next_request_uses_them(editor, music):
    assert edit(editor, music, shear_modulus="11.5e6 psi").status_code == 302
    modulus = 11.5e6 * POUND_FORCE / INCH**2
    assert results("rate-solver", **COIL)["shear_modulus"] == approx(modulus, rel=1e-9)


def test_a_slip_is_named_and_the_typed_text_kept(editor, music):
    markup = text_of(edit(editor, music, shear_modulus="79300"))
    assert "If you meant 79300 MPa" in markup
    assert 'value="79300"' in markup


def test_moduli_that_disagree_are_refused(editor, music):
    assert "2 to 3 times" in text_of(edit(editor, music, shear_modulus="44"))


def test_the_slug_is_not_editable(editor, music):
    edit(editor, music, slug="other", name="Piano wire")
    assert Material.objects.get(name="Piano wire").slug == "music-wire"


def test_a_new_preset_with_a_band_works_at_once(editor):
    preset = {
        "name": "New",
        "slug": "new",
        "source": "Test",
        "shear_modulus": "80",
        "youngs_modulus": "200",
    }
    band = {"min_diameter": "1", "max_diameter": "1/4 in", "coefficient": "2000", "exponent": "0"}
    inline = {f"bands-0-{name}": text for name, text in band.items()} | {"bands-TOTAL_FORMS": 1}
    response = submit(
        editor, f"{LIST}add/", **preset, **inline, density="7,8 g/cm³", allowable_share="45 %"
    )
    assert response.status_code == 302
    found = results("compression-spring", **COIL, free_length=70, material="new")
    assert found["tensile_strength"] == 2000e6


def test_the_end_that_two_bands_share_can_move_but_not_overlap(editor, stainless):
    assert "overlap" in text_of(edit(editor, stainless, **{"bands-0-max_diameter": "3"}))
    edit(editor, stainless, **{"bands-0-max_diameter": "3", "bands-1-min_diameter": "3"})
    assert [band.min_diameter for band in stainless.strength_bands] == approx(
        [0.0003, 0.003, 0.005]
    )


def test_the_history_says_who_changed_what_and_one_revert_restores_all_of_it(editor, stainless):
    before = stainless.strength_bands
    edit(
        editor,
        stainless,
        shear_modulus="73.1",
        **{"bands-2-DELETE": "on", "bands-0-exponent": "0.15"},
    )
    latest, original, _ = stainless.history.all()
    assert latest.history_user.username == "editor"
    history = text_of(editor.get(f"{LIST}{stainless.pk}/history/"))
    assert "shear_modulus (GPa):</b> <del>69</del> → <ins>73.1</ins>" in history
    assert "A=1867 MPa m=0.15 |" in history

    assert submit(editor, f"{LIST}{stainless.pk}/history/{original.pk}/").status_code == 302
    stainless.refresh_from_db()
    assert (stainless.shear_modulus, stainless.strength_bands) == (69e9, before)
    assert stainless.history.first().history_change_reason.startswith("Reverted")


def test_retiring_from_the_list_is_recorded(editor, music):
    editor.post(LIST, {"action": "retire", "_selected_action": music.pk})
    version = music.history.first()
    assert (version.retired, version.history_user.username, len(version.band_values)) == (
        True,
        "editor",
        1,
    )


@pytest.mark.parametrize(
    ("query", "slugs"),
    [
        ({"q": "A232"}, ["chrome-vanadium"]),
        ({"q": "44 GPa"}, ["titanium"]),
        ({"q": "2700"}, ["aluminium"]),
        ({"is_steel__exact": 1, "bands__isempty": 1}, ["spring-steel"]),
        ({"wire_family__exact": "stainless", "q": "weakly"}, ["stainless-17-7ph"]),
    ],
)
def test_the_list_searches_and_filters(editor, query, slugs):
    assert [row.slug for row in editor.get(LIST, query).context["cl"].result_list] == slugs


def test_editors_can_edit_materials_and_nothing_else(editor, music):
    assert [app["app_label"] for app in editor.get("/admin/").context["app_list"]] == ["materials"]
    for path in ("/admin/auth/user/", "/admin/axes/accessattempt/", f"{LIST}{music.pk}/delete/"):
        assert editor.get(path).status_code == 403


def test_someone_who_may_only_view_can_neither_revert_nor_import(client, django_user_model, music):
    user = django_user_model.objects.create_user("reader", is_staff=True)
    client.force_login(user, backend="django.contrib.auth.backends.ModelBackend")
    assert client.get(f"{LIST}export/").status_code == 403
    user.user_permissions.add(Permission.objects.get(codename="view_material"))
    assert client.get(f"{LIST}export/").status_code == 200
    assert client.get(f"{LIST}import/").status_code == 403
    assert (
        submit(client, f"{LIST}{music.pk}/history/{music.history.first().pk}/").status_code == 403
    )
