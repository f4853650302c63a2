"""What each kind of input may be: from watch springs to railway springs, plastic to tungsten."""

from dataclasses import dataclass
from math import radians

from calculators.units import quantities
from calculators.units.formatting import CONVERSION_TOLERANCE, show
from calculators.units.quantities import Quantity, System


@dataclass(frozen=True)
class Measure:
    """A quantity with the range, in SI, outside which a value is taken for a slip."""

    quantity: Quantity
    low: float
    high: float
    typical: float
    """Ranks the guesses at which unit was meant."""
    zero: bool = False
    """Whether 0 is allowed as well."""
    whole: bool = False
    gauged: bool = False
    """Whether a wire gauge may stand for it."""

    def holds(self, value: float) -> bool:
        slack = 1 + 2 * CONVERSION_TOLERANCE
        least = min(self.low / slack, self.low * slack)
        return least <= value <= self.high * slack or (self.zero and value == 0)

    def describe(self, system: System) -> str:
        low, high = (show(end, self.quantity, system, trim=True) for end in (self.low, self.high))
        return f"{'0, or ' if self.zero else ''}{low} to {high}"


WIRE = Measure(quantities.LENGTH, 5e-6, 0.2, 3e-3, gauged=True)
THICKNESS = Measure(quantities.LENGTH, WIRE.low, WIRE.high, WIRE.typical)
DIAMETER = Measure(quantities.LENGTH, 2e-5, 3.0, 0.03)
LENGTH = Measure(quantities.LENGTH, 2e-5, 10.0, 0.1)
COILS = Measure(quantities.TURNS, 0.5, 2000, 8)
FORCE = Measure(quantities.FORCE, 1e-6, 1e7, 200, zero=True)
WORKING_FORCE = Measure(quantities.FORCE, 1e-6, 1e7, 200)
RATE = Measure(quantities.RATE, 1e-3, 1e8, 2e4)
MASS = Measure(quantities.MASS, 1e-9, 2e5, 5)
MASS_OR_NONE = Measure(quantities.MASS, 1e-9, 2e5, 5, zero=True)
FREQUENCY = Measure(quantities.FREQUENCY, 1e-3, 1e5, 30)
SPEED = Measure(quantities.SPEED, 10 / 60, 1e4, 50, zero=True)
SHEAR_MODULUS = Measure(quantities.MODULUS, 1e8, 3e11, 7.9e10)
YOUNGS_MODULUS = Measure(quantities.MODULUS, 2.5e8, 7.5e11, 2e11)
DENSITY = Measure(quantities.DENSITY, 500, 23_000, 7850)
STRENGTH = Measure(quantities.STRESS, 5e6, 7e9, 1.5e9)
STRENGTH_SHARE = Measure(quantities.SHARE, 0.05, 1, 0.45)
STRENGTH_EXPONENT = Measure(quantities.NUMBER, 1e-4, 1, 0.15, zero=True)
MASS_SHARE = Measure(quantities.SHARE, 0.01, 1, 1 / 3, zero=True)
DAMPING = Measure(quantities.SHARE, 1e-4, 1, 0.02, zero=True)
TOLERANCE = Measure(quantities.SHARE, 1e-3, 0.25, 0.03)
SEPARATION = Measure(quantities.NUMBER, 1, 100, 15)
SAFETY_FACTOR = Measure(quantities.NUMBER, 1, 20, 1.5)
LEAVES = Measure(quantities.NUMBER, 1, 50, 3, zero=True, whole=True)
HARMONICS = Measure(quantities.NUMBER, 1, 30, 13, whole=True)
CYCLES = Measure(quantities.NUMBER, 0.01, 100, 1)
INDEX = Measure(quantities.NUMBER, 3, 20, 8)
ANY_INDEX = Measure(quantities.NUMBER, 1.1, 200, 8)
SPRINGS = Measure(quantities.NUMBER, 1, 1000, 4, whole=True)
MOTION_RATIO = Measure(quantities.NUMBER, 0.02, 10, 0.7)
SAG_SHARE = Measure(quantities.PERCENTAGE, 0.01, 1, 0.3)
ISOLATION = Measure(quantities.PERCENTAGE, 0.05, 0.999, 0.9)
TEMPERATURE = Measure(quantities.TEMPERATURE, 73.15, 973.15, 350)
MODULUS_SLOPE = Measure(quantities.SHARE, 1e-6, 1e-3, 3e-4, zero=True)
LIFE = Measure(quantities.LIFE, 1, 1e10, 1e6)
FATIGUE_SHARE = Measure(quantities.SHARE, 0.05, 0.67, 0.35)
LENGTH_OR_NONE = Measure(quantities.LENGTH, 2e-5, 10.0, 0.02, zero=True)
SHIM = Measure(quantities.LENGTH, -1.0, 1.0, 0.002)
"""A step under a spring, which may also be down."""
RADIUS = Measure(quantities.LENGTH, 5e-6, 3.0, 0.005)
MOMENT = Measure(quantities.MOMENT, 1e-9, 1e6, 1, zero=True)
ANGLE = Measure(quantities.ANGLE, radians(0.01), radians(360_000), 1.5, zero=True)
LEAN = Measure(quantities.ANGLE, radians(0.01), radians(80), 0.3, zero=True)
INERTIA = Measure(quantities.INERTIA, 1e-15, 1e5, 1e-3)
