"""How far a resonance must lie above the frequency at which the machine runs."""

from calculators.physics._rules.verdict import Margin, Status
from calculators.physics.arithmetic import at_least

TOLERATED = 0.5
"""A miss of a default separation only warns, down to this share of it. The limit is ours."""
NEAR_SURGE = 0.8
"""A mount warns above this share of its coils' surge frequency. The limit is ours."""


def judge(times: float, margin: Margin) -> Status:
    """`times` is the resonance over the operating frequency."""
    if at_least(times, margin.factor):
        return "pass"
    if not margin.required and at_least(times, TOLERATED * margin.factor):
        return "warn"
    return "fail"


def mount_limit(surge: float) -> float:
    """The operating frequency from which a mount's own coils spoil its isolation."""
    return NEAR_SURGE * surge


def of_a_mount(surge: float, operating: float) -> Status:
    """It only warns, since pads under the springs may damp the surge.

    >>> of_a_mount(surge=100, operating=79), of_a_mount(surge=100, operating=300)
    ('pass', 'warn')
    """
    return "pass" if at_least(mount_limit(surge), operating) else "warn"
