"""How far a resonance must lie above the frequency at which the machine runs."""

from calculators.physics._rules.verdict import Margin, Status
from calculators.physics.arithmetic import at_least

TOLERATED = 0.5
"""A miss of a default separation only warns, down to this share of it. The limit is ours."""


def judge(times: float, margin: Margin) -> Status:
    """`times` is the resonance over the operating frequency."""
    if at_least(times, margin.factor):
        return "pass"
    if not margin.required and at_least(times, TOLERATED * margin.factor):
        return "warn"
    return "fail"
