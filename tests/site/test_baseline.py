"""What if: a kept spring beside the present one."""

import html
import re
from urllib.parse import parse_qsl, urlencode

import pytest

from calculators.catalog import CALCULATORS
from materials.models import Material
from tests.helpers import CLIENT, COIL, EXAMPLES, offers, page, permanent_link, shown, split, state

KEPT = urlencode(COIL)


def changes(markup):
    found = re.findall(r'data-result="(\w+)">[^<]*</\w+> ?<\w+ class="change">([^<]*)', markup)
    return dict(found) | {"main": html.unescape(re.search(r'<p class="change">([^<]*)', markup)[1])}


def test_each_result_shows_its_change_and_the_page_says_what_differs():
    markup = page("surge", **COIL | {"active_coils": 14, "operating_frequency": 5}, baseline=KEPT)
    found = changes(markup)
    assert found["main"].startswith("−50 % from 283.9 Hz")
    assert (found["rate"], found["spring_index"], found["frequency_ratio"]) == (
        "−50 %",
        "same",
        "new",
    )
    assert "The baseline has active coils 7, operating frequency not given." in markup


def test_the_main_chart_holds_both_on_axes_that_cover_both():
    stiff = {"rate": 40, "deflection": 10}
    markup = page("load-and-rate", rate=10, deflection=10, baseline=urlencode(stiff))
    now, before = (
        [float(n) for n in re.search(rf'path class="{style}" d="M([^"]*)', markup)[1].split()]
        for style in ("curve", "before")
    )
    assert before[1] - before[3] == pytest.approx(4 * (now[1] - now[3]), rel=0.01)
    assert before[3] >= 12  # the top of the frame


@pytest.mark.parametrize(
    ("slug", "query"), [e for e in EXAMPLES if CALCULATORS[e.values[0]].compares]
)
def test_a_spring_kept_as_its_own_baseline_is_unchanged_in_either_unit_system(slug, query):
    first = page(slug, **query)
    kept = offers(first)["Keep as a baseline"]
    other = "metric" if kept["units"] == "imperial" else "imperial"
    switched = CLIENT.get(
        f"/{slug}/", kept | {"units": other, "previous": state(first)["previous"]}, follow=True
    )
    markup = switched.content.decode()
    assert re.search(r'<p class="change">(as the baseline|was “)', markup)
    assert set(re.findall(r'<(?:dd|small) class="change">([^<]*)', markup)) <= {"same"}


def test_the_link_carries_both_and_a_permanent_one_pins_both():
    markup = page("surge", **COIL | {"active_coils": 14}, baseline=KEPT)
    assert dict(parse_qsl(state(markup)["address"]))["baseline"] == KEPT
    _, pinned = permanent_link(markup)
    Material.objects.update(density=5000)
    assert changes(page("surge", **pinned)) == changes(markup)
    assert 'class="change"' not in page("surge", **offers(markup)["Drop the baseline"])


@pytest.mark.parametrize("text", ["wire_diameter=x", "%%%", '"><b>x', "baseline=baseline%3D1"])
def test_a_damaged_baseline_is_said_and_spoils_nothing(text):
    markup = page("surge", **COIL, baseline=text)
    assert shown(markup)["surge_frequency"] == "283.9 Hz"
    assert "gives no result" in markup
    assert "<b>x" not in markup
    assert split(f"?{state(markup)['address']}")[1]["baseline"] == text
