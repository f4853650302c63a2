"""Several springs, or a lever, between the mass and the spring that is judged."""

from typing import NamedTuple

from calculators import variables as v
from calculators._inputs.arrangement import Arrangement
from calculators.catalog.launch_and_drop import _variables as own
from calculators.physics import arrangement
from calculators.physics.arithmetic import at_least, product, ratio
from calculators.report import InputError, Report
from calculators.variables import Known


class Lever(NamedTuple):
    whole: Arrangement
    rate: Known
    """Of one spring."""
    system_rate: Known
    """As the mass feels it."""

    @classmethod
    def of(cls, report: Report, whole: Arrangement, k: Known) -> "Lever":
        return cls(whole, k, k if whole.is_single else whole.system_rate(report, k))

    def on_one(self, force: float) -> float:
        """A force at the mass, as each spring bears it."""
        return arrangement.force_on_one(force, self.whole.springs, self.whole.motion_ratio)

    @property
    def travel_share(self) -> Known:
        """The motion ratio, less what a tyre takes."""
        return own.TRAVEL_SHARE(self.on_one(self.system_rate) / self.rate)

    def preload(self, report: Report, of_one: Known) -> Known:
        """As the mass feels it."""
        whole = self.whole
        if not of_one or whole.is_single:
            return of_one
        if whole.tyre_rate:
            message = "A tyre would give before the preloaded spring does. Leave one of them out."
            raise InputError("tyre_rate", message)
        at_the_wheel = arrangement.force_at_the_wheel
        return report.derive(
            own.PRELOAD_AT_MASS, at_the_wheel, of_one, whole.springs, whole.motion_ratio
        )

    def spring_speed(self, report: Report, speed: Known) -> Known:
        if not self.whole.has_lever:
            return speed
        return report.derive(own.SPRING_SPEED, product, self.travel_share, speed)

    def at_the_spring(self, report: Report, x: Known, peak: Known) -> Known:
        """Give what each spring does at the mass's deflection and peak, and return its force."""
        whole = self.whole
        if whole.is_single:
            return peak
        on_one = arrangement.force_on_one
        force = report.derive(own.SPRING_PEAK, on_one, peak, whole.springs, whole.motion_ratio)
        if whole.tyre_rate:
            moved = report.derive(v.SPRING_DEFLECTION, ratio, force, self.rate)
        else:
            moved = report.derive(v.SPRING_DEFLECTION, product, whole.motion_ratio, x)
        report.give(moved, force, self.system_rate)
        report.notes.append(
            "The deflection and the peak force are at the mass. The rate, the preload and the "
            "checks are of one spring."
        )
        whole.check_ratio(report)
        whole.draw(report)
        return force

    def check_travel(self, report: Report, force: Known, preload: float) -> None:
        """`force` and `preload` are of one spring."""
        travel = self.whole.wheel_travel
        if not travel:
            return
        needed = v.WHEEL_TRAVEL((force - preload) / self.rate / self.whole.motion_ratio)
        uses = f"It needs {report.text(needed)} of travel, and has {report.text(travel)}."
        if at_least(travel, needed):
            report.check("travel", "Travel", "pass", uses)
            return
        message = (
            f"{uses} Unless a damper takes the rest, it strikes its stop with a far higher force. "
            "Use a stiffer spring."
        )
        report.check("travel", "Travel", "warn", message)
