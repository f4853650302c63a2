"""An anti-roll bar: its middle twists and bends between two bushes, and its arms bend."""

from typing import NamedTuple

from calculators import variables as v
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.catalog.bar_spring import _arm, _bar, _drawing
from calculators.catalog.bar_spring import _variables as own
from calculators.catalog.bar_spring._bar import Bar, Load
from calculators.charts import loads
from calculators.physics import _anti_roll, arrangement, bar, loading
from calculators.physics.arithmetic import at_least, product, ratio
from calculators.report import InputError, Missing, Report
from calculators.variables import Known


class Bends(NamedTuple):
    arm_length: Known | None = None
    arm_true_length: Known | None = None
    bush_span: Known | None = None


class _Plan(NamedTuple):
    reach: Known
    arm: Known
    span: Known
    splay: Known
    overhang: Known


def answer(
    report: Report, body: Bar, bends: Bends, wire: Wire, load: Load, demands: Demands
) -> None:
    plan = _plan(report, body, bends)
    k, straight = _rates(report, body, plan, wire)
    kt = report.derive(own.ANGULAR_RATE, arrangement.through_lever, k, plan.reach)
    report.beside = report.derive(own.ROLL_RATE, _anti_roll.rate_in_roll, k)
    moment, angle, force, x = _arm.loaded(report, kt, plan.reach, load)
    report.give(k, report.beside, force, x, moment, angle, kt, straight)

    lever = _lever(report, plan)
    torque = None
    if force is not None:
        torque = report.derive(own.EQUIVALENT_MOMENT, product, force, lever)
    largest = _bar.strength(report, body, wire, demands, torque, None, _bar.TWISTED_AND_BENT)
    heaviest = largest and report.derive(v.MAX_FORCE, ratio, largest, lever)
    furthest = heaviest and report.derive(own.MAX_DEFLECTION, loading.deflection, heaviest, k)
    report.give(heaviest, furthest, body.mass_with_arms(report, wire, plan.arm))
    if angle is not None:
        _arm.check_swing(report, own.ANGLE(angle / 2), "In roll, each arm")

    report.draw(_drawing.anti_roll, *body, plan.reach, plan.arm, plan.span, plan.splay)
    marks = {label: float(at) for label, at in (("Your load", x), (loads.LARGEST, furthest)) if at}
    report.draw(loads.force_line, k, marks, 2 * plan.reach * _arm.WIDEST_SWING)
    _say_what_is_assumed(report, bends)
    report.carried = None


def _plan(report: Report, body: Bar, bends: Bends) -> _Plan:
    A = bends.arm_length
    if not A:
        raise Missing("arm_length", "Enter the arm length, square to the bar’s middle.")
    _arm.require_reach(body, A)
    B = body.length
    C = bends.arm_true_length or A
    s = bends.bush_span or B
    if not at_least(C, A):
        message = f"An arm cannot be shorter than the {report.text(A)} that it reaches."
        raise InputError("arm_true_length", f"{message} Is it swapped with the arm length?")
    if not at_least(B, s):
        message = f"The bushes sit on the straight middle, whose length is {report.text(B)}."
        raise InputError("bush_span", message)
    C = own.TRUE_ARM(max(C, A))
    s = own.BUSH_SPAN(min(s, B))
    o = report.derive(own.SPLAY, _anti_roll.splay, C, A)
    e = report.derive(own.OVERHANG, _anti_roll.overhang, o, B, s)
    return _Plan(A, C, s, o, e)


def _rates(report: Report, body: Bar, plan: _Plan, wire: Wire) -> tuple[Known, Known]:
    """The rate, and what it would be if nothing bent."""
    d, b, _ = body
    middle = report.derive(own.MIDDLE_RATE, bar.angular_rate, wire.need(v.SHEAR_MODULUS), *body)
    straight = report.derive(own.STRAIGHT_RATE, arrangement.before_lever, middle, plan.reach)
    lengths = (plan.arm, plan.splay, plan.overhang, plan.span)
    L = report.derive(own.BENDING_LENGTH, _anti_roll.bending_length, *lengths)
    half = report.derive(own.HALF_RATE, bar.cantilever_rate, wire.need(v.YOUNGS_MODULUS), d, b, L)
    return report.derive(own.END_RATE, _anti_roll.rate, straight, half), straight


def _lever(report: Report, plan: _Plan) -> Known:
    """Of the place with the higher stress."""
    at_a_bush = report.derive(own.BUSH_LEVER, _anti_roll.lever_at_a_bush, plan.reach, plan.overhang)
    at_a_root = report.derive(own.ROOT_LEVER, _anti_roll.lever_at_a_root, plan.arm)
    return max(at_a_bush, at_a_root)


def _say_what_is_assumed(report: Report, bends: Bends) -> None:
    assumed = []
    if not bends.arm_true_length:
        assumed.append("the arms as square to the middle")
    if not bends.bush_span:
        assumed.append("the bushes as at the corners")
    if assumed:
        report.notes.append(
            f"This takes {', and '.join(assumed)}. Any other bar is softer, and more stressed."
        )
    report.notes.append(
        "The force is on each link, and the deflection is of one end against the other. In roll "
        "both ends move, so each feels twice the rate. A wheel feels that times its motion ratio "
        "squared. Rubber bushes make the bar softer still."
    )
