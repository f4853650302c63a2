"""The page, its fragment and the widget."""

import re
from urllib.parse import urlencode

import pytest
from pytest import approx

from calculators.catalog import CALCULATORS
from tests.helpers import (
    CLIENT,
    COIL,
    SLUGS,
    WITH_A_COIL,
    example,
    fragment,
    onward,
    page,
    results,
    shown,
    split,
    state,
    text_of,
)


@pytest.mark.parametrize("slug", SLUGS)
@pytest.mark.parametrize("query", [{}, {"units": "imperial"}, {"theme": "dark", "utm_source": "x"}])
def test_an_address_without_a_dimension_opens_on_the_example(slug, query):
    assert shown(page(slug, **query))


def test_the_example_takes_the_material_and_units_of_the_address():
    # 283.881 Hz × √((44 / 4430) / (79.3 / 7850)), and 32.779 N/mm × 44 / 79.3
    found = shown(page("surge", material="titanium", units="imperial"))
    assert (found["surge_frequency"], found["rate"]) == ("282.2 Hz", "104.5 lbf/in")


def test_a_missing_input_is_asked_for_and_never_invented():
    markup = page("surge", wire_diameter=5)
    assert "Enter the coil diameter." in markup
    assert not shown(markup)


def test_a_cleared_form_does_not_reopen_on_the_example():
    cleared = state(fragment("surge", wire_diameter="", coil_diameter="", active_coils=""))
    assert not shown(text_of(CLIENT.get(f"/surge/?{cleared['query']}")))


@pytest.mark.parametrize("slug", SLUGS)
def test_every_input_is_on_the_page_with_its_help(slug):
    markup = page(slug)
    for name, field in CALCULATORS[slug].form.base_fields.items():
        assert f'name="{name}"' in markup
        assert name == "units" or field.help_text


@pytest.mark.parametrize("slug", SLUGS)
def test_the_page_shows_each_result_of_the_api_once(slug):
    names = re.findall(r'data-result="(\w+)"', page(slug))
    assert sorted(names) == sorted(results(slug, **example(slug)))


def test_the_fragment_is_no_page_and_caches_can_tell_them_apart():
    assert "<html" not in fragment("surge", **COIL)
    assert "HX-Request" in CLIENT.get("/surge/")["Vary"]


@pytest.mark.parametrize("name", ["wire_diameter", "material", "measured_at", "units"])
def test_typed_text_is_kept_and_stays_text(name):
    markup = page("surge", **COIL | {name: '1 "><b>x\r\nSet-Cookie: a'})
    assert "<b>x" not in markup
    assert "1 &quot;&gt;&lt;b&gt;x" in markup
    assert "error" in state(markup)["fields"][name]


@pytest.mark.parametrize(
    ("text", "reading"), [("1 1/8 in", "= 28.575 mm"), ("28,5", "= 28.5 mm"), ("28.5", None)]
)
def test_the_page_shows_what_it_understood(text, reading):
    markup = page("surge", **COIL | {"coil_diameter": text})
    assert state(markup)["fields"]["coil_diameter"].get("reading") == reading
    assert reading is None or f'class="reading">{reading}<' in markup


def test_two_lines_in_a_link_are_not_joined_by_the_text_box():
    assert 'value="30; 5"' in page("surge", **COIL | {"coil_diameter": "30\n5"})


def test_the_page_says_when_a_value_overrides_the_preset():
    assert "81 GPa here, while today’s Music wire preset has 79.3 GPa" in page(
        "surge", **COIL, shear_modulus=81
    )


def submit(**query):
    """Press the button, as without JavaScript."""
    response = CLIENT.get("/surge/", COIL | query)
    assert response.status_code == 302
    return split(response["Location"])[1]


def test_choosing_another_material_clears_the_old_overrides_only():
    previous = urlencode({"material": "music-wire", "shear_modulus": "81"})
    typed = {"shear_modulus": "81", "density": "4400", "previous": previous}
    cleared = submit(material="titanium", **typed)
    assert ("shear_modulus" in cleared, cleared["density"]) == (False, "4400")
    for material in ("music-wire", "custom"):
        assert submit(material=material, **typed)["shear_modulus"] == "81"


