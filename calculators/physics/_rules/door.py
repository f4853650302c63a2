"""The door trade's rule for a torsion spring's life, where the wire's shares have no data."""

from calculators.physics import fatigue
from calculators.physics._rules.fatigue import Endurance, is_static
from calculators.physics._rules.verdict import Margin, Status
from calculators.physics.arithmetic import at_least


def is_for(family: str) -> bool:
    return family == "tempered"


def covers(life: float) -> bool:
    """Whether so many cycles lie between a static load and the first of the shares."""
    return not is_static(life) and life < fatigue.LIVES[0]


def decides(by_shares: Endurance, margin: Margin, life: float) -> bool:
    """A pass by the shares stands. So does a required margin, since this rule has none."""
    return covers(life) and by_shares.status != "pass" and not margin.required


def judge(by_shares: Endurance, door_life: float, life: float) -> Status:
    """It can turn a failure into a warning, and never gives a pass."""
    if at_least(door_life, life):
        return "warn"
    return by_shares.status
