"""The first typed value takes the example's extras out, and leaves what the answer needs."""

import json
import re
from urllib.parse import parse_qsl, urlencode

import pytest

from calculators.catalog import CALCULATORS
from calculators.forms.fields import Choice, Flag, Value
from calculators.presentation import links
from tests.helpers import (
    CLIENT,
    EXAMPLES,
    SLUGS,
    answer,
    example,
    fragment,
    page,
    shown,
    split,
    state,
)
from tests.site.test_example_values import address, link, listed, marked, typed_over, verdict


def opened(slug, title):
    return page(slug, **dict(parse_qsl(dict(links.examples(slug, "metric"))[title])))


def after_typing(slug, markup=None, **typed):
    """The answer to the first keystroke on a page."""
    markup = markup or page(slug)
    sent = typed_over(slug, address(markup), **typed)
    return fragment(slug, **sent, previous=state(markup)["previous"])


@pytest.mark.parametrize(
    ("slug", "typed", "extras"),
    [
        ("compression-spring", {"wire_diameter": 2}, "force_1 force_2 operating_frequency"),
        ("compression-spring", {"force_2": 90}, "force_1 operating_frequency"),
        ("natural-frequency", {"wire_diameter": 3}, "operating_frequency"),
        ("spring-constant", {"active_coils": 9}, "free_length force"),
        ("torsion-spring", {"wire_diameter": 1.8}, "arbor_diameter angle_1 design_life"),
        ("design-search", {"force_2": 45}, "operating_frequency max_outer_diameter"),
        ("load-and-rate", {"force_1": 260}, ""),
    ],
)
def test_the_extras_go_and_one_link_puts_them_back(slug, typed, extras):
    markup = after_typing(slug, **typed)
    assert state(markup)["emptied"] == extras.split()
    assert not any(address(markup).get(name) for name in extras.split())
    assert ("Took out the example’s" in markup) == bool(extras)
    if extras:
        back = link(page(slug, **address(markup)), "data-example-back")
        assert {name: back[name] for name in extras.split()}.items() <= example(slug).items()
        again = page(slug, **back)
        assert marked(again) >= set(extras.split())
        assert "data-example-back" not in again


def test_they_come_back_in_the_present_units():
    markup = after_typing("compression-spring", wire_diameter=2)
    switched = address(markup) | {"units": "imperial", "previous": state(markup)["previous"]}
    back = link(fragment("compression-spring", **switched), "data-example-back")
    assert float(back["force_2"]) == pytest.approx(140 / 4.4482216)


def test_a_link_that_holds_them_beside_a_typed_value_keeps_them():
    markup = page("compression-spring", **typed_over("compression-spring", wire_diameter=2.4))
    assert marked(markup) >= {"force_1", "force_2"}
    assert shown(markup)["force_2"] == "140 N"


def test_a_load_that_the_question_needs_stays():
    start = opened("rate-solver", "Bicycle’s shock")
    markup = after_typing("rate-solver", start, sag_share=0.25)
    assert state(markup)["emptied"] == []
    assert "rate" in shown(markup)


def test_without_scripts_the_button_takes_them_out_too():
    start = page("natural-frequency")
    hidden = dict(
        re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', start.replace("&amp;", "&"))
    )
    response = CLIENT.get("/natural-frequency/", address(start) | hidden | {"wire_diameter": 3})
    arrived = split(response["Location"])[1]
    assert "operating_frequency" not in arrived
    assert "data-example-back" in page("natural-frequency", **arrived)


def test_clearing_changes_no_choice_and_turns_four_mounts_into_no_other_number():
    start = opened("natural-frequency", "Fan on four mounts")
    markup = after_typing("natural-frequency", start, wire_diameter=5, measured_at="inner")
    cleared = link(markup, "data-example-clear")
    assert (cleared["springs"], listed(cleared)) == ("4", {"springs"})
    assert (cleared["measured_at"], cleared["material"]) == ("inner", "oil-tempered")
    assert verdict(page("natural-frequency", **cleared)) == (
        "neutral",
        "Needs coil diameter, active coils, attached mass",
    )


@pytest.mark.parametrize(("slug", "query"), EXAMPLES)
def test_no_choice_or_tick_is_marked_even_if_a_link_names_it(slug, query):
    fields = CALCULATORS[slug].form.base_fields
    markup = page(slug, **query, example=",".join([*query, "typed"]))
    assert not any(isinstance(fields[name], Choice | Flag) for name in marked(markup))


@pytest.mark.parametrize("slug", SLUGS)
def test_an_opening_example_makes_no_choice_that_flatters_a_spring(slug):
    assert not example(slug).keys() & {
        "shot_peened",
        "set_removed",
        "guide",
        "rules",
        "measured_at",
    }
    assert "chrome-silicon" not in example(slug).get("material", "")


@pytest.mark.parametrize("slug", SLUGS)
def test_imperial_examples_have_round_sizes_and_the_same_verdicts(slug):
    fields = CALCULATORS[slug].form.base_fields
    both = zip(links.examples(slug, "metric"), links.examples(slug, "imperial"), strict=True)
    for (title, metric), (_, imperial) in both:
        queries = [dict(parse_qsl(each)) for each in (metric, imperial)]
        for name, text in queries[1].items():
            if isinstance(fields.get(name), Value) and text != queries[0][name]:
                assert len(text.replace(".", "").strip("0")) <= 4, (title, name)
        first, second = (answer(slug, **query)["verdict"]["status"] for query in queries)
        assert first == second, title


@pytest.mark.parametrize(
    ("slug", "kind"),
    [
        ("spring-constant", {"spring_type": "leaf"}),
        ("bar-spring", {"loading": "bending"}),
        ("spring-pair", {"joined": "stacked"}),
    ],
)
def test_start_empty_keeps_the_kind_of_spring(slug, kind):
    markup = page(slug, **kind)
    assert link(markup, "data-start-empty").items() >= kind.items()
    assert urlencode(kind) in state(markup)["empty"]


def test_a_made_up_parameter_puts_back_no_other_input():
    aside = urlencode({"material": "titanium", "force_1": "<b>", "nothing": "1"})
    sent = typed_over("compression-spring", wire_diameter=2, force_1="")
    markup = page("compression-spring", **sent, aside=aside)
    changes = re.search(r'data-changes="([^"]*)" data-example-back', markup)[1]
    assert json.loads(changes.replace("&quot;", '"')) == {"force_1": "&lt;b&gt;"}