def test_the_button_converts_units_and_leads_to_a_plain_link():
    assert submit(units="imperial", previous="units=metric", theme="dark") == {
        "units": "imperial",
        "wire_diameter": "0.1968504",
        "coil_diameter": "1.181102",
        "active_coils": "7",
        "material": "music-wire",
        "theme": "dark",
    }


@pytest.mark.parametrize(
    ("slug", "query"),
    [
        ("compression-spring", COIL | {"free_length": 70, "end_condition": "hinged-hinged"}),
        (
            "natural-frequency",
            COIL | {"attached_mass": 0, "coil_diameter": 35, "measured_at": "outer"},
        ),
        ("critical-frequency", {"wire_diameter": 5, "coil_diameter": 30, "rate": 32.77943}),
        (
            "rate-solver",
            COIL | {"solve_for": "wire_diameter", "wire_diameter": 1, "rate": 32.77943},
        ),
        (
            "rate-solver",
            COIL | {"solve_for": "coil_diameter", "measured_at": "outer", "rate": 32.77943},
        ),
        (
            "rate-solver",
            COIL | {"solve_for": "shear_modulus", "material": "titanium", "rate": 32.77943},
        ),
        (
            "surge",
            COIL
            | {"material": "custom", "shear_modulus": 79.3, "density": 7850, "youngs_modulus": 206},
        ),
    ],
)
def test_continue_in_carries_the_same_spring(slug, query):
    links = onward(page(slug, **query))
    assert set(links) >= {*WITH_A_COIL, "load-and-rate"} - {slug}
    assert not set(links) & {slug, "design-search", "extension-spring", "torsion-spring"}
    for target in {*WITH_A_COIL, "load-and-rate"} - {slug}:
        carried = links[target]
        lacking = {"natural-frequency": {"attached_mass": 1}}.get(target, {})
        if target in ("modes", "compression-spring", "shaped-spring"):
            lacking = {"free_length": 70}
        found = results(target, **lacking | carried)
        name, expected = ("surge_frequency", 283.881) if target == "modes" else ("rate", 32779.43)
        assert found[name] == approx(expected, rel=1e-5)


def test_a_spring_carried_from_the_solver_can_be_edited():
    carried = onward(page("rate-solver", **COIL))["critical-frequency"]
    found = results("critical-frequency", **carried | {"active_coils": 14})
    assert found["critical_frequency"] == approx(283.881 / 2)


def test_only_springs_that_suit_another_calculator_are_carried_there():
    leaf = onward(page("spring-constant", spring_type="leaf", length=900, width=50, thickness=8))
    assert "surge" not in leaf
    assert "wire_diameter" not in leaf["natural-frequency"]
    assert "modes" not in onward(page("spring-constant", **COIL, spring_type="extension"))


@pytest.mark.parametrize("slug", ["surge", "critical-frequency"])
def test_the_handbook_calculators_say_that_they_see_axial_modes_only(slug):
    assert "axial waves only" in page(slug)


@pytest.mark.parametrize("slug", SLUGS)
def test_the_widget_is_the_calculator_without_the_site(slug):
    markup = text_of(CLIENT.get(f"/embed/{slug}/", {"theme": "dark"}))
    assert shown(markup) == shown(page(slug))
    assert 'data-theme="dark"' in markup
    assert "masthead" not in markup
    credit = re.search(r'class="credit full"><a href="([^"]*)"', markup)[1]
    in_use = CALCULATORS[slug].form(example(slug)).fields
    assert split(credit)[1].items() >= {each for each in example(slug).items() if each[0] in in_use}


def test_the_sitemap_lists_pages_that_exist_each_with_its_own_title():
    addresses = re.findall(
        r"<loc>http://testserver(.*?)</loc>", text_of(CLIENT.get("/sitemap.xml"))
    )
    titles = {re.search("<title>(.*)</title>", text_of(CLIENT.get(path)))[1] for path in addresses}
    assert len(titles) == len(addresses) == len(SLUGS) + 3


def test_a_wrong_address_leads_back_to_the_calculators():
    response = CLIENT.get("/no-such-page/")
    assert response.status_code == 404
    assert 'href="/surge/"' in response.content.decode()
