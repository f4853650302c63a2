"""The verdict on a working temperature."""

from calculators.physics import heat
from calculators.physics.arithmetic import at_least
from calculators.report import Report
from calculators.variables import Known

_CHECK = ("temperature", "Temperature")


def check_temperature(
    report: Report, given: Known, limit: Known | None, slope: Known | None
) -> None:
    if slope is None:
        moduli = "No data says how its moduli change, so the figures are for room temperature."
    else:
        change = 100 * (heat.modulus_at(1, slope, given - heat.ROOM) - 1)
        direction = "higher" if change > 0 else "lower"
        moduli = f"The moduli are {abs(change):.1f} % {direction}."
    if limit is None:
        report.not_checked(*_CHECK, f"the material has no highest temperature. {moduli}")
    elif at_least(limit, given):
        message = f"{report.text(given)} is within the material’s {report.text(limit)}. {moduli}"
        report.check(*_CHECK, "warn" if slope is None else "pass", message)
    else:
        message = (
            f"{report.text(given)} is above the material’s {report.text(limit)}, so the spring "
            f"would lose force for good. Choose a material for the heat. {moduli}"
        )
        report.check(*_CHECK, "fail", message)
    report.notes.append(
        "The strength is that at room temperature. Relaxation in heat and brittleness in cold "
        "are not modelled."
    )
