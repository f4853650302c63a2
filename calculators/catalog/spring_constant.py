"""The rate of compression, extension and leaf springs, and what they can carry."""

from calculators import variables as v
from calculators.catalog.calculator import Calculator
from calculators.catalog.parts import geometry
from calculators.charts import loads, spring
from calculators.forms import groups
from calculators.forms.fields import Choice, Slider, Value
from calculators.forms.material import MaterialInputs
from calculators.physics import coil, leaf, loading, vibration
from calculators.physics.arithmetic import at_least, product, ratio
from calculators.report import InputError, Report
from calculators.units import measures
from calculators.variables import Known

_SMALL_DEFLECTION = 0.15
"""Up to this share of a cantilever's length, linear theory is within about 2 %."""


def _for_types(types: tuple[str, ...], names: str) -> dict[str, dict[str, tuple[str, ...]]]:
    return {name: {"spring_type": types} for name in names.split()}


class Form(MaterialInputs, groups.EndInputs, groups.CoilInputs):
    spring_type = Choice(
        "Kind of spring",
        {"compression": "Compression", "extension": "Extension", "leaf": "Leaf"},
        "Each has inputs of its own.",
    )
    free_length = groups.free_length(optional=True)
    initial_tension = Value(
        v.INITIAL_TENSION, measures.FORCE, "The force at which the coils begin to part.", default=0
    )
    length = Value(
        v.LENGTH,
        measures.LENGTH,
        "From clamp to load, or the whole span.",
        sliders={"metric": Slider(10, 1600, 5), "imperial": Slider(0.5, 64, 0.25)},
    )
    width = Value(
        v.WIDTH,
        measures.LENGTH,
        "Across one leaf.",
        sliders={"metric": Slider(1, 120, 1), "imperial": Slider(0.05, 5, 0.05)},
    )
    thickness = Value(
        v.THICKNESS,
        measures.WIRE,
        "Of one leaf, not of the stack.",
        sliders={"metric": Slider(0.1, 20, 0.1), "imperial": Slider(0.005, 0.8, 0.005)},
    )
    leaf_support = Choice(
        "Support",
        {"cantilever": "Cantilever", "centre-loaded": "Loaded at the centre"},
        "A vehicle’s spring is loaded at the centre.",
    )
    full_leaves = Value(v.FULL_LEAVES, measures.LEAVES, "Leaves that reach the tip.", default=1)
    graduated_leaves = Value(
        v.GRADUATED_LEAVES, measures.LEAVES, "Leaves that shorten in equal steps.", default=0
    )
    bending_share = Value(
        v.BENDING_SHARE,
        measures.STRENGTH_SHARE,
        "Allowable bending stress over tensile strength.",
        default=0.6,
    )
    force = Value(v.FORCE, measures.FORCE, "For deflection, energy and stress.", optional=True)
    attached_mass = Value(v.ATTACHED_MASS, measures.MASS, "For its frequency.", optional=True)
    safety_factor = groups.safety_factor(1.5, "The largest force over the safe one.")

    sections = {
        "Spring": "spring_type material wire_diameter coil_diameter active_coils free_length "
        "measured_at end_type initial_tension length width thickness leaf_support full_leaves "
        "graduated_leaves",
        "Load": "force attached_mass",
    }
    folded = (
        "total_coils safety_factor shear_modulus youngs_modulus tensile_strength allowable_share "
        "bending_share"
    )
    only = (
        _for_types(
            ("compression", "extension"),
            "wire_diameter coil_diameter measured_at active_coils shear_modulus allowable_share",
        )
        | _for_types(("compression",), "end_type total_coils free_length")
        | _for_types(("extension",), "initial_tension")
        | _for_types(
            ("leaf",),
            "length width thickness leaf_support full_leaves graduated_leaves youngs_modulus "
            "bending_share",
        )
    )

    def needed(self) -> tuple[str, ...]:
        return tuple(filter(self.applies, ("shear_modulus", "youngs_modulus")))


def calculate(form: Form, report: Report) -> None:
    (_leaf if form.chosen("spring_type") == "leaf" else _coil)(form, report)
    if mass := form.optional("attached_mass"):
        k = report.results[0]
        report.give(report.derive(v.NATURAL_FREQUENCY, vibration.natural_frequency, k, mass))
        report.notes.append("The frequency is √(k/M)/2π, which leaves out the spring’s own mass.")


