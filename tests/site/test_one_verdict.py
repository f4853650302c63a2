"""Across “Continue in…”, one name has one value and one status, or the page says why not."""

from itertools import combinations
from math import isclose
from urllib.parse import parse_qsl

import pytest

from calculators.catalog import CALCULATORS
from calculators.presentation import _arrival, links
from calculators.presentation._differences import DIFFERENCES
from tests.helpers import SLUGS
from tests.variants import run, variants

REQUIREMENTS = {
    *("safety_factor", "separation", "design_life", "target_isolation", "stress_correction"),
    *("fatigue_method", "rules", "guide", "set_removed", "shot_peened", "end_condition"),
}
# The search shows other springs, and a pair is two.
ONE_SPRING = [slug for slug in SLUGS if CALCULATORS[slug].compares and slug != "spring-pair"]
LEAD_NOWHERE = ("design-search", "torsion-spring", "disc-spring", "shaped-spring")


def findings(report):
    """A check that was not made claims nothing."""
    found = {("result", each.variable.name): float(each) for each in report.results}
    return found | {("check", each.name): each.status for each in report.checks if each.made}


def agree(one, other):
    return one == other or (isinstance(one, float) and isclose(one, other, rel_tol=1e-4))


def alike(one, other):
    """Without its guide, say, a spring may warn on one page and fail on the next."""
    return agree(one, other) or {one, other} == {"warn", "fail"}


def journeys(slug):
    """Each link, with the inputs and the report of the spring that it is from."""
    for _, form, report in variants(slug, each=3):
        for spring, onward in links.each_onward(slug, form, report).items():
            own = (form.parts[spring], report.parts[spring]) if spring else (form, report)
            for link in onward:
                yield *own, link


def words_of(link):
    return link.query.get(_arrival.LEFT_BEHIND, "").split()[1:]


def without_what_stayed(slug, form, stayed):
    """The first page's findings without one, two or all of the inputs that stayed behind."""
    for gone in [stayed, *combinations(stayed, 1), *combinations(stayed, 2)]:
        _, report = run(slug, {name: text for name, text in form.query.items() if name not in gone})
        if report:
            yield findings(report)


def unexplained(slug, form, report, link):
    target, arrived = run(link.calculator, link.query)
    assert all(map(target.is_missing, target.errors)), (link.href, target.errors)
    if arrived is None:
        return []
    here, there = findings(report), findings(arrived)
    line = _arrival.line(link.calculator, link.query, arrived)
    said = [each for each in DIFFERENCES.values() if each.sentence in line]
    excused = {name for each in said for name in each.names.split()}
    differing = [
        key
        for key in here.keys() & there.keys()
        if not agree(here[key], there[key]) and key[1] not in excused
    ]
    fields = CALCULATORS[slug].form.base_fields
    stayed = [name for name in words_of(link) if name in fields and fields[name].label in line]
    # An input excuses a difference only if, without it, the first page agrees or says nothing.
    for lesser in without_what_stayed(slug, form, stayed) if differing and stayed else ():
        differing = [
            key for key in differing if key in lesser and not alike(lesser[key], there[key])
        ]
        if not differing:
            break
    return [(link.calculator, key, here[key], there[key], link.href) for key in differing]


def assert_typed_arrives_or_is_named(form, link):
    """And that no default becomes a typed requirement."""
    target = CALCULATORS[link.calculator].form(link.query)
    for name in REQUIREMENTS:
        typed = form.address().get(name) if name in form.fields else None
        arrived = link.query.get(name) if name in target.fields else None
        assert arrived in (None, typed), (name, link.href)
        arrived = arrived or dict(parse_qsl(link.query.get("machine", ""))).get(name)
        assert (name in words_of(link)) == (typed != arrived), (name, link.href)
        # Not every page has each support, and a separation may be that of a mass.
        if typed and name in target.fields and name not in ("separation", "end_condition"):
            assert arrived or "wire_diameter" not in link.query, (name, link.href)


@pytest.mark.parametrize("slug", [slug for slug in SLUGS if slug not in LEAD_NOWHERE])
def test_the_next_page_agrees_or_says_why_not(slug):
    faults = []
    followed = list(journeys(slug))
    assert followed
    for form, report, link in followed:
        assert_typed_arrives_or_is_named(form, link)
        if link.calculator in ONE_SPRING:
            faults += unexplained(slug, form, report, link)
    assert faults == []
