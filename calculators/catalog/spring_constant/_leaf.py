"""Leaf springs."""

from typing import NamedTuple

from calculators import variables as v
from calculators._checks.bending import SMALL_DEFLECTION, check_small_deflection
from calculators._inputs.wire import Wire
from calculators.catalog.spring_constant import _drawing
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
from calculators.physics import leaf
from calculators.physics.arithmetic import product
from calculators.report import InputError, Report
from calculators.variables import Known

_CURE = "Use less force, or thicker or more leaves."


class Leaves(NamedTuple):
    length: Known
    width: Known
    thickness: Known
    full_leaves: Known
    graduated_leaves: Known
    leaf_support: str
    bending_share: Known


def answer(report: Report, leaves: Leaves, strip: Wire, load: Load) -> None:
    L, b, t, full, graduated, support, share = leaves
    if full + graduated == 0:
        raise InputError("full_leaves", "There must be at least one leaf.")
    if t >= L:
        raise InputError("thickness", f"A leaf must be thinner than its length, {report.text(L)}.")
    centre = support == "centre-loaded"
    if centre:
        rate = leaf.centre_loaded_rate
        stress = leaf.centre_loaded_stress
        force_at = leaf.centre_loaded_force
    else:
        rate = leaf.cantilever_rate
        stress = leaf.cantilever_stress
        force_at = leaf.cantilever_force
    N = report.derive(own.LEAF_NUMBER, leaf.leaf_number, full, graduated)
    k = report.derive(v.RATE, rate, strip.need(v.YOUNGS_MODULUS), b, t, N, L)
    c = report.state(
        own.LEAF_COEFFICIENT(leaf.stress_coefficient(full)),
        "18 with full-length leaves, 12 without.",
    )
    report.give(k)

    force = load.force
    arm = L / 2 if centre else L
    bending = None
    if force is not None:
        check_small_deflection(report, deflect(report, k, force, None), arm, "leaf", _CURE)
        bending = report.derive(own.BENDING_STRESS, stress, c, force, L, b, t, N)
        report.give(bending)
    largest = None
    if Sut := strip.get(v.TENSILE_STRENGTH):
        allowable = report.derive(v.ALLOWABLE_BENDING, product, share, Sut)
        largest = report.derive(v.MAX_FORCE, force_at, allowable, c, L, b, t, N)
        note_allowable(report, allowable, share)
    lack = "wire data does not apply to strip. Enter the tensile strength under “More inputs”."
    limits = Limits(largest, lack)
    judge(report, load, force, bending, limits, capacity(report, load, limits))

    report.draw(_drawing.leaf, L, b, t, int(full), int(graduated), centre)
    draw_loads(report, k, force, largest, None, reach=SMALL_DEFLECTION * arm)
