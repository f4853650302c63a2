"""Each case in tests/reference names the source of its values."""

import json
from pathlib import Path

import pytest

from tests.helpers import answer, errors, page

CASES = [
    pytest.param(case, id=f"{file.stem}: {case['name']}")
    for file in sorted((Path(__file__).parent.parent / "reference").glob("*.json"))
    for case in json.loads(file.read_text(encoding="utf-8"))
]


@pytest.mark.parametrize("case", CASES)
def test_reference_case(case):
    slug, query = case["calculator"], case["query"]
    markup = page(slug, **query)
    if "refuse" in case:
        assert case["refuse"] in {"*", *errors(slug, **query)}
        return
    found, tolerance = answer(slug, **query), case["tolerance"]
    for name, value in case.get("expect", {}).items():
        near = pytest.approx(value, rel=tolerance, abs=case.get("within", {}).get(name))
        assert found["results"][name]["value"] == near, name
        assert markup.count(f'data-result="{name}"') == 1
    verdicts = {c["name"]: c["status"] if c["made"] else "not made" for c in found["checks"]}
    for name, allowed in case.get("checks", {}).items():
        assert verdicts.get(name, "absent") in allowed.split("|"), name
    assert found.get("designs") or not case.get("finds")
    for (frequency, kind), mode in zip(case.get("modes", []), found.get("modes", []), strict=True):
        assert mode["frequency"] == pytest.approx(frequency, rel=tolerance)
        assert kind in (None, mode["kind"])
