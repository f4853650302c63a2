"""The inputs, and how a lift table gets into a link."""

from dataclasses import replace
from math import radians
from urllib.parse import quote_plus

from django.utils.functional import cached_property

from calculators import variables as v
from calculators.catalog.surge_response import _cells, _table
from calculators.catalog.surge_response import _variables as own
from calculators.catalog.surge_response._columns import AS_SHARE, UNITS
from calculators.forms import groups
from calculators.forms.fields import Choice, Flag, Lines, Slider, Value, Way
from calculators.forms.material import HEAT, MaterialInputs
from calculators.report import InputError, Missing
from calculators.units import measures, quantities
from calculators.units.measures import Measure
from calculators.units.quantities import SYSTEMS
from calculators.variables import Known

SPEED = replace(measures.SPEED, zero=False)
LIFT = replace(measures.LENGTH, typical=0.01)
_DAMPING = replace(measures.DAMPING, zero=False)
_DURATION = Measure(quantities.ANGLE, radians(1), radians(36_000), radians(200))
_COLUMN = Measure(quantities.NUMBER, 1, _cells.MOST_COLUMNS, 2, whole=True)
_LASH = Measure(quantities.LENGTH, 1e-6, 0.1, 2e-4, zero=True)
_OFFSET = Measure(quantities.LENGTH, -0.1, 1, 0.01)
_LONGEST_IN_A_LINK = 2300
"""As long as the longest packed table. With every other input, a link stays under 4000."""
_LAWS = {
    "polynomial": "Cam, 3-4-5 polynomial",
    "harmonic": "Cam, harmonic",
    "cycloidal": "Cam, cycloidal",
}
_TABLE = "lift_table table_unit table_peak rocker_ratio lash"
_COLUMNS = "angle_column lift_column table_offset table_ramps"
_MAKING, _STRENGTH = "shot_peened set_removed", "safety_factor design_life fatigue_method"