def _coil(form: Form, report: Report) -> None:
    d, D = geometry.diameters(form, report)
    Na, tension = form.known("active_coils"), form.optional("initial_tension")
    k = report.derive(v.RATE, coil.rate, form.material_value(v.SHEAR_MODULUS), d, D, Na)
    C = geometry.spring_index(report, d, D)
    K = report.derive(v.WAHL_FACTOR, coil.wahl_factor, C)
    report.give(k)

    force = form.optional("force")
    if force is not None:
        if tension and force < tension:
            report.notes.append("The force is below the initial tension, so the coils stay closed.")
            force = tension
        _deflect(report, k, force, tension)
        report.give(report.derive(v.STRESS, coil.shear_stress, K, force, D, d))

    solid = None
    if tension is None:
        solid = _compression_lengths(form, report, k, D)
    else:
        report.notes.append(
            "The stress is that of the body. Hooks often fail first: check them too."
        )
        report.carried = {"end_type": "open"}
        report.draw(spring.coil, d, D, Na, Na, coil.solid_length_unground(d, Na))

    largest = None
    if Sut := form.wire_strength(d, report):
        share = form.material_value(v.ALLOWABLE_SHARE)
        allowable = report.derive(v.ALLOWABLE_STRESS, product, share, Sut)
        limit = v.FORCE_ALLOWABLE if solid else v.MAX_FORCE
        largest = report.derive(limit, coil.force_at_stress, allowable, K, D, d)
        if solid:
            cause = "the spring goes solid" if solid < largest else "the stress reaches its limit"
            largest = report.state(v.MAX_FORCE(min(largest, solid)), f"The lesser: {cause} first.")
        _note_allowable(report, allowable, share)
    _judge(form, report, force or tension or None, largest, solid, form.why_no_strength())
    report.give(C, K)
    _draw_loads(report, k, force, largest, solid, reach=D, tension=tension or 0)


def _compression_lengths(form: Form, report: Report, k: Known, D: Known) -> Known | None:
    """Give the solid length, and return the force at solid if the free length is known."""
    Nt, L0 = geometry.total_coils(form, report), form.optional("free_length")
    Ls = geometry.solid_length(form, report, Nt)
    report.give(Ls)
    report.draw(spring.coil, form.known("wire_diameter"), D, form.known("active_coils"), Nt, L0)
    if L0 is None:
        report.notes.append("Without a free length, nothing here says when the spring goes solid.")
        return None
    geometry.note_steep_pitch(report, geometry.pitch(form, report, Ls), D)
    solid = report.derive(v.FORCE_SOLID, loading.force_at_length, k, L0, Ls)
    report.give(solid)
    return solid


def _leaf(form: Form, report: Report) -> None:
    L, b, t, full, graduated = (
        form.known(name)
        for name in ("length", "width", "thickness", "full_leaves", "graduated_leaves")
    )
    if full + graduated == 0:
        raise InputError("full_leaves", "There must be at least one leaf.")
    if t >= L:
        raise InputError("thickness", f"A leaf must be thinner than its length, {report.text(L)}.")
    centre = form.chosen("leaf_support") == "centre-loaded"
    rate, stress, force_at = (
        (leaf.centre_loaded_rate, leaf.centre_loaded_stress, leaf.centre_loaded_force)
        if centre
        else (leaf.cantilever_rate, leaf.cantilever_stress, leaf.cantilever_force)
    )
    N = report.derive(v.LEAF_NUMBER, leaf.leaf_number, full, graduated)
    k = report.derive(v.RATE, rate, form.material_value(v.YOUNGS_MODULUS), b, t, N, L)
    c = report.state(
        v.LEAF_COEFFICIENT(leaf.stress_coefficient(full)), "18 with full-length leaves, 12 without."
    )
    report.give(k)

    force, arm = form.optional("force"), L / 2 if centre else L
    if force is not None:
        _check_small_deflection(report, _deflect(report, k, force, None), arm)
        report.give(report.derive(v.BENDING_STRESS, stress, c, force, L, b, t, N))
    largest = None
    if Sut := form.available(v.TENSILE_STRENGTH):
        share = form.known("bending_share")
        allowable = report.derive(v.ALLOWABLE_BENDING, product, share, Sut)
        largest = report.derive(v.MAX_FORCE, force_at, allowable, c, L, b, t, N)
        _note_allowable(report, allowable, share)
    lack = "wire data does not apply to strip. Enter the tensile strength under “More inputs”."
    _judge(form, report, force, largest, None, lack)

    report.carried = None
    report.draw(spring.leaf, L, b, t, int(full), int(graduated), centre)
    _draw_loads(report, k, force, largest, None, reach=_SMALL_DEFLECTION * arm)


