"""Force, deflection and energy of a linear spring of rate k, in N/m.

F is a force in N. x is a deflection, L a length and L0 the free length, in m.
"""

from math import pi


def force(k: float, x: float) -> float:
    """F = k x.

    Example: 2000 × 0.01 = 20 N:

    >>> force(2000, 0.01)
    20.0
    """
    return k * x


def force_at_length(k: float, L0: float, L: float) -> float:
    """Of a compression spring.

    Example: 2000 × (0.05 − 0.04) = 20 N:

    >>> round(force_at_length(2000, 0.05, 0.04), 6)
    20.0
    """
    return force(k, L0 - L)


def deflection(F: float, k: float) -> float:
    """x = F/k.

    Example: 20/2000 = 0.01 m:

    >>> deflection(20, 2000)
    0.01
    """
    return F / k


def rate_between(F1: float, L1: float, F2: float, L2: float) -> float:
    """The rate of a compression spring that pushes with F1 at the length L1, and F2 at L2.

    Example: (250 − 100)/(1.75 − 1.25) = 300:

    >>> rate_between(100, 1.75, 250, 1.25)
    300.0
    """
    return (F2 - F1) / (L1 - L2)


def rate_over(F: float, F0: float, x: float) -> float:
    """The rate at which the force rises from F0 to F over the travel x.

    Example: (50 − 30)/0.01 = 2000 N/m:

    >>> rate_over(50, 30, 0.01)
    2000.0
    """
    return (F - F0) / x


def force_before(F: float, k: float, x: float) -> float:
    """The force a travel x short of where it is F.

    Example: 50 − 2000 × 0.01 = 30 N:

    >>> force_before(50, 2000, 0.01)
    30.0
    """
    return F - force(k, x)


def pressure(F: float, diameter: float) -> float:
    """On a round piston, in Pa.

    Example: 100 N/(100 π mm²) = 1/π MPa:

    >>> round(pressure(100, 0.020))
    318310
    """
    return 4 * F / (pi * diameter**2)


def rate_from_free(F: float, L0: float, L: float) -> float:
    """The rate from one force F at the length L.

    Example: 20/(0.05 − 0.04) = 2000 N/m:

    >>> round(rate_from_free(20, 0.05, 0.04), 6)
    2000.0
    """
    return F / (L0 - L)


def energy(k: float, x: float) -> float:
    """½ k x², in J.

    Example: 2000 × 0.25/2 = 250:

    >>> energy(2000, 0.5)
    250.0
    """
    return k * x**2 / 2


def extension(F: float, Fi: float, k: float) -> float:
    """The deflection of an extension spring, for a force F of at least its initial tension Fi.

    Example: (25 − 5)/2000 = 0.01 m:

    >>> extension(25, 5, 2000)
    0.01
    """
    return deflection(F - Fi, k)


def extension_energy(Fi: float, k: float, x: float) -> float:
    """Fi x + ½ k x²: the work done in stretching an extension spring.

    Example: 10 × 0.5 + 2000 × 0.25/2 = 255 J:

    >>> extension_energy(10, 2000, 0.5)
    255.0
    """
    return Fi * x + energy(k, x)


def with_shim(F: float, k: float, t: float) -> float:
    """The force between the same two seats, once a shim of the thickness t lies under the spring.

    Example: 140 lbf + 400 lbf/in × 0.06 in = 164 lbf:

    >>> with_shim(140, 400, 0.06)
    164.0
    """
    return F + k * t
