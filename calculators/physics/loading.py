"""Force, deflection and energy of a linear spring of rate k."""


def force(k: float, x: float) -> float:
    return k * x


def force_at_length(k: float, L0: float, L: float) -> float:
    return force(k, L0 - L)


def deflection(F: float, k: float) -> float:
    return F / k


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
