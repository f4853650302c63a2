"""Compression and extension springs."""

from calculators import variables as v
from calculators._checks import geometry, hooks, static
from calculators._inputs.coil import Coil
from calculators._inputs.wire import Wire
from calculators.catalog.spring_constant import _variables as own
from calculators.catalog.spring_constant._capacity import (
    Load,
    deflect,
    draw_loads,
    judge,
    note_allowable,
)
from calculators.charts import spring
from calculators.physics import coil, loading
from calculators.physics.arithmetic import product
from calculators.report import Report
from calculators.variables import Known


def answer(report: Report, given: Coil, wire: Wire, load: Load) -> None:
    if load.initial_tension is not None:
        given = given._replace(end_type="open")
    d, D = given.diameters(report)
    Na, tension = given.active(report), load.initial_tension
    k = report.derive(v.RATE, coil.rate, wire.need(v.SHEAR_MODULUS), d, D, Na)
    C = geometry.spring_index(report, d, D)
    K = report.derive(v.WAHL_FACTOR, coil.wahl_factor, C)
    report.give(k)

    force, stress = load.force, None
    if force is not None:
        if tension and force < tension:
            report.notes.append("The force is below the initial tension, so the coils stay closed.")
            force = tension
        deflect(report, k, force, tension)
        stress = report.derive(
            v.STRESS if tension is None else own.BODY_STRESS, coil.shear_stress, K, force, D, d
        )
        report.give(stress)

    solid = None
    if tension is None:
        solid = _compression_lengths(report, given, k, d, D, Na)
    else:
        report.notes.append(
            "The stress and the forces are the body’s. Hooks usually fail first: “Extension "
            "spring” checks them."
        )
        report.kind, report.carried = "extension", {"end_type": "open"}
        report.draw(spring.coil, d, D, Na, Na, coil.solid_length_unground(d, Na))

    largest = usual_hooks = None
    if Sut := wire.strength(report):
        share = wire.need(v.ALLOWABLE_SHARE)
        allowable = report.derive(v.ALLOWABLE_STRESS, product, share, Sut)
        limit = (
            v.FORCE_ALLOWABLE if solid else v.MAX_FORCE if tension is None else own.BODY_MAX_FORCE
        )
        largest = report.derive(limit, coil.force_at_stress, allowable, K, D, d)
        if solid:
            cause = "the spring goes solid" if solid < largest else "the stress reaches its limit"
            largest = report.state(v.MAX_FORCE(min(largest, solid)), f"The lesser: {cause} first.")
        if tension is not None:
            spots = hooks.usual_spots(wire, d, D)
            usual_hooks = report.state(
                own.HOOK_MAX_FORCE(min(spot.largest_force(Sut) for spot in spots)),
                "For full loops that leave the body at a radius of two wires.",
            )
        note_allowable(report, allowable, share)
    judge(
        report,
        load.safety_factor,
        force or tension or None,
        largest,
        solid,
        static.lacking(report, wire),
        stress,
        usual_hooks,
    )
    report.give(C, K)
    draw_loads(report, k, force, largest, solid, reach=D, tension=tension or 0)


def _compression_lengths(
    report: Report, given: Coil, k: Known, d: Known, D: Known, Na: Known
) -> Known | None:
    """Give the solid length, and return the force at solid if the free length is known."""
    Nt, L0 = given.total(report, Na), given.free_length
    Ls = given.solid_length(report, Nt)
    report.give(Ls)
    report.draw(spring.coil, d, D, Na, Nt, L0)
    if L0 is None:
        report.notes.append("Without a free length, nothing here says when the spring goes solid.")
        return None
    geometry.note_steep_pitch(report, given.pitch(report, Ls, Na), D)
    solid = report.derive(v.FORCE_SOLID, loading.force_at_length, k, L0, Ls)
    report.give(solid)
    return solid
