"""What each family of wire bears, as shares of its tensile strength.

From Shigley's tables 10-6 and 10-7 and his yield figures for torsion springs; the low end where he
gives a range.
"""

from typing import NamedTuple


class Family(NamedTuple):
    label: str
    set_removed: float
    hook_torsion: float
    hook_bending: float
    torsion_spring: float


FAMILIES = {
    "cold-drawn": Family("Cold-drawn steel", 0.60, 0.40, 0.75, 0.78),
    "tempered": Family("Hardened and tempered steel", 0.65, 0.40, 0.75, 0.87),
    "stainless": Family("Stainless steel", 0.55, 0.30, 0.55, 0.61),
    "non-ferrous": Family("Non-ferrous", 0.55, 0.30, 0.55, 0.61),
}


def family(name: str) -> Family:
    """A wire of unknown family takes the lowest shares. That rule is ours."""
    return FAMILIES.get(name) or FAMILIES["non-ferrous"]._replace(label="Unknown")
