"""Compression and extension springs."""

from calculators import variables as v
from calculators._checks import geometry, one_load, static, uncounted
from calculators._checks.buckling import Stroke
from calculators._checks.coils import PlainCoils
from calculators._checks.room import Room
from calculators._inputs.coil import Coil
from calculators._inputs.wire import Wire
from calculators.catalog.spring_constant import _variables as own
from calculators.catalog.spring_constant._capacity import (
    Limits,
    Load,
    capacity,
    deflect,
    draw_loads,
    judge,
    note_allowable,
)
from calculators.charts import spring
from calculators.physics import coil, loading
from calculators.physics._rules import extension
from calculators.physics._rules.extension import Spot
from calculators.physics.arithmetic import product
from calculators.report import Missing, Report
from calculators.variables import Known


def answer(report: Report, given: Coil, wire: Wire, load: Load) -> None:
    if load.initial_tension is not None:
        given = given._replace(end_type="open")
    d, D = given.diameters(report)
    if not given.is_counted:
        return _without_a_count(report, given, wire, load, d, D)
    Na = given.active(report)
    tension = load.initial_tension
    k = report.derive(v.RATE, coil.rate, wire.need(v.SHEAR_MODULUS), d, D, Na)
    C = geometry.spring_index(report, d, D)
    K = report.derive(v.WAHL_FACTOR, coil.wahl_factor, C)
    report.give(k)
    geometry.few_coils(report, given, k, Na)

    coils = PlainCoils(K, D, d, C, Na, k)
    force = _force_in_the_wire(report, load)
    if force is not None:
        deflect(report, k, force, tension)
    stress = _stress(report, coils, load, force)

    solid = pitch = None
    if tension is None:
        solid, pitch = _compression_lengths(report, given, k, d, D, Na)
    else:
        report.kind = "extension"
        report.carried = {"end_type": "open"}
        report.draw(spring.coil, d, D, Na, Na, coil.solid_length_unground(d, Na))
    largest = _carry(report, wire, load, coils, force, stress, solid)
    if force and solid and pitch:
        # The page does not ask how the spring is held, so buckling only warns.
        x = v.DEFLECTION(coils.deflection(force))
        stroke = Stroke("This force", x, coils.deflection(solid), is_working=False)
        L0 = given.need("free_length")
        one_load.check_buckling(report, wire, coils, L0, pitch, load.guide, stroke)
    draw_loads(report, k, force, largest, solid, reach=D, tension=tension or 0)


def _without_a_count(
    report: Report, given: Coil, wire: Wire, load: Load, d: Known, D: Known
) -> None:
    G = wire.need(v.SHEAR_MODULUS)
    C = geometry.spring_index(report, d, D)
    coils = uncounted.one_turn(report.derive(v.WAHL_FACTOR, coil.wahl_factor, C), G, d, D, C)
    if given.free_length:
        uncounted.likely_rate(report, given, G, d, D)
    force = _force_in_the_wire(report, load)
    _carry(report, wire, load, coils, force, _stress(report, coils, load, force), None)
    if report.results[0] is C:
        name = "total_coils" if given.counted == "total" else "active_coils"
        raise Missing(name, f"Enter the {name.replace('_', ' ')}, or a force for its stress.")
    report.carried = None
    report.unanswered = (
        report.unanswered or "Strong enough. For its rate and travel, count the coils"
    )
    report.remarks.append(
        "The count of coils would add the rate, the deflection and the frequency"
        + (", and show whether it goes solid first." if load.initial_tension is None else ".")
    )


def _force_in_the_wire(report: Report, load: Load) -> Known | None:
    if load.force is not None and load.initial_tension and load.force < load.initial_tension:
        report.notes.append("The force is below the initial tension, so the coils stay closed.")
        return load.initial_tension
    return load.force


def _stress(report: Report, coils: PlainCoils, load: Load, force: Known | None) -> Known | None:
    variable = v.STRESS if load.initial_tension is None else own.BODY_STRESS
    stress = None if force is None else coils.derive_stress(report, variable, force)
    report.give(stress)
    return stress


def _carry(
    report: Report,
    wire: Wire,
    load: Load,
    coils: PlainCoils,
    force: Known | None,
    stress: Known | None,
    solid: Known | None,
) -> Known | None:
    """Give what it can carry, with the verdict. Returns the largest force."""
    K, D, d, C, _, k = coils
    tension = load.initial_tension
    if tension is not None:
        report.notes.append(
            "The stress and the forces are the body’s. Hooks usually fail first: “Extension "
            "spring” checks them."
        )
    pull = force or tension or None
    space = Room(coils.deflection(solid), coils.least_gap(report)) if solid else None
    Sut = wire.strength(report)
    largest = _largest(report, wire, Sut, coils, solid, tension) if Sut else None
    limits = Limits(largest, static.lacking(report, wire), space=space, rate=k)
    if Sut and tension is None:
        limits = limits._replace(within_trade=static.within_trade(wire, Sut, coils, pull or 0))
    elif Sut:
        ends = extension.usual_ends(D, d, wire.family.hook_bending, wire.family.hook_torsion)
        usual = report.state(
            own.HOOK_MAX_FORCE(min(spot.largest_force(Sut) for spot in ends)),
            "For full loops that leave the body at a radius of two wires.",
        )
        body: Spot[float] = extension.body(K, D, d, wire.need(v.ALLOWABLE_SHARE))
        spots = [body, *ends]
        found = extension.judge(spots, Sut, pull or 0, tension or 0, wire.is_traded, load.margin)
        limits = limits._replace(within_trade=found.works, hooks=usual)
    judge(report, load, pull, stress, limits, capacity(report, load, limits))
    if Sut and tension is None:
        report.give(static.rated_force(report, wire, Sut, coils, space))
    report.give(C, K)
    return largest


def _largest(
    report: Report,
    wire: Wire,
    Sut: Known,
    coils: PlainCoils,
    solid: Known | None,
    tension: Known | None,
) -> Known:
    K, D, d, *_ = coils
    share = wire.need(v.ALLOWABLE_SHARE)
    allowable = report.derive(v.ALLOWABLE_STRESS, product, share, Sut)
    note_allowable(report, allowable, share)
    if solid:
        limit = v.FORCE_ALLOWABLE
    elif tension is None:
        limit = v.MAX_FORCE
    else:
        limit = own.BODY_MAX_FORCE
    largest = report.derive(limit, coil.force_at_stress, allowable, K, D, d)
    if not solid:
        return largest
    cause = "the spring goes solid" if solid < largest else "the stress reaches its limit"
    return report.state(v.MAX_FORCE(min(largest, solid)), f"The lesser: {cause} first.")


def _compression_lengths(
    report: Report, given: Coil, k: Known, d: Known, D: Known, Na: Known
) -> tuple[Known, Known] | tuple[None, None]:
    """Give the solid length. With a free length, return the force at solid and the pitch."""
    Nt = given.total(report, Na)
    L0 = given.free_length
    Ls = given.solid_length(report, Nt)
    report.give(Ls)
    report.draw(spring.coil, d, D, Na, Nt, L0)
    if L0 is None:
        report.notes.append("Without a free length, nothing here says when the spring goes solid.")
        return None, None
    pitch = given.pitch(report, Ls, Na)
    geometry.note_steep_pitch(report, pitch, D)
    solid = report.derive(v.FORCE_SOLID, loading.force_at_length, k, L0, Ls)
    report.give(solid)
    return solid, pitch
