"""How a listed spring of each kind is described, and where it is checked."""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from calculators import variables as v
from calculators.catalog import compression_spring, extension_spring, torsion_spring
from calculators.catalog.calculator import Calculator
from calculators.catalog.design_search._form import Form
from calculators.catalog.design_search._listing import Described, Found
from calculators.catalog.extension_spring import _drawing as hooked
from calculators.catalog.extension_spring._hooks import in_a_sentence
from calculators.catalog.torsion_spring import _drawing as legged
from calculators.catalog.torsion_spring import _variables as twist
from calculators.charts import spring as coiled
from calculators.forms.groups import END_TYPES
from calculators.physics import coil, extension, torsion
from calculators.report import Cell
from calculators.units.formatting import show_in
from calculators.units.quantities import ANGLE, FORCE, LENGTH


def _compression(form: Form, spring: Found) -> Described:
    unit = LENGTH.own[form.system]
    Na = v.ACTIVE_COILS(spring.coils)
    L0 = v.FREE_LENGTH(spring.length)
    k = v.RATE(spring.rate)
    solid = spring.offers["max_solid_length"]
    end_type = form.chosen("end_type")
    total = Na + coil.END_TYPES[end_type].inactive_coils
    cells: dict[str, Cell] = {"Active coils": f"{Na:g}", "Free length": show_in(L0, unit)}
    if form.text("max_solid_length") or form.text("length_1") or form.text("length_2"):
        cells["Solid length"] = v.SOLID_LENGTH(solid)
    further = [f"ends {END_TYPES[end_type].lower()}"]
    if form.ticked("set_removed"):
        further.append("set removed")
    return Described(
        inputs=[Na, L0],
        data={"active_coils": float(Na), "free_length": float(L0), "solid_length": solid},
        cells=cells,
        results=[L0, Na, k],
        rate=k,
        coils=f"{total:g} coils in all",
        further=further,
        picture=partial(coiled.coil, form.system, spring.d, spring.D, Na, total, L0),
    )


def _extension(form: Form, spring: Found) -> Described:
    unit = LENGTH.own[form.system]
    Nb = v.BODY_COILS(spring.coils)
    L0 = v.FREE_LENGTH(spring.length)
    Fi = v.INITIAL_TENSION(spring.tension)
    k = v.RATE(spring.rate)
    kind = form.chosen("hook_type")
    body = extension.body_length(spring.d, Nb)
    tension = show_in(Fi, FORCE.own[form.system], 4)
    cells: dict[str, Cell] = {"Body coils": f"{Nb:g}", "Free length": show_in(L0, unit)}
    hook = 0.0
    inputs = [Nb, Fi]
    ends = "no hooks"
    if kind != "none":
        hook = extension.hook_length(L0, body)
        inputs.append(L0)
        cells["Each hook"] = show_in(hook, unit, 3)
        ends = f"{in_a_sentence(kind)} of {cells['Each hook']} each"
    return Described(
        inputs=inputs,
        data={
            "body_coils": float(Nb),
            "free_length": float(L0),
            "body_length": body,
            "hook_length": hook,
            "initial_tension": float(Fi),
        },
        cells=cells | {"Initial tension": tension},
        results=[L0, Nb, k, Fi],
        rate=k,
        coils=f"{Nb:g} body coils",
        further=[ends, f"initial tension {tension}"],
        picture=partial(
            hooked.draw, form.system, spring.d, spring.D, Nb, kind, hook, spring.D / 2, None
        ),
    )


def _torsion(form: Form, spring: Found) -> Described:
    unit = LENGTH.own[form.system]
    Nb = v.BODY_COILS(spring.coils)
    body = v.BODY_LENGTH(spring.length)
    k = twist.ANGULAR_RATE(spring.rate)
    between = twist.LEG_ANGLE(torsion.leg_angle(Nb))
    at_rest = show_in(between, ANGLE.own[form.system], 4)
    legs = (form.known("leg_1"), form.known("leg_2"))
    lengths = f" of {' and '.join(show_in(leg, unit, 4) for leg in legs)}" if any(legs) else ""
    wound = {"Full load": form.optional("angle_2") or form.known("moment_2") / k}
    arbor = form.optional("arbor_diameter")
    return Described(
        inputs=[Nb],
        data={"body_coils": float(Nb), "body_length": float(body), "leg_angle": float(between)},
        cells={
            "Body coils": f"{Nb:g}",
            "Body length": show_in(body, unit),
            "Legs at rest": at_rest,
        },
        results=[k, Nb, body, between],
        rate=k,
        coils=f"{Nb:g} body coils",
        further=["close wound", f"legs{lengths} at {at_rest} to each other"],
        picture=partial(legged.draw, form.system, spring.d, spring.D, Nb, legs, wound, arbor),
    )


class Kind(NamedTuple):
    calculator: Calculator[Any]
    describe: Callable[[Form, Found], Described]
    length: str
    """What a seller's length measures."""
    lesser_load: str
    resonance: str = "Surge"
    note: str = ""


KINDS = {
    "compression": Kind(compression_spring.CALCULATOR, _compression, "free length", "force"),
    "extension": Kind(extension_spring.CALCULATOR, _extension, "length inside the hooks", "force"),
    "torsion": Kind(
        torsion_spring.CALCULATOR,
        _torsion,
        "body length",
        "moment",
        "Twist frequency",
        "It must be wound tighter in use, never opened. So order the hand of winding, left or "
        "right, that your load closes.",
    ),
}
