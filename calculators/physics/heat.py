"""The moduli away from room temperature. Temperatures are in kelvins."""

ROOM = 293.15


def modulus_at(modulus: float, slope: float, rise: float) -> float:
    """A modulus at `rise` above room temperature. It falls by the share `slope` for each kelvin.

    The straight line is our own choice.

    Example: 80 × (1 − 0.025) = 78:

    >>> modulus_at(80, 0.00025, 100)
    78.0
    """
    return modulus * (1 - slope * rise)
