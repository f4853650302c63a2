"""The free length up to which a spring cannot buckle."""

from calculators import variables as v
from calculators._inputs.wire import Wire
from calculators.physics import stability
from calculators.report import Lacking, Report
from calculators.variables import Known


def moduli_conflict(report: Report, E: Known, G: Known) -> str:
    """Why E and G cannot be one material's, or nothing if they can."""
    if stability.moduli_agree(E, G):
        return ""
    return (
        f"Young’s modulus ({report.text(E)}) must be 2 to 3 times the shear modulus "
        f"({report.text(G)}). Enter both for the same material."
    )


def stable_length(report: Report, wire: Wire, D: Known, end_condition: str) -> Known | Lacking:
    """The length, or the reason why it cannot be worked out."""
    E, G = wire.get(v.YOUNGS_MODULUS), wire.need(v.SHEAR_MODULUS)
    if E is None:
        return Lacking("Young’s modulus is not given. Enter it under “More inputs”.")
    if conflict := moduli_conflict(report, E, G):
        return Lacking(conflict)
    alpha = v.SEATING(stability.SEATING[end_condition])
    return report.derive(v.STABLE_LENGTH, stability.stable_free_length, D, alpha, E, G)
