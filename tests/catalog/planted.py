"""Springs on the search's grid that pass their own calculator, and the requirements they meet."""

from math import ceil, pi
from random import Random
from typing import NamedTuple

from calculators.physics.stock import STOCK
from tests.helpers import answer, results

MATERIALS = {"music-wire": 7850, "stainless-302": 7920, "phosphor-bronze": 8860}
"""With their densities."""
WIRES = [round(d * 1000, 6) for d in STOCK["metric"].wires if 0.0005 <= d <= 0.005]


class Planted(NamedTuple):
    wanted: dict
    mass: float
    """In kg."""


def _coil(random):
    """In mm, with an index from 5 to 11."""
    d = random.choice(WIRES)
    outer = d * random.uniform(6, 11)
    step = 0.1 if outer <= 10 else 0.5
    outer = round(ceil(outer / step) * step, 1)
    material = random.choice(list(MATERIALS))
    inputs = {"wire_diameter": d, "coil_diameter": outer, "measured_at": "outer"}
    return d, outer - d, inputs | {"material": material}


def _mass(inputs, wire):
    return MATERIALS[inputs["material"]] * 1e-9 * pi * inputs["wire_diameter"] ** 2 / 4 * wire


def _is_sound(slug, inputs):
    """With nothing to remark on."""
    return all(c["status"] == "pass" for c in answer(slug, **inputs)["checks"] if c["made"])


def _points(random, found, cycles):
    """The loads of a spring's results, in one of the ways in which the search takes them."""
    wanted = {"force_2": found["force_2"], "length_2": 1000 * found["length_2"]}
    if cycles:
        wanted["force_1"] = found["force_1"]
    if cycles and random.random() < 0.7:
        return wanted | {"length_1": 1000 * found["length_1"]}
    return wanted | {"rate": found["rate"] / 1000}


def _compression(random, duty, cycles):
    d, D, spring = _coil(random)
    Na = random.randrange(16, 60) / 4
    free = ceil(d * (Na + 2) + Na * D * D / d * random.uniform(0.008, 0.025))
    spring |= duty | {"active_coils": Na, "free_length": free}
    unloaded = results("compression-spring", **spring)
    spring["force_2"] = unloaded["safe_force"] * random.uniform(0.6, 1)
    if cycles:
        spring["force_1"] = spring["force_2"] * random.uniform(0.2, 0.8)
    if not _is_sound("compression-spring", spring):
        return None
    found = results("compression-spring", **spring)
    room = {"max_outer_diameter": 1000.01 * found["outer_diameter_solid"]}
    return Planted(_points(random, found, cycles) | room, found["spring_mass"])


def _extension(random, duty, cycles):
    d, D, spring = _coil(random)
    Nb = random.randrange(12, 801) / 4
    spring |= duty | {"body_coils": Nb}
    unloaded = results("extension-spring", **spring)
    spring["initial_tension"] = unloaded["initial_tension"]
    spring["force_2"] = unloaded["safe_force"] * random.uniform(0.6, 1)
    if cycles:
        spring["force_1"] = spring["force_2"] * random.uniform(0.5, 0.8)
    least = spring.get("force_1", 0.8 * spring["force_2"])
    if least < spring["initial_tension"] or not _is_sound("extension-spring", spring):
        return None
    found = results("extension-spring", **spring)
    wanted = _points(random, found, cycles)
    if "rate" in wanted and random.random() < 0.6:
        del wanted["length_2"]
        wanted["rate"] *= random.uniform(0.975, 1.025)
    room = {"max_outer_diameter": D + d, "max_free_length": 1000.01 * found["free_length"]}
    return Planted(wanted | room, _mass(spring, pi * D * (Nb + 2)))


def _torsion(random, duty, cycles):
    d, D, spring = _coil(random)
    Nb = random.randrange(12, 200) / 4
    legs = {"leg_1": random.choice([0, 20]), "leg_2": random.choice([0, 45])}
    spring |= duty | legs | {"body_coils": Nb, "arbor_diameter": round(0.75 * (D - d), 2)}
    largest = results("torsion-spring", **spring)["max_moment"] * 1000
    loads = {"moment_2": largest / 1.2 * random.uniform(0.6, 1)}
    if cycles:
        loads["moment_1"] = loads["moment_2"] * random.uniform(0, 0.8)
    if not _is_sound("torsion-spring", spring | loads):
        return None
    found = results("torsion-spring", **spring | loads)
    stiffness = random.choice(
        [
            {"angle_2": f"{found['angle_2']} rad"},
            {"angular_rate": f"{found['angular_rate']} N·m/rad"},
        ]
    )
    room = {
        "arbor_diameter": spring["arbor_diameter"],
        "max_outer_diameter": D + d,
        "max_body_length": 1000.01 * found["loaded_body_length"],
    }
    mass = _mass(spring, pi * D * Nb + sum(legs.values()))
    return Planted(loads | stiffness | room | legs, mass)


def planted(kind, seed):
    random = Random(f"{kind} {seed}")
    plant = {"compression": _compression, "extension": _extension, "torsion": _torsion}[kind]
    while True:
        duty = random.choice([{}, {"design_life": 1e5}, {"temperature": 80}])
        if found := plant(random, duty, cycles=random.random() < 0.6):
            return found._replace(wanted=found.wanted | duty | {"spring_type": kind})
