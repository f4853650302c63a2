"""Vibration mounts: how soft they must be."""

from calculators import variables as v
from calculators.physics import vibration
from calculators.report import Report
from calculators.variables import Known

GRAVITY = v.GRAVITY(vibration.GRAVITY)


def required_ratio(report: Report, target: Known, damping: Known) -> Known:
    """How many times its natural frequency a mount must be driven at to isolate this well."""
    a = report.derive(v.ATTENUATION, vibration.attenuation, target)
    b = report.derive(v.DAMPED_ATTENUATION, vibration.damped_attenuation, a, damping)
    return report.derive(v.REQUIRED_RATIO, vibration.isolating_ratio, a, b)
