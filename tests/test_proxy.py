"""Long links through a real nginx."""

import html
import re
import urllib.request
from pathlib import Path
from urllib.parse import urlencode

import pytest

from tests.helpers import shown
from tests.servers import serving, status

DOCS = Path(__file__).parent.parent / "docs" / "deployment.md"
SEARCH = {"rate": 8, "force_2": 140, "max_outer_diameter": 25, "material": "all"}
ADD_PRESETS = """
for number in range(30):
    preset = Material.objects.get(slug="stainless-302")
    bands, preset.pk, preset.slug = preset.strength_bands, None, f"supplier-stainless-{number}"
    preset.strength_bands = bands
    preset.save()
"""


def fetch(address):
    with urllib.request.urlopen(address, timeout=60) as response:
        return response.read().decode()


@pytest.fixture(scope="module")
def stocked(tmp_path_factory):
    """A server with many presets, and its permanent link to a search."""
    with serving(tmp_path_factory.mktemp("stocked")) as server:
        server.python(ADD_PRESETS)
        markup = fetch(f"{server.url}/design-search/?{urlencode(SEARCH)}")
        link = re.search(r'data-copy="permanent" href="([^"]*)"', markup)[1]
        yield server, html.unescape(link)


def test_the_documented_nginx_carries_a_long_link_and_its_form(stocked, nginx):
    server, link = stocked
    documented = re.search(r"```nginx\n(.*?)```", DOCS.read_text(encoding="utf-8"), re.S)[1]
    site = nginx(documented.replace("http://127.0.0.1:8000", server.url))
    opened = fetch(site + link)
    # Without JavaScript, Calculate sends the inputs with this hidden one.
    previous = html.unescape(re.search(r'name="previous" value="([^"]*)"', opened)[1])
    pressed = f"{link}&{urlencode({'previous': previous})}".replace("~", "%7E")
    assert len(pressed) > 8192
    assert shown(fetch(site + pressed)) == shown(opened) != {}
    assert status(site + link.replace("/?", "?")) == 200  # Django redirects to add the slash


def test_calculate_needs_no_larger_buffers_than_the_link_itself(stocked, nginx):
    server, link = stocked
    site = nginx(f"location / {{ proxy_pass {server.url}; }}")
    assert 4096 < len(link) < 8000
    previous = urlencode({"previous": "units=metric&material=all"})
    switched = fetch(f"{site}{link.replace('metric', 'imperial')}&{previous}")
    assert 'value="0.984252"' in switched  # 25 mm / 25.4
