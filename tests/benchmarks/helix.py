"""The mode solver against OpenSeesPy, both at 0.1 % accuracy"""

from functools import partial
from math import ceil, cos, pi, sin

from calculators.physics.helix import modes
from calculators.physics.helix.base_state import Helix
from tests.benchmarks.scoring import medians, not_measured, score

STEEL = (206e9, 79.3e9, 7850)
SPRINGS = {
    "7 turns": Helix(5e-3, 30e-3, 7, 0.07, *STEEL),
    "20 turns, slender": Helix(1e-3, 8e-3, 20, 0.064, *STEEL),
    "30 turns": Helix(2e-3, 20e-3, 30, 0.15, *STEEL),
    "12.25 turns, one end free": Helix(3e-3, 15e-3, 12.25, 0.08, 193e9, 69e9, 7920, True),
}
MESHES = (24, 32, 40, 48, 56, 64, 72, 80, 88, 96, 112, 128)


def opensees_modes(ops, helix, per_turn):
    """The lowest eight frequencies of the helix as straight Timoshenko beams."""
    d, D, turns, height, E, G, density, one_end_free, _ = helix
    count, area, bending = ceil(turns * per_turn), pi * d**2 / 4, pi * d**4 / 64
    poisson = E / (2 * G) - 1
    shear_area = 6 * (1 + poisson) / (7 + 6 * poisson) * area
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    for node in range(count + 1):
        angle = 2 * pi * turns * node / count
        ops.node(node, D / 2 * cos(angle), D / 2 * sin(angle), height * node / count)
    for held in (0,) if one_end_free else (0, count):
        ops.fix(held, 1, 1, 1, 1, 1, 1)
    ops.geomTransf("Linear", 1, 0.0, 0.0, 1.0)
    section = (E, G, area, 2 * bending, bending, bending, shear_area, shear_area, 1)
    mass = ("-mass", density * area, "-cMass")
    for beam in range(count):
        ops.element("ElasticTimoshenkoBeam", beam + 1, beam, beam + 1, *section, *mass)
    return [value**0.5 / (2 * pi) for value in ops.eigen(8)]


def worst_error(frequencies, reference):
    return max(abs(one / other - 1) for one, other in zip(frequencies, reference, strict=True))


def compare(ops, name, helix):
    # The reference is OpenSees' own limit: its error falls with the square of the beams' length.
    coarse, fine = (opensees_modes(ops, helix, mesh) for mesh in (96, 192))
    reference = [(4 * f - c) / 3 for c, f in zip(coarse, fine, strict=True)]
    mesh = next(m for m in MESHES if worst_error(opensees_modes(ops, helix, m), reference) < 1e-3)
    error = worst_error([mode.frequency for mode in modes.solve(helix).modes], reference)
    score(f"{name}: our error", error * 1e6, "ppm", at_most=1000)

    theirs = partial(opensees_modes, ops, helix, mesh)
    ours = partial(modes.solve, helix)
    times = medians({"theirs": theirs, "settle": ours, "ours": ours}, rounds=9, warm_up=1)
    detail = (
        f"{times['ours'] * 1e3:.1f} ms against {times['theirs'] * 1e3:.0f}, {mesh} beams a turn"
    )
    score(f"{name}: speed-up", times["theirs"] / times["ours"], "×", detail=detail)


def run(folder):
    springs = {turns: Helix(1e-3, 8e-3, turns, turns * 2e-3, *STEEL) for turns in (7, 70)}
    times = medians({turns: partial(modes.solve, each) for turns, each in springs.items()}, 100)
    score("time at 70 turns over time at 7", times[70] / times[7], "×")
    try:
        import openseespylinux.opensees as ops
    except (ImportError, RuntimeError):
        return not_measured("OpenSeesPy", "as it needs Linux with libblas3 and liblapack3")
    for name, helix in SPRINGS.items():
        compare(ops, name, helix)
