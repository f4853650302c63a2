"""What the owner of a machine knows, and the mount if one is chosen."""

from calculators import variables as v
from calculators.catalog.machine_mounts import _variables as own
from calculators.forms import groups
from calculators.forms.fields import Value, Way
from calculators.forms.material import HEAT, MaterialInputs
from calculators.physics._mounts import half_way
from calculators.units import measures, quantities
from calculators.units.measures import Measure

_SIZE = Measure(quantities.LENGTH, 1e-3, 30.0, 0.6)
_HEIGHT = Measure(quantities.LENGTH, 1e-4, 30.0, 0.3, zero=True)
_OFFSET = Measure(quantities.LENGTH, -15.0, 15.0, 0.05)
_INERTIA = Measure(quantities.INERTIA, 1e-9, 1e8, 5)
_STRENGTH = "set_removed rules safety_factor"


class Form(MaterialInputs, groups.MountInputs, groups.CoilInputs):
    attached_mass = Value(
        v.ATTACHED_MASS, measures.MASS, "With its frame and contents.", label="Machine’s mass"
    )
    operating_frequency = Value(
        v.OPERATING_FREQUENCY,
        measures.FREQUENCY,
        "Of its slowest shaft. Hz, or type rpm.",
        optional=True,
        label="Running speed",
    )
    machine_length = Value(own.LENGTH, _SIZE, "From the left end to the right.")
    machine_width = Value(own.WIDTH, _SIZE, "From the front to the back.")
    machine_height = Value(own.HEIGHT, _SIZE, "From the top of the mounts.")
    springs = Value(own.SPRINGS, measures.SPRINGS, "4 to 12, in two equal rows.", default=4)
    span_length = Value(own.SPAN_LENGTH, _SIZE, "From the first mount of a row to the last.")
    span_width = Value(own.SPAN_WIDTH, _SIZE, "From the front row to the back row.")
    centre_height = Value(own.CENTRE_HEIGHT, _HEIGHT, "Above the top of the mounts.", optional=True)
    centre_x = Value(own.CENTRE_X, _OFFSET, "From the mounts’ middle. Left is negative.", default=0)
    centre_y = Value(
        own.CENTRE_Y, _OFFSET, "From the mounts’ middle. Front is negative.", default=0
    )
    roll_inertia = Value(own.ROLL_INERTIA, _INERTIA, "Roll: about its length.", optional=True)
    pitch_inertia = Value(own.PITCH_INERTIA, _INERTIA, "Pitch: about its width.", optional=True)
    yaw_inertia = Value(own.YAW_INERTIA, _INERTIA, "Yaw: about the upright.", optional=True)

    given = Way(
        "The mount",
        {
            "open": ("Is still to be chosen", ""),
            "rate": ("Has a known rate", "rate side_rate"),
            "coil": (
                "Is a coil spring",
                f"{groups.COIL} {groups.MATERIAL} free_length {_STRENGTH}",
            ),
        },
        "Without one, the page says what to buy.",
    )
    rate = groups.rate("Of one mount, up and down.")
    side_rate = Value(own.SIDE_RATE, measures.RATE, "Of one mount, sideways.", optional=True)
    free_length = groups.free_length()
    set_removed = groups.set_removed()
    rules = groups.rules()
    safety_factor = groups.safety_factor(1.2, "For the strength. Type one to require it.")

    sections = {
        "Machine": "attached_mass operating_frequency machine_length machine_width machine_height",
        "Mounts": "span_length span_width springs given rate side_rate material wire_diameter "
        "coil_diameter counted active_coils total_coils free_length measured_at end_type",
    }
    folded = (
        "centre_x centre_y centre_height roll_inertia pitch_inertia yaw_inertia "
        f"target_isolation damping_ratio {_STRENGTH} spring_index {HEAT} "
        "shear_modulus youngs_modulus density tensile_strength allowable_share wire_family"
    )
    incidental = ("temperature", "safety_factor")
    needs = ("shear_modulus", "youngs_modulus", "density")

    def placeholder(self, name: str) -> float | None:
        if name == "centre_height" and (height := self.optional("machine_height")):
            return half_way(height)
        if name == "side_rate" and self.chosen("given") == "rate":
            return self.optional("rate")
        return super().placeholder(name)
