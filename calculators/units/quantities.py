"""The kinds of quantity, and the units in which each is typed, shown and sent as JSON."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from calculators.units import vocabulary
from calculators.units.vocabulary import Sizes

System = Literal["metric", "imperial"]
SYSTEMS: tuple[System, ...] = ("metric", "imperial")


def system_of(units: str | None) -> System:
    """The system that a `units` parameter names. Without one, it is metric."""
    return "imperial" if (units or "").strip() == "imperial" else "metric"


class Unit(NamedTuple):
    label: str
    size: float
    """In SI."""

    def si(self, number: float) -> float:
        return number * self.size + vocabulary.ZEROS.get(self.label, 0)

    def number(self, value: float) -> float:
        """An SI value in this unit."""
        if zero := vocabulary.ZEROS.get(self.label):
            return round((value - zero) / self.size, 10) + 0
        return value / self.size


@dataclass(frozen=True, eq=False)
class Quantity:
    name: str
    sizes: Sizes
    json: Unit
    own: dict[System, Unit]
    """The unit of a bare number."""
    ladder: dict[System, tuple[tuple[float, Unit], ...]]
    """Units for results, each with the SI value from which it takes over."""
    suggested: tuple[Unit, ...]
    """The units that messages offer."""

    def __reduce__(self) -> str:
        """Quantities are compared by identity, so a pickle holds only the name of one."""
        return self.constant

    @cached_property
    def constant(self) -> str:
        """Its name in this module."""
        return next(name for name, each in globals().items() if each is self)

    @cached_property
    def steps(self) -> dict[System, tuple[list[float], list[Unit]]]:
        """The ladder for bisection: where its units start, and the units after the system's own."""
        return {
            system: ([start for start, _ in rungs], [self.own[system], *(u for _, u in rungs)])
            for system, rungs in self.ladder.items()
        }


def unit(sizes: Sizes, label: str) -> Unit:
    return Unit(label, sizes[vocabulary.spelling(label)] if label else 1.0)


def _quantity(
    name: str,
    sizes: Sizes,
    json: str = "",
    own: tuple[str, str] = ("", ""),
    metric: dict[str, float] | None = None,
    imperial: dict[str, float] | None = None,
    suggested: str = "",
) -> Quantity:
    """`metric` and `imperial` give each result unit and the number at which it starts."""
    ladders = {}
    for system, label, steps in zip(SYSTEMS, own, (metric, imperial), strict=True):
        units = [(start, unit(sizes, text)) for text, start in (steps or {label: 0}).items()]
        ladders[system] = tuple((start * each.size, each) for start, each in units)
    return Quantity(
        name,
        sizes,
        unit(sizes, json),
        {system: unit(sizes, label) for system, label in zip(SYSTEMS, own, strict=True)},
        ladders,
        tuple(unit(sizes, label) for label in suggested.split()),
    )


