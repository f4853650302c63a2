"""Asking the site, and reading its answers."""

import html
import json
import re
from urllib.parse import parse_qsl, urlsplit

import pytest
from django.test import Client

from calculators.catalog import CALCULATORS

CLIENT = Client()
"""Shared, because a new one loads the middleware again. Calculators set no cookies."""
SLUGS = list(CALCULATORS)
WITH_MATERIAL = [slug for slug in SLUGS if "material" in CALCULATORS[slug].form.base_fields]
WITH_A_COIL = [
    *("natural-frequency", "spring-constant", "critical-frequency", "surge", "rate-solver"),
    *("modes", "compression-spring"),
]
EXAMPLES = [
    pytest.param(slug, dict(parse_qsl(query)), id=f"{slug}: {name}")
    for slug, calculator in CALCULATORS.items()
    for name, query in calculator.examples.items()
]
COIL = {"wire_diameter": 5, "coil_diameter": 30, "active_coils": 7}
INCH, POUND, POUND_FORCE = 0.0254, 0.45359237, 4.4482216152605
"""The legal definitions, in SI."""


def example(slug):
    return dict(parse_qsl(next(iter(CALCULATORS[slug].examples.values()))))


def example_with_material(slug):
    """The first that names one, or else the very first."""
    examples = (dict(parse_qsl(query)) for query in CALCULATORS[slug].examples.values())
    return next((each for each in examples if "material" in each), example(slug))


def answer(slug, **query):
    response = CLIENT.get(f"/api/{slug}/", query)
    assert response.status_code == 200, response.json()
    return response.json()


def results(slug, **query):
    return {name: found["value"] for name, found in answer(slug, **query)["results"].items()}


def checks(slug, **query):
    return {check["name"]: check for check in answer(slug, **query)["checks"]}


def errors(slug, **query):
    response = CLIENT.get(f"/api/{slug}/", query)
    assert response.status_code == 400, response.json()
    return {name: " ".join(found) for name, found in response.json()["errors"].items()}


def page(slug, **query):
    return text_of(CLIENT.get(f"/{slug}/", query))


def fragment(slug, **query):
    return text_of(CLIENT.get(f"/{slug}/", query, headers={"HX-Request": "true"}))


def text_of(response):
    assert response.status_code == 200
    return response.content.decode()


def shown(markup):
    return dict(re.findall(r'data-result="(\w+)">([^<]*)', markup))


def state(markup):
    return json.loads(html.unescape(re.search(r'data-state="([^"]*)"', markup)[1]))


def split(address):
    """The calculator and the parameters of a link."""
    parts = urlsplit(address.replace("&amp;", "&"))  # html.unescape would read &centre as ¢re
    return parts.path.strip("/"), dict(parse_qsl(parts.query, keep_blank_values=True))


def permanent_link(markup):
    return split(re.search(r'data-copy="permanent" href="([^"]*)"', markup)[1])


def onward(markup):
    return dict(map(split, state(markup).get("onward", {}).values()))


def offers(markup):
    """The inputs after each one-click change, by its words."""
    found = re.findall(r'<a href="(\?[^"]*)"[^>]* data-changes="[^"]*">([^<]*)', markup)
    return {html.unescape(words): split(address)[1] for address, words in found}
