"""What an edit does to links that people already have."""

import pytest
from pytest import approx

from materials.models import Material
from tests.helpers import (
    CLIENT,
    COIL,
    SLUGS,
    WITH_MATERIAL,
    answer,
    errors,
    example,
    page,
    permanent_link,
    results,
    shown,
    text_of,
)


def edit_everything():
    for material in Material.objects.all():
        material.shear_modulus *= 1.02
        material.youngs_modulus *= 1.03
        material.density *= 1.1
        material.allowable_share *= 0.9
        material.is_steel = not material.is_steel
        material.strength_bands = [(0.0001, 0.02, 1900e6, 0.1)]
        material.save()


@pytest.mark.parametrize("units", ["metric", "imperial"])
@pytest.mark.parametrize("slug", WITH_MATERIAL)
def test_a_permanent_link_gives_the_same_numbers_after_any_edit(slug, units):
    _, pinned = permanent_link(page(slug, units=units))
    ordinary = {name: text for name, text in pinned.items() if name in (*example(slug), "units")}
    before = results(slug, **ordinary)
    assert "which match today’s" in page(slug, **pinned)
    edit_everything()
    assert results(slug, **pinned) == approx(before, rel=1e-12)
    assert results(slug, **ordinary) != approx(before, rel=1e-3)
    assert "which differ from today’s" in page(slug, **pinned)


def test_a_permanent_link_says_which_values_differ(music):
    _, pinned = permanent_link(page("surge", **COIL))
    music.shear_modulus = 81e9
    music.save()
    markup = page("surge", **pinned)
    assert "79.3 GPa here, while today’s Music wire preset has 81 GPa" in markup
    assert "Density is overridden" not in markup


def test_a_permanent_link_gains_no_strength_that_was_added_later():
    slug, pinned = permanent_link(page("compression-spring", material="spring-steel"))
    before = answer(slug, **pinned)["checks"]
    edit_everything()
    assert [check["made"] for check in answer(slug, **pinned)["checks"]] == [
        check["made"] for check in before
    ]


def test_a_pinned_strength_is_flagged_when_the_wire_changes():
    slug, pinned = permanent_link(page("compression-spring"))
    assert "Tensile strength is overridden" in page(slug, **pinned | {"wire_diameter": 3})


def test_the_format_of_a_permanent_search_link_is_fixed():
    pin = "music-wire~1~79.3~207~7850~0.45~0.1~6.5~2211~0.145"
    slug, pinned = permanent_link(page("design-search", material="music-wire"))
    assert pinned["pinned_presets"] == pin
    assert "which match today’s" in page(slug, **pinned)


def test_a_damaged_permanent_search_link_is_refused():
    slug, pinned = permanent_link(page("design-search"))
    cut = pinned["pinned_presets"].rpartition("~")[0]
    assert "damaged" in errors(slug, **pinned | {"pinned_presets": cut})["pinned_presets"]


def test_a_permanent_search_link_can_pin_only_presets_of_this_site():
    slug, pinned = permanent_link(page("design-search"))
    made_up = pinned["pinned_presets"].replace("music-wire", "made-up")
    assert (
        "no preset made-up"
        in errors(slug, **pinned | {"pinned_presets": made_up})["pinned_presets"]
    )


def test_a_permanent_search_link_outlives_the_retirement_of_its_presets():
    slug, pinned = permanent_link(page("design-search"))
    before = answer(slug, **pinned)["designs"]
    Material.objects.update(retired=True)
    assert answer(slug, **pinned)["designs"] == before


def test_a_retired_preset_leaves_the_menus_but_answers_its_links(music):
    music.retired = True
    music.save()
    assert results("surge", **COIL)["surge_frequency"] == approx(283.881)
    assert "Music wire (retired)" in page("surge", **COIL, material="music-wire")
    for slug in SLUGS:
        markup = page(slug)
        assert shown(markup)
        assert 'value="music-wire"' not in markup
    designs = answer("design-search", **example("design-search"))["designs"]
    assert "music-wire" not in {design["material"] for design in designs}


def test_the_calculators_work_with_every_preset_retired():
    Material.objects.update(retired=True)
    assert shown(page("surge"))["surge_frequency"] == "283.9 Hz"
    assert "no strength data" in page("design-search")


def test_the_public_table_is_in_either_unit_system_with_sources(music):
    music.source = "<i>A data sheet</i>"
    music.save()
    metric, imperial = (
        text_of(CLIENT.get("/materials/", {"units": u})) for u in ("metric", "imperial")
    )
    assert all(text in metric for text in ("79.3 GPa", "0.1 mm to 6.5 mm", "&lt;i&gt;A data sheet"))
    assert all(text in imperial for text in ("11.5 Mpsi", "0.2836 lb/in³"))
