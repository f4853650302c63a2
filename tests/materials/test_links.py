"""What an edit does to links that people already have."""

from urllib.parse import urlencode

import pytest
from pytest import approx

from calculators.catalog import CALCULATORS
from calculators.presentation.links import example_query
from materials.models import Material
from tests.helpers import (
    CLIENT,
    COIL,
    SLUGS,
    WITH_MATERIAL,
    answer,
    checks,
    errors,
    example,
    example_with_material,
    page,
    permanent_link,
    results,
    shown,
    split,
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
    opened = example_query(CALCULATORS[slug], urlencode(example_with_material(slug)), units)
    _, pinned = permanent_link(page(slug, **opened))
    ordinary = {name: text for name, text in pinned.items() if name in opened}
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


RELEASED_PIN = "music-wire~1~79.3~207~7850~0.45~0.1~6.5~2211~0.145"
WIRE_DATA = "cold-drawn~0.36~0.33~0.3~0.42~0.39~0.36~120~0.00025"


def test_the_format_of_a_permanent_search_link_is_fixed():
    slug, pinned = permanent_link(page("design-search", material="music-wire"))
    assert pinned["pinned_presets"] == RELEASED_PIN.replace("~1~", f"~1~{WIRE_DATA}~")
    assert "which match today’s" in page(slug, **pinned)


def test_a_released_search_link_keeps_its_format_and_its_method():
    query = {"rate": 8, "force_2": 140, "force_1": 50, "max_outer_diameter": 25}
    query |= {"operating_frequency": 10, "pinned_presets": RELEASED_PIN}
    assert permanent_link(page("design-search", **query))[1]["pinned_presets"] == RELEASED_PIN
    today = query | {"pinned_presets": "", "material": "music-wire"}
    then, zimmerli, own = (
        [design["spring_mass"] for design in answer("design-search", **each)["designs"]]
        for each in (query, today | {"fatigue_method": "zimmerli"}, today)
    )
    assert then == approx(zimmerli)
    assert then != approx(own)
    slug, link = split(answer("design-search", **query)["designs"][0]["link"])
    assert not {"wire_family", "fatigue_shares"} & set(link)
    assert "Zimmerli" in checks(slug, **link)["fatigue"]["message"]


def test_a_permanent_search_link_and_its_designs_outlive_edits_of_the_wire_data():
    query = example("design-search") | {"temperature": 110, "set_removed": 1, "shot_peened": 1}
    slug, pinned = permanent_link(page("design-search", **query))
    before = answer(slug, **pinned)["designs"]
    check, link = split(before[0]["link"])
    verdicts = checks(check, **link)
    Material.objects.update(
        wire_family="stainless",
        max_temperature=350,
        modulus_slope=1e-3,
        fatigue_share_1e7=0.1,
        peened_share_1e7=0.1,
        **dict.fromkeys(("fatigue_share_1e5", "fatigue_share_1e6"), 0.2),
        **dict.fromkeys(("peened_share_1e5", "peened_share_1e6"), 0.2),
    )
    assert answer(slug, **pinned)["designs"] == before
    assert checks(check, **link) == verdicts
    assert "which differ from today’s" in page(slug, **pinned)


def test_a_search_link_with_every_preset_fits_the_default_nginx():
    _, pinned = permanent_link(page("design-search"))
    assert len(pinned["pinned_presets"].split()) == 18
    # Without JavaScript the form sends the pins twice, and a browser escapes each tilde.
    pressed = urlencode(pinned | {"previous": urlencode(pinned)}).replace("~", "%7E")
    assert len(pressed) < 8000


@pytest.mark.parametrize("shares", ["0.36~~0.3~~~", "0.3~0.33~0.36~~~", "~~~0.42~0.39~0.36"])
def test_pinned_fatigue_shares_must_belong_together(shares):
    pin = RELEASED_PIN.replace("~1~", f"~1~unknown~{shares}~~~")
    found = errors("design-search", **example("design-search"), pinned_presets=pin)
    assert "do not belong together" in found["pinned_presets"]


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
