"""How one spring's rate becomes the rate that the load feels."""

from collections.abc import Callable
from typing import NamedTuple

from calculators import variables as v
from calculators._inputs import agreement
from calculators.charts._arrangement import picture
from calculators.physics import arrangement
from calculators.physics.arithmetic import at_least, product, ratio
from calculators.report import InputError, Missing, Report
from calculators.units.measures import MOTION_RATIO
from calculators.variables import Known, Variable

_Formula = Callable[[float, float], float]
_LIKELY_INVERTED = 1.25
"""Few linkages move the spring this much further than the load. Most bikes quote the inverse."""
_UPRIGHT = Variable("upright_ratio", "Motion ratio", "R", topic=v.MOTION_RATIO.topic)
"""Before the lean. Under its own name, other calculators cannot take it for the whole ratio."""


class _Stage(NamedTuple):
    result: Variable
    forward: _Formula
    back: _Formula
    by: Known


class Arrangement(NamedTuple):
    springs: Known = v.SPRINGS(1)
    stacked_rate: Known | None = None
    motion_ratio: Known = v.MOTION_RATIO(1)
    tyre_rate: Known | None = None
    spring_travel: Known | None = None
    wheel_travel: Known | None = None
    spring_angle: Known | None = None
    sag_share: Known | None = None
    typed: frozenset[str] = frozenset()

    def levered(self, report: Report) -> "Arrangement":
        """With the motion ratio that the travels and the lean give. Call it before the rest."""
        R = self.motion_ratio
        stroke = self.spring_travel
        travel = self.wheel_travel
        ratio_typed = "motion_ratio" in self.typed
        if not travel and (stroke or self.sag_share):
            raise Missing("wheel_travel", "Enter the wheel’s travel too.")
        if travel and not (stroke or ratio_typed or self.sag_share):
            raise Missing("spring_travel", "Enter the spring’s travel too.")
        if stroke and travel:
            R = report.derive(
                _UPRIGHT if self.spring_angle else v.MOTION_RATIO, ratio, stroke, travel
            )
            agreement.require(report, self.motion_ratio if ratio_typed else None, R, "the travels")
            if not MOTION_RATIO.holds(R):
                limits = MOTION_RATIO.describe(report.system)
                message = f"The two travels give a motion ratio of {R:.3g}, outside {limits}."
                raise InputError("spring_travel", message)
        if self.spring_angle:
            leaning = v.LEANING_RATIO(arrangement.leaning(R, self.spring_angle))
            R = report.state(leaning, "The ratio times the cosine of the lean.")
        return self._replace(motion_ratio=R)

    @property
    def has_lever(self) -> bool:
        return self.motion_ratio != 1.0 or bool(self.tyre_rate)

    @property
    def without_lever(self) -> "Arrangement":
        return Arrangement(self.springs, self.stacked_rate)

    def at_the_springs(self, report: Report, force: Known, k: Known) -> tuple[Known, Known]:
        """Their force and deflection, for a force at the wheel."""
        F = report.derive(v.SPRING_FORCE, ratio, force, self.motion_ratio)
        K = self.without_lever.system_rate(report, k, v.PARALLEL_RATE)
        return F, report.derive(v.SPRING_DEFLECTION, ratio, F, K)

    def draw(self, report: Report) -> None:
        if not self.is_single:
            stacked = bool(self.stacked_rate)
            tyre = bool(self.tyre_rate)
            report.draw(picture, int(self.springs), stacked, self.motion_ratio, tyre)

    @property
    def is_single(self) -> bool:
        return not self._stages()

    def _stages(self) -> list[_Stage]:
        series = arrangement.in_series, arrangement.series_partner
        stages = []
        if self.stacked_rate:
            stages.append(_Stage(v.STACK_RATE, *series, self.stacked_rate))
        if self.springs != 1.0:
            stages.append(_Stage(v.PARALLEL_RATE, product, ratio, self.springs))
        if self.motion_ratio != 1.0:
            lever = arrangement.through_lever, arrangement.before_lever
            stages.append(_Stage(v.WHEEL_RATE, *lever, self.motion_ratio))
        if self.tyre_rate:
            stages.append(_Stage(v.SYSTEM_RATE, *series, self.tyre_rate))
        return stages

    def system_rate(self, report: Report, k: Known, result: Variable = v.SYSTEM_RATE) -> Known:
        stages = self._stages()
        for stage in stages:
            variable = result if stage is stages[-1] else stage.result
            k = report.derive(variable, stage.forward, k, stage.by)
        return k if stages else result(k)

    def spring_rate(self, report: Report, K: Known, result: Variable = v.RATE) -> Known:
        """The rate of one spring that gives this system rate."""
        stages = self._stages()
        results = [result, *(stage.result for stage in stages)]
        for stage, variable in reversed(list(zip(stages, results, strict=False))):
            if stage.forward is arrangement.in_series and at_least(K, stage.by):
                raise InputError(
                    stage.by.variable.name,
                    f"This is softer than the {report.text(K)} that it and the spring must have "
                    "together. Two rates in line are softer than either.",
                )
            K = report.derive(variable, stage.back, K, stage.by)
        return K if stages else result(K)

    def felt_mass(self, report: Report, mass: Known, result: Variable) -> Known:
        if self.springs == self.motion_ratio == 1.0:
            return mass
        return report.derive(result, arrangement.felt_mass, mass, self.springs, self.motion_ratio)

    def check_ratio(self, report: Report) -> None:
        R = self.motion_ratio / arrangement.leaning(1, self.spring_angle or 0)
        if R <= _LIKELY_INVERTED:
            return
        message = f"At {R:g}, the spring moves further than the load, which is rare. "
        if self.spring_travel and self.wheel_travel:
            message += "Are the two travels swapped?"
            swapped = v.SPRING_TRAVEL(self.wheel_travel), v.WHEEL_TRAVEL(self.spring_travel)
            report.offer("Swap the travels", **report.typed(*swapped), motion_ratio="")
        else:
            message += "A leverage ratio is wheel travel over spring travel: enter its inverse."
            report.offer(f"Use a motion ratio of {1 / R:.5g}", motion_ratio=f"{1 / R:.5g}")
        report.check("motion_ratio", "Motion ratio", "warn", message)
