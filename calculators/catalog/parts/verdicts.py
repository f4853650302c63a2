"""The checks of a compression spring at its working points, each with its margin and its cure."""

from typing import NamedTuple

from calculators import variables as v
from calculators.catalog.parts.buckling import stable_length
from calculators.charts import loads
from calculators.forms.material import MaterialInputs
from calculators.physics import coil, stability, strength
from calculators.physics.arithmetic import at_least, product, ratio
from calculators.report import Report
from calculators.variables import Known


class Point(NamedTuple):
    name: str
    length: Known
    deflection: Known
    force: Known
    stress: Known


def _safety(
    report: Report, name: str, label: str, safety: Known, wanted: Known, where: str, cure: str
) -> None:
    found = f"The safety is {report.text(safety)} {where}"
    if at_least(safety, wanted):
        report.check(name, label, "pass", f"{found}; {wanted:g} is required.")
    else:
        report.check(name, label, "fail", f"{found}, not the {wanted:g} required. {cure}")
    report.give(safety)


def static_strength(
    form: MaterialInputs, report: Report, Sut: Known | None, working: Point | None, solid: Point
) -> None:
    """The stress in work, and the stress at solid."""
    static, closed = ("static_strength", "Static strength"), ("stress_at_solid", "Stress at solid")
    if Sut is None:
        report.not_checked(*static, form.why_no_strength())
        report.not_checked(*closed, "it needs the tensile strength too.")
        return
    share = form.material_value(v.ALLOWABLE_SHARE)
    allowable = report.derive(v.ALLOWABLE_STRESS, product, share, Sut)
    at = working or solid
    safety = report.derive(v.STATIC_SAFETY, ratio, allowable, at.stress)
    cure = "Use thicker or stronger wire, a narrower coil or less force."
    _safety(report, *static, safety, form.known("safety_factor"), f"at {at.name.lower()}", cure)

    used = (
        f"{report.text(solid.stress)} is {100 * solid.stress / allowable:.0f} % of the allowable "
        f"{report.text(allowable)} ({100 * share:g} % of the tensile strength)"
    )
    if at_least(allowable, solid.stress):
        report.check(*closed, "pass", f"{used}.")
    else:
        cure = "Pressed solid, it would stay shorter. Shorten the free length, or add coils."
        report.check(*closed, "fail", f"{used}. {cure}")


def clearance(report: Report, working: Point | None, solid: Point) -> None:
    check = ("clearance", "Room before solid")
    if working is None:
        report.not_checked(*check, "enter a working force or length.")
        return
    needed = coil.CLEARANCE_SHARE * working.deflection
    room = solid.deflection - working.deflection
    left, wanted, lacking = (
        report.text(v.DEFLECTION(abs(x))) for x in (room, needed, needed - room)
    )
    rule = f"{wanted} ({100 * coil.CLEARANCE_SHARE:g} % of the deflection)"
    cure = f"Make {lacking} more room: a longer spring, fewer coils or a shorter stroke."
    if at_least(solid.deflection, working.deflection + needed):
        report.check(
            *check, "pass", f"{left} is left at {working.name.lower()}; {rule} is required."
        )
    elif room >= 0:
        report.check(*check, "fail", f"Only {left} is left, not the {rule} required. {cure}")
    else:
        report.check(*check, "fail", f"{working.name} lies {left} past solid, out of reach. {cure}")


def fatigue(form: MaterialInputs, report: Report, Sut: Known | None, points: list[Point]) -> None:
    check = ("fatigue", "Fatigue")
    if reason := _why_no_fatigue(form, report, Sut, points):
        report.not_checked(*check, reason)
        return
    assert Sut is not None
    low, high = sorted(point.stress for point in points)
    peened = form.ticked("shot_peened")
    Ssa, Ssm = strength.endurance_point(peened)
    amplitude = report.derive(v.STRESS_AMPLITUDE, strength.amplitude, high, low)
    mean = report.derive(v.MEAN_STRESS, strength.mean, high, low)
    Ssu = report.derive(v.ULTIMATE_SHEAR, strength.ultimate_shear_strength, Sut)
    Sse = report.derive(
        v.ENDURANCE_LIMIT,
        strength.endurance_limit,
        v.ENDURANCE_AMPLITUDE(Ssa),
        v.ENDURANCE_MEAN(Ssm),
        Ssu,
    )
    safety = report.derive(v.FATIGUE_SAFETY, strength.fatigue_safety, amplitude, Sse, mean, Ssu)
    cure = f"Use {'' if peened else 'shot peening, '}thicker wire or a smaller change of force."
    _safety(report, *check, safety, form.known("safety_factor"), "for unlimited life", cure)
    report.draw(loads.goodman, Sse, Ssu, mean, amplitude)


def _why_no_fatigue(
    form: MaterialInputs, report: Report, Sut: Known | None, points: list[Point]
) -> str:
    if len(points) < 2 or not any(point.force for point in points):
        return "enter both working points. Force 1 is 0 if the spring unloads fully."
    if not form.is_steel():
        return "the fatigue data holds for steel only. Ask the maker, or test the spring."
    if not strength.fatigue_data_covers(form.known("wire_diameter")):
        limit = report.text(v.WIRE_DIAMETER(strength.FATIGUE_WIRE_LIMIT))
        return f"the fatigue data holds for wire under {limit}. Ask the maker, or test the spring."
    if Sut is None:
        return "it needs the tensile strength."
    if not strength.goodman_applies(Sut, form.ticked("shot_peened")):
        return "this wire is weaker than the spring steels that the fatigue data comes from."
    return ""


def buckling(
    form: MaterialInputs, report: Report, D: Known, working: Point | None, solid: Point
) -> None:
    check = ("buckling", "Buckling")
    stable, L0 = stable_length(form, report, D), form.known("free_length")
    if isinstance(stable, str):
        report.not_checked(*check, stable)
        return
    report.give(stable)
    if stable >= L0:
        message = f"No deflection buckles it: it is shorter than {report.text(stable)}."
        report.check(*check, "pass", message)
        return
    E, G = form.material_value(v.YOUNGS_MODULUS), form.material_value(v.SHEAR_MODULUS)
    coefficient = report.derive(v.BUCKLING_COEFFICIENT, stability.buckling_coefficient, E, G)
    limit = report.derive(
        v.BUCKLING_DEFLECTION, stability.buckling_deflection, L0, coefficient, stable
    )
    report.give(limit)
    at = working or solid
    found = (
        f"It buckles at a deflection of {report.text(limit)}, "
        f"and {at.name.lower()} is at {report.text(at.deflection)}."
    )
    cure = f"Guide it on a rod or in a bore, widen it, or keep it under {report.text(stable)} long."
    if not at_least(limit, at.deflection):
        report.check(*check, "fail", f"{found} {cure}")
    elif limit < solid.deflection:
        report.check(*check, "warn", f"{found} Overtravel would buckle it before solid. {cure}")
    else:
        report.check(*check, "pass", found)