def _check_small_deflection(report: Report, x: Known, arm: float) -> None:
    share = f"The deflection is {100 * x / arm:.0f} % of the length that bends"
    if x <= _SMALL_DEFLECTION * arm:
        report.check("small_deflection", "Linear range", "pass", f"{share}: the formula holds.")
    else:
        message = (
            f"{share}. Beyond {100 * _SMALL_DEFLECTION:.0f} % a real leaf is stiffer than this. "
            "Use less force, or thicker or more leaves."
        )
        report.check("small_deflection", "Linear range", "warn", message)


def _deflect(report: Report, k: Known, force: Known, tension: Known | None) -> Known:
    if tension:
        x = report.derive(v.DEFLECTION, loading.extension, force, tension, k)
        report.give(x, report.derive(v.ENERGY, loading.extension_energy, tension, k, x))
    else:
        x = report.derive(v.DEFLECTION, loading.deflection, force, k)
        report.give(x, report.derive(v.ENERGY, loading.energy, k, x))
    return x


def _note_allowable(report: Report, allowable: Known, share: Known) -> None:
    report.notes.append(
        f"The allowable stress is {report.text(allowable)}: "
        f"{100 * share:g} % of the tensile strength."
    )


def _judge(
    form: Form,
    report: Report,
    force: Known | None,
    largest: Known | None,
    solid: Known | None,
    lack: str,
) -> None:
    """Give the largest and the safe force, and hold the force against them."""
    safe = None
    if largest:
        safe = report.derive(v.SAFE_FORCE, ratio, largest, form.known("safety_factor"))
        report.give(largest, safe)
    else:
        report.notes.append(f"The largest and the safe force are left out: {lack}")
    if force is None:
        return
    load = report.text(force)
    if solid and not at_least(solid, force):
        message = (
            f"{load} is more than the {report.text(solid)} that closes the spring, so the figures "
            "at this force cannot be reached. Use a longer or stiffer spring."
        )
        report.check("force", "Force", "fail", message)
    elif not largest or not safe:
        report.not_checked("force", "Force", lack)
    elif at_least(safe, force):
        report.check("force", "Force", "pass", f"{load} is within the safe {report.text(safe)}.")
    else:
        cure = f"Keep to {report.text(safe)}, or use a thicker section."
        if at_least(largest, force):
            report.check("force", "Force", "warn", f"{load} eats into the safety factor. {cure}")
        else:
            report.check("force", "Force", "fail", f"{load} would deform it for good. {cure}")


def _draw_loads(
    report: Report,
    k: Known,
    force: Known | None,
    largest: Known | None,
    solid: Known | None,
    reach: float,
    tension: float = 0,
) -> None:
    marks = {
        label: loading.extension(at, tension, k)
        for label, at in (("Your force", force), ("Largest", largest), ("Solid", solid))
        if at is not None and at >= tension
    }
    report.draw(loads.force_line, k, marks, reach, tension)
    report.draw(loads.energy_curve, k, marks, reach, tension)


_LEAF = "length=1000&width=50&thickness=8"
CALCULATOR = Calculator(
    slug="spring-constant",
    name="Spring constant",
    question="How stiff is my spring, and what can it carry?",
    description="The rate of a compression, extension or leaf spring, with its deflection, "
    "stress, stored energy and safe force.",
    form=Form,
    calculate=calculate,
    examples={
        "Compression": "wire_diameter=4.5&coil_diameter=28&active_coils=8&free_length=85"
        f"&material=music-wire&force=100&attached_mass=0.5&{_LEAF}",
        "Extension": "spring_type=extension&wire_diameter=2&coil_diameter=16&active_coils=20"
        "&initial_tension=10&force=50&material=music-wire",
        "Trailer leaf": f"spring_type=leaf&{_LEAF}&leaf_support=centre-loaded&full_leaves=2"
        "&graduated_leaves=6&material=spring-steel&tensile_strength=1300&force=5000",
    },
)
