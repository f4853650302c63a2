"""Force, deflection and energy of a linear spring of rate k."""

from math import pi


def force(k: float, x: float) -> float:
    return k * x


def force_at_length(k: float, L0: float, L: float) -> float:
    return force(k, L0 - L)


def deflection(F: float, k: float) -> float:
    return F / k


def rate_between(F1: float, L1: float, F2: float, L2: float) -> float:
    """The rate of a compression spring that pushes with F1 at the length L1, and F2 at L2.

    >>> rate_between(100, 1.75, 250, 1.25)
    300.0
    """
    return (F2 - F1) / (L1 - L2)


def rate_over(F: float, F0: float, x: float) -> float:
    """The rate at which the force rises from F0 to F over the travel x."""
    return (F - F0) / x


def force_before(F: float, k: float, x: float) -> float:
    """The force a travel x short of where it is F."""
    return F - force(k, x)


def pressure(F: float, diameter: float) -> float:
    return 4 * F / (pi * diameter**2)


def rate_from_free(F: float, L0: float, L: float) -> float:
    return F / (L0 - L)


def energy(k: float, x: float) -> float:
    """½ k x².

    >>> energy(2000, 0.5)
    250.0
    """
    return k * x**2 / 2


def extension(F: float, Fi: float, k: float) -> float:
    """The deflection of an extension spring, for a force F of at least its initial tension Fi."""
    return deflection(F - Fi, k)


def extension_energy(Fi: float, k: float, x: float) -> float:
    """Fi x + ½ k x²: the work done in stretching an extension spring."""
    return Fi * x + energy(k, x)
