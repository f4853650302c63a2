"""What the static checks ask of a compression spring's coils, whatever their shape."""

from typing import NamedTuple, Protocol, Self

from calculators import variables as v
from calculators.physics import coil, loading, trade
from calculators.physics._rules.compression import Correction
from calculators.report import Report
from calculators.variables import Known, Variable


class Coils(Protocol):
    def corrected(self, correction: Correction, report: Report | None = None) -> Self:
        """The same with another stress factor. With a report, that is a step of the working."""

    def stress(self, force: float) -> float: ...

    def derive_stress(self, report: Report, variable: Variable, force: Known) -> Known: ...

    def force_at(self, stress: float) -> float: ...

    def force_after(self, deflection: float) -> float: ...

    def deflection(self, force: float) -> float: ...

    def least_gap(self, report: Report) -> Known: ...


class PlainCoils(NamedTuple):
    """Of one diameter and one pitch."""

    stress_factor: Known
    mean_diameter: Known
    wire_diameter: Known
    spring_index: Known
    active_coils: Known
    rate: Known

    def corrected(self, correction: Correction, report: Report | None = None) -> "PlainCoils":
        C = self.spring_index
        K = report.derive(v.SET_FACTOR, correction, C) if report else v.SET_FACTOR(correction(C))
        return self._replace(stress_factor=K)

    def stress(self, force: float) -> float:
        return coil.shear_stress(self.stress_factor, force, self.mean_diameter, self.wire_diameter)

    def derive_stress(self, report: Report, variable: Variable, force: Known) -> Known:
        K = self.stress_factor
        D = self.mean_diameter
        d = self.wire_diameter
        return report.derive(variable, coil.shear_stress, K, force, D, d)

    def force_at(self, stress: float) -> float:
        K = self.stress_factor
        D = self.mean_diameter
        d = self.wire_diameter
        return coil.force_at_stress(stress, K, D, d)

    def force_after(self, deflection: float) -> float:
        return loading.force(self.rate, deflection)

    def deflection(self, force: float) -> float:
        return loading.deflection(force, self.rate)

    def least_gap(self, report: Report) -> Known:
        Na = self.active_coils
        D = self.mean_diameter
        d = self.wire_diameter
        return report.derive(v.LEAST_GAP, trade.least_gap, Na, D, d)