LENGTH = _quantity(
    "length",
    vocabulary.LENGTH,
    "m",
    ("mm", "in"),
    metric={"µm": 0, "mm": 0.01, "m": 10},
    imperial={"mil": 0, "in": 0.001},
    suggested="mm cm m µm in mil ft",
)
FORCE = _quantity(
    "force",
    vocabulary.FORCE,
    "N",
    ("N", "lbf"),
    metric={"mN": 0, "N": 0.1, "kN": 10},
    imperial={"lbf": 0, "kip": 10},
    suggested="N kN mN kgf lbf ozf",
)
RATE = _quantity(
    "rate",
    vocabulary.RATE,
    "N/m",
    ("N/mm", "lbf/in"),
    metric={"N/m": 0, "N/mm": 0.1, "kN/mm": 10},
    imperial={"lbf/in": 0, "kip/in": 100},
    suggested="N/mm N/m kN/m kg/mm lbf/in",
)
MASS = _quantity(
    "mass",
    vocabulary.MASS,
    "kg",
    ("kg", "lb"),
    metric={"mg": 0, "g": 0.1, "kg": 1, "t": 10},
    imperial={"oz": 0, "lb": 0.1},
    suggested="kg g t lb oz",
)
MODULUS = _quantity(
    "modulus",
    vocabulary.PRESSURE,
    "Pa",
    ("GPa", "psi"),
    imperial={"ksi": 0, "Mpsi": 1},
    suggested="GPa MPa Pa psi ksi Mpsi",
)
STRESS = _quantity(
    "stress",
    vocabulary.PRESSURE,
    "Pa",
    ("MPa", "psi"),
    metric={"kPa": 0, "MPa": 0.1, "GPa": 10},
    imperial={"psi": 0, "ksi": 10},
    suggested="MPa N/mm² GPa Pa psi ksi",
)
DENSITY = _quantity(
    "density",
    vocabulary.DENSITY,
    "kg/m^3",
    ("kg/m³", "lb/in³"),
    suggested="kg/m³ g/cm³ lb/in³ lb/ft³ kg/mm³ t/mm³",
)
ENERGY = _quantity(
    "energy",
    vocabulary.ENERGY,
    "J",
    ("J", "in·lbf"),
    metric={"µJ": 0, "mJ": 0.1, "J": 0.1, "kJ": 10},
    suggested="J in·lbf",
)
SHOT_ENERGY = _quantity(
    "energy of a shot",
    vocabulary.ENERGY,
    "J",
    ("J", "ft·lbf"),
    metric={"µJ": 0, "mJ": 0.1, "J": 0.1, "kJ": 10},
    suggested="J mJ ft·lbf in·lbf",
)
_HERTZ = {"Hz": 0.0, "kHz": 10.0}
FREQUENCY = _quantity(
    "frequency",
    vocabulary.FREQUENCY,
    "Hz",
    ("Hz", "Hz"),
    metric=_HERTZ,
    imperial=_HERTZ,
    suggested="Hz kHz rpm cpm rad/s",
)
# Below 10 rpm, four figures would read as thousands: 6.000 rpm.
_FROM_TEN_RPM = {"Hz": 0.0, "rpm": 10.0}
SPEED = _quantity(
    "speed",
    vocabulary.FREQUENCY,
    "rpm",
    ("rpm", "rpm"),
    metric=_FROM_TEN_RPM,
    imperial=_FROM_TEN_RPM,
    suggested="rpm Hz",
)
RPM = SPEED.json.size
ANGULAR_FREQUENCY = _quantity(
    "angular frequency", vocabulary.ANGULAR_SPEED, "rad/s", ("rad/s", "rad/s"), suggested="rad/s"
)
_SECONDS = {"µs": 0.0, "ms": 1.0, "s": 1.0}
TIME = _quantity(
    "time", vocabulary.TIME, "s", ("s", "s"), metric=_SECONDS, imperial=_SECONDS, suggested="s ms"
)
NUMBER = _quantity("number", vocabulary.NUMBER)
TURNS = _quantity("number of coils", vocabulary.TURNS)
SHARE = _quantity("share", vocabulary.SHARE, suggested="%")
PERCENTAGE = _quantity(
    "percentage", vocabulary.SHARE, metric={"%": 0}, imperial={"%": 0}, suggested="%"
)
"""A share that results show in percent."""
ACCELERATION = _quantity(
    "acceleration",
    {f"{length}/s2": vocabulary.LENGTH[length] for length in ("mm", "m", "in")},
    "m/s^2",
    ("mm/s²", "in/s²"),
)
G_LOAD = _quantity(
    "load in g",
    ACCELERATION.sizes | {"g": vocabulary.FORCE["kgf"]},
    "m/s^2",
    ("g", "g"),
    suggested="g",
)
VELOCITY = _quantity(
    "velocity", vocabulary.VELOCITY, "m/s", ("m/s", "ft/s"), suggested="m/s km/h ft/s in/s mph"
)
DISTANCE = _quantity(
    "distance",
    vocabulary.LENGTH,
    "m",
    ("mm", "in"),
    metric={"mm": 0, "m": 0.1},
    imperial={"in": 0, "ft": 2},
    suggested="mm m in ft",
)
"""A length through the air."""
DAMPER = _quantity(
    "damping coefficient",
    vocabulary.DAMPER,
    "N·s/m",
    ("N·s/m", "lbf·s/in"),
    suggested="N·s/m N·s/mm lbf·s/in",
)
UNBALANCE = _quantity(
    "unbalance",
    vocabulary.UNBALANCE,
    "kg·m",
    ("kg·mm", "oz·in"),
    suggested="kg·mm g·mm kg·m oz·in lb·in",
)
PRESSURE = _quantity(
    "pressure", vocabulary.PRESSURE, "Pa", ("bar", "psi"), suggested="bar kPa MPa psi"
)
TEMPERATURE = _quantity(
    "temperature", vocabulary.TEMPERATURE, "K", ("°C", "°F"), suggested="°C °F K"
)
LIFE = _quantity("number of cycles", vocabulary.CYCLES)
ANGLE = _quantity("angle", vocabulary.ANGLE, "rad", ("°", "°"), suggested="° turns rad")
MOMENT = _quantity(
    "moment",
    vocabulary.MOMENT,
    "N·m",
    ("N·mm", "lbf·in"),
    metric={"N·mm": 0, "N·m": 10},
    suggested="N·mm N·m kgf·mm lbf·in ozf·in ft·lb",
)
ANGULAR_RATE = _quantity(
    "angular rate",
    vocabulary.ANGULAR_RATE,
    "N·m/rad",
    ("N·mm/°", "lbf·in/°"),
    metric={"N·mm/°": 0, "N·m/°": 10},
    suggested="N·mm/° N·m/rad lbf·in/° lbf·in/turn",
)
RATE_PER_TURN = _quantity(
    "rate per turn",
    vocabulary.ANGULAR_RATE,
    "N·m/turn",
    ("N·mm/turn", "lbf·in/turn"),
    metric={"N·mm/turn": 0, "N·m/turn": 10},
)
INERTIA = _quantity(
    "inertia",
    vocabulary.INERTIA,
    "kg·m^2",
    ("kg·m²", "lb·in²"),
    metric={"g·mm²": 0, "kg·mm²": 1, "kg·m²": 0.01},
    suggested="kg·m² kg·mm² g·cm² lb·in²",
)

LARGE = (MODULUS, STRESS, DENSITY)
"""Data sheets give these in thousands, and half of Europe writes 7850 as 7.850."""
TYPED = (LENGTH, MASS, FORCE, RATE, STRESS, DENSITY, FREQUENCY, MOMENT, ANGLE)
"""The kinds that an error can name when a unit is of the wrong one."""
