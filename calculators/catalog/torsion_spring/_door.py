"""The fatigue of a door spring, which is sold for fewer cycles than the wire's shares cover."""

from calculators import variables as v
from calculators._checks import fatigue
from calculators._checks.fatigue import Fatigue
from calculators._inputs.duty import Demands
from calculators.catalog.torsion_spring import _variables as own
from calculators.charts import loads
from calculators.physics import torsion
from calculators.physics._rules import door as rules
from calculators.physics._rules import fatigue as by_shares
from calculators.physics.arithmetic import at_least
from calculators.physics.fatigue import LIVES
from calculators.report import Lacking, Report


def life(stress: float, K: float, Sut: float) -> float:
    """`stress` is the larger one, with its factor K."""
    return torsion.door_life(stress / K, Sut)


def decides(demands: Demands, found: Fatigue) -> bool:
    return rules.decides(_by_shares(demands, found), demands.margin, demands.design_life)


def verdict(report: Report, demands: Demands, found: Fatigue, cycles: float, cure: str) -> None:
    """`cycles` is the life by the door trade's rule."""
    status = rules.judge(_by_shares(demands, found), cycles, demands.design_life)
    asked = f"the {_count(demands.design_life)} that you need"
    data = f"{_count(LIVES[0])} cycles"
    words = [f"Our fatigue data starts at {data}, where the safety is {report.text(found.safety)}."]
    if at_least(cycles, demands.design_life):
        words.append(f"{_estimate(cycles)}, which covers {asked}.")
        words.append("That rule has no margin, so expect it to break in the end.")
    else:
        words.append(f"{_estimate(cycles)}, short of {asked}.")
        words.append("That rule is for a spring that unwinds almost fully.")
    remark = "By the door trade’s rule, from the larger stress without correction."
    report.state(own.DOOR_LIFE(cycles), remark)
    report.give(v.FATIGUE_SAFETY(found.safety))
    report.check(*fatigue.CHECK, status, " ".join([*words, cure]))
    report.draw(loads.goodman, found.endurance, found.ultimate, found.mean, found.amplitude, data)


def note(report: Report, found: Fatigue | Lacking, cycles: float) -> None:
    """For a spring to which the shares give no life."""
    has_a_life = isinstance(found, Fatigue) and bool(found.life)
    if rules.covers(cycles) and not has_a_life:
        report.notes.append(f"{_estimate(cycles)}, if it is unwound almost fully each time.")


def _by_shares(demands: Demands, found: Fatigue) -> by_shares.Endurance:
    return by_shares.judge(found.safety, demands.margin, demands.requires_life)


def _estimate(cycles: float) -> str:
    lead = "A rule of the garage door trade gives it"
    if cycles >= LIVES[0]:
        return f"{lead} over {_count(LIVES[0])} cycles"
    return f"{lead} about {_count(round(cycles, -2) or cycles)} cycles"


def _count(cycles: float) -> str:
    return f"{cycles:,.0f}".replace(",", "\N{NARROW NO-BREAK SPACE}")
