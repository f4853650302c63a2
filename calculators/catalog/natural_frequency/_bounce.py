"""The frequency, from a coil, a rate or a sag."""

from typing import NamedTuple

from calculators import variables as v
from calculators._checks import geometry
from calculators._checks.isolation import GRAVITY
from calculators._inputs import agreement
from calculators._inputs.arrangement import Arrangement
from calculators._inputs.coil import Coil
from calculators._inputs.wire import Wire
from calculators.catalog.natural_frequency._coils import Body
from calculators.charts import spring
from calculators.physics import coil, loading, vibration
from calculators.physics.arithmetic import product, ratio
from calculators.report import InputError, Missing, Report
from calculators.variables import Known

_WITH_DIMENSIONS = "Dimensions would add the spring’s own mass, the exact frequency and the index."
_NO_PRELOAD = "A preload hides part of the sag, which makes this frequency too high."


class Load(NamedTuple):
    attached_mass: Known | None = None
    rate: Known | None = None
    static_deflection: Known | None = None
    mass_factor: Known = v.MASS_FACTOR(0)


class Bounce(NamedTuple):
    frequency: Known
    sag: Known | None
    rate: Known | None = None
    system_rate: Known | None = None
    moving_mass: Known | None = None
    exact: Known | None = None
    details: tuple[Known, ...] = ()
    weight: Known | None = None
    """None without a mass."""
    body: Body | None = None
    """None without dimensions."""


def solve(report: Report, given: Coil, wire: Wire, arrangement: Arrangement, load: Load) -> Bounce:
    if given.is_described:
        return _from_coil(report, given, wire, arrangement, load)
    if load.attached_mass == 0.0:
        raise InputError("attached_mass", "Without the spring’s dimensions, this must be above 0.")
    if load.rate:
        K = arrangement.system_rate(report, load.rate)
        M, weight, sag = _mass_and_sag(report, load, K)
        f = report.derive(v.NATURAL_FREQUENCY, vibration.natural_frequency, K, M)
        report.notes.append(_WITH_DIMENSIONS)
        details = () if load.attached_mass else (M,)
        return Bounce(f, sag, load.rate, K, M, details=details, weight=weight)
    if load.static_deflection:
        return _from_sag(report, arrangement, load.static_deflection, load.attached_mass)
    raise Missing("rate", "Enter the spring’s rate, its dimensions, or the sag of the mass.")


def _mass_and_sag(report: Report, load: Load, K: Known) -> tuple[Known, Known | None, Known | None]:
    """The mass, its weight and the sag, from either. An unloaded spring has only the first."""
    M = load.attached_mass
    given = load.static_deflection
    if M is None:
        if given is None:
            raise Missing("attached_mass", "Enter the attached mass, or its sag.")
        weight = report.derive(v.WEIGHT, loading.force, K, given)
        return report.derive(v.ATTACHED_MASS, ratio, weight, GRAVITY), weight, given
    if not M and not given:
        return M, None, None
    weight = report.derive(v.WEIGHT, product, M, GRAVITY)
    sag = report.derive(v.STATIC_DEFLECTION, loading.deflection, weight, K)
    agreement.require(report, given, sag, "the rate and the attached mass")
    return M, weight, sag


def _from_sag(report: Report, arrangement: Arrangement, sag: Known, M: Known | None) -> Bounce:
    f = report.derive(v.NATURAL_FREQUENCY, vibration.frequency_from_sag, GRAVITY, sag)
    report.notes.append(_NO_PRELOAD)
    if M is None:
        report.notes.append(
            "The mass would add the rate. The frequency follows from the sag alone."
        )
        return Bounce(f, sag)
    weight = report.derive(v.WEIGHT, product, M, GRAVITY)
    K = report.derive(v.SYSTEM_RATE, ratio, weight, sag)
    report.notes.append(_WITH_DIMENSIONS)
    return Bounce(f, sag, arrangement.spring_rate(report, K), K, M, weight=weight)


def _from_coil(
    report: Report, given: Coil, wire: Wire, arrangement: Arrangement, load: Load
) -> Bounce:
    d, D = given.diameters(report)
    Na = given.active(report)
    Nt = given.total(report, Na)
    density = wire.need(v.DENSITY)
    k = report.derive(v.RATE, coil.rate, wire.need(v.SHEAR_MODULUS), d, D, Na)
    agreement.require(report, load.rate, k, "the diameters and the coils")
    K = arrangement.system_rate(report, k)
    M, weight, sag = _mass_and_sag(report, load, K)
    if not M and not load.mass_factor:
        raise InputError("mass_factor", "Without an attached mass, this must be above 0.")

    length = report.derive(v.WIRE_LENGTH, coil.wire_length, D, Nt)
    mass = report.derive(v.SPRING_MASS, coil.mass, density, d, D, Nt)
    felt = arrangement.felt_mass(report, mass, v.FELT_SPRING_MASS)
    moving = report.derive(v.EFFECTIVE_MASS, vibration.effective_mass, M, load.mass_factor, felt)
    f = report.derive(v.NATURAL_FREQUENCY, vibration.natural_frequency, K, moving)

    active = report.derive(v.ACTIVE_MASS, coil.mass, density, d, D, Na)
    exact = None
    if arrangement.stacked_rate or arrangement.tyre_rate:
        report.notes.append(
            "The exact frequency is left out: it holds for a spring on a firm seat."
        )
    else:
        felt = arrangement.felt_mass(report, active, v.FELT_ACTIVE_MASS)
        beta = report.state(
            v.WAVE_NUMBER(vibration.wave_number(felt, M)),
            "The first root of β tan β = (mass of the active coils) / (attached mass).",
        )
        exact = report.derive(v.EXACT_FREQUENCY, vibration.exact_frequency, beta, k, active)

    C = geometry.spring_index(report, d, D)
    details = (mass, moving, length, C)
    report.draw(spring.coil, d, D, Na, Nt)
    return Bounce(f, sag, k, K, moving, exact, details, weight, Body(d, D, Na, C, k, active))
