"""A cure that a page offers or states does cure, on the pages of motion and of one load."""

import json
import re
from collections import defaultdict

import pytest

from calculators._solving.answer import Answer, ask
from calculators._solving.question import Question
from calculators.catalog import CALCULATORS
from calculators.presentation import _solved
from tests.helpers import checks
from tests.variants import variants

PAGES = {
    **dict.fromkeys(("natural-frequency", "spring-constant", "launch-and-drop", "bar-spring"), 8),
    **dict.fromkeys(("critical-frequency", "surge", "rate-solver"), 8),
    **dict.fromkeys(("modes", "surge-response"), 1),
}
"""With the count of variants of each example."""


def buttons(slug):
    """For each check and input, whether each of its buttons finds a value that passes."""
    calculator = CALCULATORS[slug]
    found = defaultdict(list)
    for _, form, report in variants(slug, PAGES[slug]):
        answer = Answer(Question(), form, form, report)
        for check in report.checks:
            for button in _solved.cures(calculator, answer, check):
                changes = json.loads(button.changes)
                outcomes = found[check.name, changes["vary"]]
                if not any(outcomes):
                    question = Question(changes["vary"], changes["until"])
                    solved = ask(calculator, calculator.form(form.query), question)
                    outcomes.append(bool(solved.found) and passes(solved.report, check.name))
    return found


def passes(report, name):
    return all(check.status == "pass" for check in report.checks if check.name == name)


@pytest.mark.parametrize("slug", PAGES)
def test_each_input_that_is_offered_can_mend_its_check(slug):
    found = buttons(slug)
    assert found
    assert [key for key, outcomes in found.items() if not any(outcomes)] == []


NUMBER = r"([\d.]+ [\w/]+)"
COIL = {"wire_diameter": 4, "coil_diameter": 40, "active_coils": 8}
BUFFER = COIL | {"free_length": 150, "attached_mass": 2}
MOUNT = {"attached_mass": 48, "springs": 4, "purpose": "isolate"}
SLOW_FAN = MOUNT | {"rate": "230 lbf/in", "operating_frequency": "1000 rpm"}
SAGGING = MOUNT | {"static_deflection": "0.2 in", "operating_frequency": 15}
SLENDER = {"wire_diameter": 1, "coil_diameter": 8, "active_coils": 20, "free_length": 65}
VALVE = {"rate": 32, "measured_frequency": 480, "preload": "50 lbf", "moving_mass": 0.12}
CAM = {"motion": "cycloidal", "lift": 10, "duration": 150, "speed": 3500}
STATED = [
    ("surge", COIL, "separation", "Run below", "operating_frequency", "rpm"),
    ("critical-frequency", COIL, "separation", "Run below", "operating_frequency", "rpm"),
    (
        "natural-frequency",
        COIL | {"attached_mass": 0.2},
        "separation",
        "Run below",
        "operating_frequency",
        "rpm",
    ),
    ("natural-frequency", COIL | MOUNT, "mount_surge", "run below", "operating_frequency", "rpm"),
    ("natural-frequency", SLOW_FAN, "isolation", "run above", "operating_frequency", "rpm"),
    ("natural-frequency", SLOW_FAN, "isolation", "springs of", "rate", "lbf/in"),
    ("natural-frequency", SAGGING, "isolation", "at least", "static_deflection", "in"),
    ("spring-constant", COIL | {"force": "90 lbf"}, "force", "Keep to", "force", "lbf"),
    ("spring-constant", SLENDER | {"force": 18}, "buckling", "keep it under", "free_length", "mm"),
    ("launch-and-drop", BUFFER | {"drop_height": "4 ft"}, "clash", "under", "drop_height", "ft"),
    (
        "launch-and-drop",
        BUFFER | {"impact_speed": "20 km/h"},
        "clash",
        "under",
        "impact_speed",
        "km/h",
    ),
    ("surge-response", VALVE | CAM, "float", "A preload of", "preload", "lbf"),
]


@pytest.mark.parametrize(("slug", "query", "check", "words", "name", "unit"), STATED)
def test_a_stated_limit_is_in_the_typed_unit_and_passes(slug, query, check, words, name, unit):
    query = {name: "7000 rpm"} | query
    before = checks(slug, **query)[check]
    assert before["status"] != "pass"
    limit = re.search(f"{words} {NUMBER}", before["message"])[1]
    assert limit.endswith(f" {unit}")
    assert checks(slug, **query | {name: limit})[check]["status"] == "pass"
