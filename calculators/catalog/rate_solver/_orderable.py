"""What one can really order, near the solver's exact answer."""

from collections.abc import Callable

from calculators import _presets
from calculators import variables as v
from calculators.physics import coil, stock
from calculators.report import Report, Table
from calculators.units.formatting import show_in
from calculators.units.quantities import LENGTH, System, system_of
from calculators.variables import Known

_NEAR = 0.05
"""Published moduli of one material differ by a few percent."""


def percent_off(value: float, target: float) -> str:
    return f"{round(100 * (value / target - 1), 1) + 0:+.1f} %".replace("-", "−")


def _size(report: Report, wire: float, system: System) -> str:
    """A wire under the name that it is sold by, and in the page's unit if that is another."""
    sold, here = (show_in(wire, LENGTH.own[each], 4) for each in (system, report.system))
    return sold if sold == here else f"{sold} ({here})"


def wire_sizes(
    report: Report,
    d: Known,
    k: Known,
    rate_with: Callable[[float], float | None],
    series: str = "own",
) -> None:
    sizes = sorted(
        (wire, rate, system)
        for system in stock.systems_of(series, report.system)
        for wire in stock.wires_around(d, stock.STOCK[system])
        if (rate := rate_with(wire))
    )
    report.data["wire_sizes"] = [{"wire_diameter": wire, "rate": rate} for wire, rate, _ in sizes]
    rows = [
        (_size(report, wire, system_of(system)), v.RATE(rate), percent_off(rate, k))
        for wire, rate, system in sizes
    ]
    if rows:
        report.tables.append(
            Table("Nearest usual wire sizes", ("Wire", "Rate", "Off target"), rows)
        )


def coil_count(
    report: Report, Na: Known, k: Known, end_type: str, rate_with: Callable[[float], float]
) -> None:
    active = stock.nearest_coils(Na)
    whole = active + coil.END_TYPES[end_type].inactive_coils
    rate = rate_with(active)
    report.data["rounded"] = {"active_coils": active, "total_coils": whole, "rate": rate}
    columns = ("Active coils", "Total coils", "Rate", "Off target")
    row = (f"{active:g}", f"{whole:g}", v.RATE(rate), percent_off(rate, k))
    report.tables.append(Table("Rounded to a quarter turn", columns, [row]))


def nearest_presets(report: Report, G: Known) -> str:
    """List the three nearest presets, and return the slug of the first."""
    report.effort += 2
    nearest = sorted(
        _presets.current().offered(), key=lambda preset: abs(preset.shear_modulus - G)
    )[:3]
    report.data["nearest_materials"] = [
        {"material": preset.slug, "shear_modulus": preset.shear_modulus} for preset in nearest
    ]
    if not nearest:
        return _presets.CUSTOM
    rows = [
        (preset.name, v.SHEAR_MODULUS(preset.shear_modulus), percent_off(preset.shear_modulus, G))
        for preset in nearest
    ]
    report.tables.append(
        Table("Nearest presets", ("Material", "Shear modulus", "Difference"), rows)
    )
    if abs(nearest[0].shear_modulus / G - 1) > _NEAR:
        message = (
            f"No preset is within {100 * _NEAR:g} %. Measure the wire again, since 1 % on it is "
            "4 % on the modulus, and count only the active coils."
        )
        report.check("material", "Material", "warn", message)
    return nearest[0].slug
