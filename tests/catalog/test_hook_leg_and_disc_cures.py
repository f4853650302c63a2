"""Each cure of an extension, torsion or disc spring is applied to seeded springs, and must work."""

import re
from collections import Counter
from functools import cache
from random import Random

import pytest

from calculators._solving.answer import Answer
from calculators._solving.question import Question
from calculators.catalog import CALCULATORS
from calculators.presentation._solved import cures
from tests.helpers import CLIENT, checks, split

SEEDS = 40
STATED = re.compile(r"[Kk]eep the (\w+) (?:to|at) (.+?)(?: or more)?\.(?: |$)")


def points(random, name, unit, start, stroke):
    """One or two, in either order."""
    numbers = random.choice([(2,), (2,), (1, 2), (1, 2), (2, 1)])
    shares = (random.uniform(0.05, 0.6), 1)[-len(numbers) :]
    return {
        f"{name}_{n}": f"{start + share * stroke:.4g} {unit}"
        for n, share in zip(numbers, shares, strict=True)
    }


def extension(random):
    d = random.choice([0.8, 1.5, 3])
    index = random.choice([3.5, 5, 7, 9, 11, 22])
    coils = random.randint(12, 50)
    free = d * (coils + 2 * index - 1)
    rate = 79_300 * d / (8 * index**3 * coils)
    force = random.uniform(150, 420) * d**2 / index
    query = {"wire_diameter": d, "coil_diameter": d * index}
    query |= {"initial_tension": f"{random.uniform(0.05, 0.3) * force / 9.81:.4g} kgf"}
    query |= random.choice([{"body_coils": coils}, {"free_length": free}, {"rate": rate}])
    query |= random.choice([{}, {"design_life": 1e6}, {"operating_frequency": "900 rpm"}])
    by_force = points(random, "force", "lbf", 0, force / 4.448)
    by_length = points(random, "length", "cm", free / 10, force / rate / 10)
    return query | random.choice([by_force, by_length])


def torsion(random):
    d = random.choice([1, 2, 5.5])
    index = random.choice([3.5, 5, 7, 9, 11, 22])
    coils = random.randint(5, 40)
    moment = random.uniform(80, 180) * d**3
    turns = moment * 10.8 * index * coils / (200_000 * d**3)
    query = {"wire_diameter": d, "coil_diameter": d * index}
    query |= {"material": random.choice(["music-wire", "oil-tempered"])}
    query |= {"arbor_diameter": f"{random.uniform(0.7, 0.95) * d * (index - 1) / 25.4:.4g} in"}
    query |= random.choice([{"body_coils": coils}, {"body_length": d * (coils + 1)}])
    query |= random.choice([{}, {"design_life": 3e4}, {"operating_frequency": "3000 rpm"}])
    by_moment = points(random, "moment", "lbf·in", 0, moment / 113)
    by_angle = points(random, "angle", "turns", 0, turns)
    return query | random.choice([by_moment, by_angle])


def disc(random):
    t = random.choice([0.9, 1.5, 1.5, 2.25])
    cone = random.uniform(0.9, 1.7)
    series = random.choice([1, 1, 4, 60])
    stroke = random.uniform(0.5, 1.15) * series * cone
    query = {"outer_diameter": 40, "inner_diameter": random.choice([14, 20.4, 20.4, 25])}
    query |= {"thickness": t, "free_height": t + cone, "discs_series": series, "discs_parallel": 1}
    by_force = points(random, "force", "kN", 0, random.uniform(0.5, 0.9) * t**3 * cone)
    by_deflection = points(random, "deflection", "in", 0, stroke / 25.4)
    by_length = points(random, "length", "cm", series * (t + cone) / 10, -stroke / 10)
    return query | random.choice([by_force, by_deflection, by_length])


MAKERS = {"extension-spring": extension, "torsion-spring": torsion, "disc-spring": disc}


@cache
def faults(slug):
    """Each check that warns or fails, with its spring and its buttons."""
    calculator = CALCULATORS[slug]
    found = []
    for seed in range(SEEDS):
        query = {name: str(value) for name, value in MAKERS[slug](Random(seed)).items()}
        form = calculator.form(query)
        report = calculator.run(form)
        assert report, (query, form.errors)
        answer = Answer(Question(), form, form, report)
        for check in report.checks:
            if check.made and check.status != "pass":
                found.append((query, check, cures(calculator, answer, check)))
    return found


@pytest.mark.parametrize("slug", MAKERS)
def test_each_button_finds_a_value_that_passes(slug):
    followed = Counter()
    dead_ends = []
    for query, check, buttons in faults(slug):
        for button in buttons:
            followed[check.name] += 1
            reply = CLIENT.get(f"/api/{slug}/", split(f"?{button.query}")[1]).json()
            statuses = {each["name"]: each["status"] for each in reply.get("checks", ())}
            if statuses.get(check.name) != "pass":
                dead_ends.append((check.name, button.text, query))
    assert len(followed) >= 3
    assert followed.total() > SEEDS
    assert dead_ends == []


@pytest.mark.parametrize("slug", MAKERS)
def test_each_stated_limit_is_in_the_typed_unit_and_cures(slug):
    applied = 0
    for query, check, _ in faults(slug):
        for what, limit in STATED.findall(check.message):
            names = [name for name in query if name.startswith(what)]
            number, unit = limit.split(" ")
            assert unit.rstrip("s") == query[names[0]].split(" ")[1].rstrip("s")
            within = max if " or more." in check.message else min
            kept = {
                name: f"{within(float(number), float(query[name].split()[0]))} {unit}"
                for name in names
            }
            # A disc that bears its load still warns of being pressed flat.
            is_flat_stress = (slug, check.name) == ("disc-spring", "static_strength")
            expected = "warn" if is_flat_stress else "pass"
            assert checks(slug, **query | kept)[check.name]["status"] == expected, (query, limit)
            applied += 1
    assert applied > SEEDS / 2
