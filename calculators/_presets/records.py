"""A material preset as plain values, and the range of each of its numbers."""

from typing import Any, NamedTuple

from calculators.units import measures

DEFAULT = "music-wire"
CUSTOM = "custom"
ALL = "all"


class Band(NamedTuple):
    min_diameter: float
    max_diameter: float
    coefficient: float
    exponent: float


class Preset(NamedTuple):
    slug: str
    name: str
    standard: str
    shear_modulus: float
    youngs_modulus: float
    density: float
    allowable_share: float
    is_steel: bool
    retired: bool
    bands: tuple[Band, ...]
    wire_family: str = ""
    """A key of `physics.families.FAMILIES`, or nothing if it is not known."""
    fatigue_shares: tuple[float, ...] = ()
    """The shares of the tensile strength borne from zero for 10⁵, 10⁶ and 10⁷ cycles, or none."""
    peened_shares: tuple[float, ...] = ()
    max_temperature: float | None = None
    modulus_slope: float | None = None
    """The share by which the moduli fall for each kelvin."""

    @classmethod
    def from_json(cls, members: dict[str, Any]) -> "Preset":
        return cls(**members)._replace(
            bands=tuple(map(Band._make, members["bands"])),
            fatigue_shares=tuple(members["fatigue_shares"]),
            peened_shares=tuple(members["peened_shares"]),
        )


PROPERTIES = {
    "shear_modulus": measures.SHEAR_MODULUS,
    "youngs_modulus": measures.YOUNGS_MODULUS,
    "density": measures.DENSITY,
    "allowable_share": measures.STRENGTH_SHARE,
}
HEAT = {"max_temperature": measures.TEMPERATURE, "modulus_slope": measures.MODULUS_SLOPE}
BAND = {
    "min_diameter": measures.WIRE,
    "max_diameter": measures.WIRE,
    "coefficient": measures.STRENGTH,
    "exponent": measures.STRENGTH_EXPONENT,
}
