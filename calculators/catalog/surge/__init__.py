"""The surge frequency of a coil spring."""

from calculators import variables as v
from calculators._checks import geometry, resonance
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Duty
from calculators.catalog.calculator import Calculator, Focus, Group, Listing
from calculators.charts import spring
from calculators.forms import groups
from calculators.forms.material import HEAT, MaterialInputs
from calculators.physics import coil, vibration
from calculators.report import Report
from calculators.units import quantities
from calculators.units.quantities import system_of
from calculators.units.reading import convert

_FOR_A_VALVE = (
    "Many valve springs run nearer than this: “Surge response” shows whether yours floats or "
    "cracks under its cam."
)


class Form(MaterialInputs, groups.DutyInputs, groups.CoilInputs):
    sections = {
        "Spring": "wire_diameter coil_diameter counted active_coils total_coils "
        "measured_at material end_type",
        "Duty": "operating_frequency separation",
    }
    folded = f"spring_index {HEAT} shear_modulus density"
    only = groups.ENDS_WITH_A_TOTAL


def calculate(form: Form, report: Report) -> None:
    given = form.hand_over(Coil)
    wire = form.wire.in_service(report)
    duty = form.hand_over(Duty)
    d, D = given.diameters(report)
    Na = given.active(report)
    k = report.derive(v.RATE, coil.rate, wire.need(v.SHEAR_MODULUS), d, D, Na)
    mass = report.derive(v.ACTIVE_MASS, coil.mass, wire.need(v.DENSITY), d, D, Na)
    f = report.derive(v.SURGE_FREQUENCY, vibration.surge_frequency, k, mass)
    free = report.derive(v.SURGE_FREE, vibration.surge_frequency_one_end_free, k, mass)
    highest, times = resonance.separation(report, duty, f, aside=_FOR_A_VALVE)
    report.beside = v.SURGE_RPM(f)
    report.give(f, report.beside, free, highest, times, k, geometry.spring_index(report, d, D))
    report.notes.append(resonance.AXIAL_ONLY)

    report.draw(spring.coil, d, D, Na)
    resonance.draw_surge(report, duty, f, highest, Na)


# The link format of the calculator that this one replaces. Its numbers are always metric.
_OLDER = {
    "wireD": ("wire_diameter", quantities.LENGTH),
    "coilD": ("coil_diameter", quantities.LENGTH),
    "nCoils": ("active_coils", quantities.TURNS),
    "customG": ("shear_modulus", quantities.MODULUS),
    "customRho": ("density", quantities.DENSITY),
}
# Its materials keep their own G and density, so that no edit of a preset changes such a link.
_OLDER_MATERIALS = {
    "steel": ("spring-steel", "79.3", "7850"),
    "stainless": ("stainless-302", "69", "7900"),
    "music": ("music-wire", "81.7", "7850"),
    "inconel": ("inconel-600", "75.8", "8440"),
}


def upgrade(query: dict[str, str]) -> dict[str, str]:
    older = {name: query[name] for name in _OLDER if name in query}
    present = {name: text for name, text in query.items() if name not in _OLDER}
    material = query.get("material") or ("steel" if older else "")
    if material in _OLDER_MATERIALS:
        # customG and customRho count for `custom` only.
        present["material"], older["customG"], older["customRho"] = _OLDER_MATERIALS[material]
    for name, text in older.items():
        new_name, quantity = _OLDER[name]
        present.setdefault(
            new_name, convert(text, quantity, "metric", system_of(query.get("units")))
        )
    return present


CALCULATOR = Calculator(
    slug="surge",
    name="Surge frequency",
    question="At what frequency does my valve spring surge?",
    description="The surge frequency of a coil spring in Hz and rpm, with both ends held or one "
    "free, and its separation from your operating speed.",
    form=Form,
    calculate=calculate,
    focus=Focus(shown="max_operating_frequency frequency_ratio surge_frequency_one_end_free rate"),
    examples={
        "Spring steel": "wire_diameter=5&coil_diameter=30&active_coils=7&material=spring-steel",
        "Valve": "wire_diameter=4&coil_diameter=25&active_coils=6&material=spring-steel"
        "&operating_frequency=1700 rpm&separation=13",
        "Heavy duty": "wire_diameter=10&coil_diameter=60&active_coils=8&material=spring-steel",
        "Small": "wire_diameter=1.5&coil_diameter=10&active_coils=10&material=music-wire",
    },
    upgrade=upgrade,
    older_names={older: name for older, (name, _) in _OLDER.items()},
    main_chart="Allowed operating band",
    kinds=("compression", "extension"),
    listing=Listing(
        place=40,
        group=Group.FAST,
        hint="A cam drives it, as on a valve",
        icon="M4 11v26M44 11v26M4 15l5 18 5-18 4 18 2-18 2 18 2-18 2 18 2-18 4 18 6-18 6 18",
        next_steps="surge-response modes compression-spring",
        prominent=True,
        easily_confused=True,
    ),
)