class Form(MaterialInputs, groups.FatigueInputs, groups.CoilInputs):
    given = Way(
        "I know",
        {
            "coil": ("Its dimensions", f"{groups.COIL} {groups.MATERIAL}"),
            "rate": ("Its rate and frequency", "rate"),
        },
        "Only those inputs are shown.",
        otherwise="Or give the rate from a data sheet.",
    )
    rate = groups.rate("From the data sheet.")
    free_length = groups.free_length(optional=True)
    measured_frequency = Value(
        own.MEASURED_FREQUENCY, measures.FREQUENCY, "Measured, or from a data sheet.", optional=True
    )
    fitted = Way(
        "Fitted by",
        {"force": ("By force", "preload"), "length": ("By length", "installed_length")},
        "Either gives the other.",
        several=("both", "Give both"),
        beside=True,
    )
    preload = Value(
        v.PRELOAD,
        measures.FORCE,
        "The force at zero lift.",
        sliders={"metric": Slider(0, 1000, 5), "imperial": Slider(0, 250, 1)},
    )
    installed_length = Value(own.INSTALLED_LENGTH, measures.LENGTH, "The length at zero lift.")
    moving_mass = Value(
        own.MOVING_MASS,
        replace(measures.MASS_OR_NONE, typical=0.1),
        "Valve, retainer and follower. Not the spring.",
        default=0,
    )
    damping_ratio = Value(v.DAMPING_RATIO, _DAMPING, "Of the surge. 0.02 is a guess.", default=0.02)
    motion = Choice(
        "Motion",
        _LAWS | {"sine": "Sine stroke", "table": "My own lift table"},
        "How the spring’s end is moved.",
    )
    lift = Value(own.LIFT, LIFT, "The whole travel, at the spring.")
    duration = Value(own.DURATION, _DURATION, "From zero lift to zero lift, on the same shaft.")
    lift_table = Lines("Lift table", "An angle in degrees and a lift in each row.")
    table_unit = Choice(
        "Unit of the lift",
        {"auto": "As the table shows"}
        | {name: unit.label for name, unit in UNITS.items()}
        | {AS_SHARE: "Share of the peak"},
        "You are asked if it is in doubt.",
    )
    table_peak = Value(own.TABLE_PEAK, LIFT, "If the table gives shares of it.", optional=True)
    table_offset = Value(
        own.TABLE_OFFSET, _OFFSET, "Taken off each row: a gauge’s zero, or the radius.", default=0
    )
    table_ramps = Flag("Add ramps", "If the table starts or ends just above zero.")
    rocker_ratio = Value(
        own.ROCKER_RATIO, measures.MOTION_RATIO, "The spring’s lift over the table’s.", default=1
    )
    lash = Value(own.LASH, _LASH, "The clearance at the valve.", default=0)
    angle_column = Value(own.ANGLE_COLUMN, _COLUMN, "Counted from 1, if in doubt.", optional=True)
    lift_column = Value(own.LIFT_COLUMN, _COLUMN, "Counted from 1, if in doubt.", optional=True)
    speed = Value(
        own.SPEED,
        SPEED,
        "The forces and stress are shown at this one.",
        sliders=dict.fromkeys(SYSTEMS, Slider(100, 10_000, 10)),
    )
    speed_min = Value(v.SPEED_MIN, measures.SPEED, "Where the range begins.", optional=True)
    speed_max = Value(v.SPEED_MAX, SPEED, "If it runs faster than that too.", optional=True)
    cycles_per_revolution = Value(
        v.CYCLES, measures.CYCLES, "0.5 for a four-stroke’s crank rpm and degrees.", default=1
    )
    shot_peened = groups.shot_peened()
    set_removed = groups.set_removed()

    sections = {
        "Spring": "given material wire_diameter coil_diameter counted active_coils total_coils "
        "measured_at rate free_length measured_frequency fitted preload installed_length "
        "moving_mass",
        "Drive": "speed motion cycles_per_revolution lift duration",
        "Table": _TABLE,
    }
    section_templates = {"Table": "calculators/lift-table.html"}
    folded = (
        f"{_COLUMNS} speed_max speed_min {_MAKING} damping_ratio end_type spring_index "
        f"{_STRENGTH} {HEAT} "
        "shear_modulus youngs_modulus density tensile_strength allowable_share wire_family "
        "fatigue_shares peened_shares steel"
    )
    only = {
        **{name: {"motion": ("table",)} for name in f"{_TABLE} {_COLUMNS}".split()},
        **{name: {"given": ("coil", "several")} for name in f"{_MAKING} {_STRENGTH}".split()},
        "design_life": {"given": ("coil", "several"), "fatigue_method": ("material",)},
        "lift": {"motion": (*_LAWS, "sine")},
        "duration": {"motion": tuple(_LAWS)},
    }

    def implied(self, name: str) -> str:
        return "table" if name == "motion" and self.text("lift_table") else super().implied(name)

    def needed(self) -> tuple[str, ...]:
        return ("shear_modulus",) if self.text("measured_frequency") else self.needs

    def clean(self) -> None:
        super().clean()
        if isinstance(self._read_table, Missing):
            self.ask(self._read_table.name, str(self._read_table))
        elif isinstance(self._read_table, InputError):
            self.refuse(self._read_table.name, str(self._read_table), self._read_table.offers)

    def try_value(self, value: Known) -> None:
        super().try_value(value)
        if self.effort_to_try(value.variable.name):
            del self._read_table
            if isinstance(self._read_table, InputError):
                raise self._read_table

    def effort_to_try(self, name: str) -> float:
        """Some inputs have a table read anew."""
        rereads = name in (*_table.Reading._fields, "cycles_per_revolution")
        rows = self.cleaned_data.get("lift_table", "")
        return 6 + len(rows) / 2000 if rereads and rows else 0

    @cached_property
    def _read_table(self) -> str | InputError:
        text, cycles = self.cleaned_data.get("lift_table"), self.optional("cycles_per_revolution")
        if not text or not cycles:
            return ""
        try:
            return _table.packed(text, 360 / cycles, self.hand_over(_table.Reading))
        except InputError as error:
            return error

    @property
    def table(self) -> str:
        """The lift table, packed. It is empty if none could be read."""
        self.is_valid()
        return self._read_table if isinstance(self._read_table, str) else ""

    def address(self) -> dict[str, str]:
        # Without the motion, a table that was set aside would come back into play.
        address = super().address() | {"motion": self.chosen("motion")}
        return address if self._rows_fit_a_link else address | {"lift_table": self.table}

    def fits_a_link(self) -> bool:
        return "lift_table" not in self.fields or self._rows_fit_a_link or bool(self.table)

    @cached_property
    def _rows_fit_a_link(self) -> bool:
        start = self.text("lift_table")[: _LONGEST_IN_A_LINK + 1]
        return len(quote_plus(start)) <= _LONGEST_IN_A_LINK
