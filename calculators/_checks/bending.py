"""How far a leaf or a rod may bend before the linear formulas fail."""

from calculators.report import Report

CHECK = ("small_deflection", "Linear range")
SMALL_DEFLECTION = 0.15
"""Up to this share of a cantilever's length, linear theory is within about 2 %."""


def check_small_deflection(report: Report, x: float, arm: float, kind: str, cure: str) -> None:
    """`arm` is the length that bends: half of a span."""
    share = f"The deflection is {100 * x / arm:.0f} % of the length that bends"
    if x <= SMALL_DEFLECTION * arm:
        report.check(*CHECK, "pass", f"{share}: the formula holds.")
    else:
        beyond = f"Beyond {100 * SMALL_DEFLECTION:.0f} % a real {kind} is stiffer than this."
        report.check(*CHECK, "warn", f"{share}. {beyond} {cure}")
