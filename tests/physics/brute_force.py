"""Every spring of a small grid, written out apart from the code under test. All in N and mm."""

from math import pi

import numpy as np

STEPS = ((2, 0.05), (10, 0.1), (100, 0.5), (1000, 1))
ROUND = np.concatenate(
    [
        np.arange(round(start / step) + 1, round(end / step) + 1) * step
        for start, (end, step) in zip((0, 2, 10, 100), STEPS, strict=True)
    ]
)
ENDS = {
    "closed-ground": (2, 0, 2),
    "closed": (2, 1, 3),
    "open": (0, 1, 1),
    "open-ground": (1, 0, 0),
}
"""Dead coils, wires that add to the solid length, and wires that the pitch leaves out."""
GIVE = 1 + 1e-9


def every_spring(materials, wires):
    """Columns of material, steel, G, E, density, three shares, heat, trade, Sut, d, D, Na and k."""
    rows = []
    for number, m in enumerate(materials):
        for d in wires:
            strengths = [A / 1e6 / d**x for low, high, A, x in m.bands if low <= d / 1e3 <= high]
            own = (m.is_steel, m.shear_modulus / 1e6, m.youngs_modulus / 1e6, m.density)
            own += (m.allowable_share, m.set_share, m.fatigue_share, m.heat_unchecked, m.traded)
            rows += [
                (number, *own, min(strengths), d, outer - d)
                for outer in ROUND
                if strengths and 3 / GIVE <= outer / d - 1 <= 20 * GIVE
            ]
    counts = np.arange(12, 241) / 4
    coils, Na = np.repeat(np.array(rows).T, len(counts), axis=1), np.tile(counts, len(rows))
    G, d, D = coils[[2, -2, -1]]
    return np.vstack([coils, Na, G * d**4 / (8 * D**3 * Na)])


class Judged:
    """The springs within the rate's tolerance, or with `any_rate` all. Offers are in SI."""

    def __init__(self, springs, wanted, any_rate=False):
        near = abs(springs[-1] * 1000 / wanted.rate - 1) <= wanted.rate_tolerance
        kept = springs if any_rate else springs.take(np.flatnonzero(near), axis=1)
        self.material, steel, G, E, density, share, set_share, cyclic, hot, traded = kept[:-5]
        Sut, d, D, Na, k = kept[-5:]
        C = D / d
        low, F = sorted([wanted.force_1 or 0, wanted.force_2])

        dead, extra, in_pitch = ENDS[wanted.end_type]
        solid = d * (Na + dead + extra)
        gap = wanted.least_gaps * Na * (0.0015 * D * D / d + 0.1 * d)
        least = solid + F / k + np.maximum(wanted.clearance_share * F / k, gap)
        step = np.select([least <= end for end, _ in STEPS], [step for _, step in STEPS], 1)
        L0 = np.ceil(least / step - 1e-9) * step
        pitch = (L0 - in_pitch * d) / (Na + (in_pitch == 0))

        tau = ((4 * C - 1) / (4 * C - 4) + 0.615 / C) * 8 * D / (pi * d**3)
        once_set = np.maximum(share, set_share) * Sut / ((8 * D + 4 * d) / (pi * d**3))
        bears = once_set if wanted.set_removed else share * Sut / tau
        rated, plain = (traded > 0) & wanted.by_catalogue, Sut * pi * d**3 / (8 * D)
        static = np.where(rated, 0.5 * plain, bears / wanted.handbook_margin) / F
        Ssa, Ssm = (398, 534) if wanted.shot_peened else (241, 379)
        Ssu, cycles = 0.67 * Sut, wanted.force_1 is not None and not wanted.is_static
        proven = (cyclic > 0) | ((steel > 0) & (d < 10) & (Ssu > Ssm))
        Ssa, Ssm = (np.where(cyclic > 0, cyclic * Sut / 2, stress) for stress in (Ssa, Ssm))
        fatigue = 2 / (tau * ((F - low) * (1 - Ssm / Ssu) / Ssa + (F + low) / Ssu))
        safety = np.where(
            proven & cycles, np.minimum(static, fatigue / wanted.handbook_margin), static
        )
        self.shortens = k * (L0 - solid) > np.where(rated, 0.56 * plain, bears)
        self.tier = 4 * (cycles & ~proven) + 2 * hot + self.shortens

        alpha = {"fixed-fixed": 0.5, "hinged-hinged": 1, "fixed-free": 2}[wanted.end_condition]
        root = 1 - (1 - G / E) / (0.5 + G / E) * (pi * D / (alpha * L0)) ** 2
        stands = (root <= 0) | (F / k < L0 * 0.5 / (1 - G / E) * (1 - np.sqrt(abs(root))))
        surge = 1000 * d / (2 * pi * Na * D**2) * np.sqrt(G * 1e6 / (2 * density))
        surge /= 2 if alpha == 2 else 1

        self.d, self.D, self.Na, self.rate = d, D, Na, k * 1000
        self.mass = density * 1e-9 * pi * d**2 / 4 * (Na * np.hypot(pi * D, pitch) + dead * pi * D)
        self.merits = {"light": self.mass, "short": L0.round(6), "fast": -surge}
        self.sound = (stands | wanted.guided) & (safety >= 1)
        self.sound &= wanted.may_shorten | ~self.shortens
        self.offers = {
            "max_outer_diameter": (np.sqrt(D**2 + (pitch**2 - d**2) / pi**2) + d) / 1000,
            "min_inner_diameter": (D - d) / 1000,
            "max_free_length": L0 / 1000,
            "max_solid_length": solid / 1000,
            "operating_frequency": surge / wanted.separation,
            "safety_factor": safety,
            "min_index": C,
            "max_index": C,
        }
        self.misses = {
            name: offer / getattr(wanted, name) if "max" in name else getattr(wanted, name) / offer
            for name, offer in self.offers.items()
        }

    def fits(self, ignoring=""):
        met = [miss <= GIVE for name, miss in self.misses.items() if name != ignoring]
        return self.sound & np.all(met, axis=0)

    def best(self, prefer):
        fits = self.fits()
        places = np.flatnonzero(fits & (self.tier == self.tier[fits].min(initial=9)))
        places = places[np.lexsort([self.mass[places], self.merits[prefer][places]])]
        chosen = []
        while len(places) and len(chosen) < 10:
            top = places[0]
            chosen.append((self.material[top], self.d[top], self.D[top], self.Na[top]))
            close = abs(self.D[places] / self.D[top] - 1) < 0.15 - 1e-9
            same = self.material[places] == self.material[top]
            places = places[(self.d[places] != self.d[top]) | ~(close | same)]
        return chosen
