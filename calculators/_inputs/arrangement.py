"""How one spring's rate becomes the rate that the load feels."""

from collections.abc import Callable
from typing import NamedTuple

from calculators import variables as v
from calculators.physics import arrangement
from calculators.physics.arithmetic import at_least, product, ratio
from calculators.report import InputError, Report
from calculators.variables import Known, Variable

_Formula = Callable[[float, float], float]
_LIKELY_INVERTED = 1.25
"""Few linkages move the spring this much further than the load. Most bikes quote the inverse."""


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
        if self.motion_ratio > _LIKELY_INVERTED:
            inverse = f"{1 / self.motion_ratio:.5g}"
            message = (
                f"At {self.motion_ratio:g}, the spring moves further than the load, which is rare. "
                "A leverage ratio is wheel travel over spring travel: enter its inverse."
            )
            report.check("motion_ratio", "Motion ratio", "warn", message)
            report.offer(f"Use a motion ratio of {inverse}", motion_ratio=inverse)
