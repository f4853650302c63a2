"""What a visitor or an admin writes comes out as that very text, wherever it is shown."""

from html.parser import HTMLParser
from urllib.parse import urlencode

import pytest

from calculators.catalog import CALCULATORS
from calculators.forms.fields import Value
from materials.models import Material
from tests.helpers import CLIENT, EXAMPLES, SLUGS, WITH_MATERIAL, example, text_of
from tests.lift_tables import lobe, written

# In lower case, and without a separator of cells, so that no reader has cause to change it.
MARKUP = "qz<x-y>&amp</x-y>zq"
TEXT = MARKUP + "qz\" x-y=' x-y=zq"
LIVE = {"HX-Request": "true"}


class Page(HTMLParser):
    """The text and the attributes' values, as a browser decodes them."""

    def __init__(self, markup):
        super().__init__()
        self.names, self.texts = set(), []
        self.feed(markup)

    def handle_starttag(self, tag, attributes):
        self.names |= {tag, *(name for name, _ in attributes)}
        # Addresses and JSON have quoting of their own.
        own = ("href", "data-state", "data-changes")
        self.texts += [text for name, text in attributes if text and name not in own]

    def handle_data(self, data):
        self.texts.append(data)


def renderings(slug, query, send=CLIENT.get):
    """The page with its printed sheet and both widgets, each whole and as a fragment."""
    for path, more in (("", {}), ("/embed", {}), ("/embed", {"layout": "compact"})):
        for headers in ({}, LIVE):
            yield Page(text_of(send(f"{path}/{slug}/", query | more, headers=headers)))


def times_shown(page, text):
    assert not {name for name in page.names if "x-y" in name}
    whole = "\n".join(page.texts)
    for twice in ("qz&lt;", "qz&quot;", "qz&amp;"):
        assert twice not in whole
    assert whole.count("qz<") == whole.count(MARKUP)
    return whole.count(text)


@pytest.fixture
def presets_named():
    Material.objects.update(name=TEXT, standard=TEXT)


@pytest.mark.parametrize(("slug", "query"), EXAMPLES)
def test_a_presets_name(slug, query, presets_named):
    compared = query | {"baseline": urlencode(example(slug) | {"material": "hard-drawn"})}
    shown = [times_shown(page, TEXT) for page in renderings(slug, compared)]
    assert slug not in WITH_MATERIAL or all(shown[::2])


@pytest.mark.parametrize("slug", WITH_MATERIAL)
@pytest.mark.parametrize(
    "more",
    [{"material": "titanium"}, {"shear_modulus": 80, "pinned": 1}, {"temperature": 400}],
    ids=["no strength data", "overridden", "too hot"],
)
def test_a_presets_name_in_checks_offers_and_remarks(slug, more, presets_named):
    shown = [times_shown(page, TEXT) for page in renderings(slug, example(slug) | more)]
    assert all(shown[::2])


@pytest.mark.parametrize("slug", SLUGS)
def test_every_input(slug):
    fields = CALCULATORS[slug].form.base_fields
    values = {name: TEXT for name, field in fields.items() if isinstance(field, Value)}
    for query in (values, dict.fromkeys([*fields, "baseline", "theme"], TEXT)):
        shown = [times_shown(page, TEXT) for page in renderings(slug, example(slug) | query)]
        assert min(shown[::2]) >= len(values)


@pytest.mark.parametrize(
    "table",
    [
        written(*lobe(), "{0:g}\t{1:.3f}\t{1:.2f}", f"deg\t{MARKUP}\t{MARKUP}"),
        written(*lobe(), "{:g}\t{:.3f}").replace("\n39\t", f"\n39\t{MARKUP}\n39.5\t"),
    ],
    ids=["heading", "row"],
)
def test_a_lift_table(table):
    query = {"rate": 26, "measured_frequency": 435, "preload": 250, "speed": 2900}
    for page in renderings("surge-response", query | {"lift_table": table}, CLIENT.post):
        assert times_shown(page, MARKUP)
