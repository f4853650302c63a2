"""An anti-roll bar: a straight middle in two bushes, with an arm bent off each end.

B is the middle's length and s the span between the bushes. An arm has the true length C, and
reaches A square to the middle. All are in m. Equal and opposite forces F act on the two ends.
"""

from calculators.physics.arithmetic import sqrt


def splay(C: float, A: float) -> float:
    """o: how far an arm's end lies beyond the middle's end, along the axis.

    Example: √(500² − 300²) = 400 mm:

    >>> round(splay(0.5, 0.3), 6)
    0.4
    """
    return sqrt(C**2 - A**2)


def overhang(o: float, B: float, s: float) -> float:
    """e: how far an arm's end lies beyond its bush, along the axis.

    Example: 100 + (900 − 800)/2 = 150 mm:

    >>> round(overhang(0.1, 0.9, 0.8), 6)
    0.15
    """
    return o + (B - s) / 2


def bending_length(C: float, o: float, e: float, s: float) -> float:
    """That of a cantilever which gives as much as one arm and half the middle do by bending.

    By Castigliano: along the middle, the moment grows from F o at a corner to F e at a bush, and
    falls to 0 midway. For square arms with bushes at the corners it is C, as in Puhn's formula.

    Example: (200³ + 100³ + 100² × 600/2)^⅓ = 228.9 mm:

    >>> round(bending_length(0.2, 0, 0.1, 0.6), 4)
    0.2289
    """
    length: float = (C**3 + e**3 - o**3 + e**2 * s / 2) ** (1 / 3)
    return length


def rate(twisting: float, bending: float) -> float:
    """The force on each link, for each unit that one end moves against the other.

    The middle's twist and the bending of both halves give in line.

    Example: 1/40 + 2/80 = 1/20:

    >>> round(rate(40, 80), 6)
    20.0
    """
    return 1 / (1 / twisting + 2 / bending)


def rate_in_roll(k: float) -> float:
    """At each end, when one rises as far as the other falls.

    >>> rate_in_roll(20)
    40
    """
    return 2 * k


def lever_at_a_bush(A: float, e: float) -> float:
    """The arm of a pure torque that stresses it as much as twist and bending do, by von Mises.

    Example: √(400² + 4 × 259.8²/3) = 500 mm:

    >>> round(lever_at_a_bush(0.4, 0.2598), 3)
    0.5
    """
    return sqrt(A**2 + 4 * e**2 / 3)


def lever_at_a_root(C: float) -> float:
    """The same for an arm's root, which only bends.

    Example: 2 × 300/√3 = 346.4 mm:

    >>> round(lever_at_a_root(0.3), 4)
    0.3464
    """
    return sqrt(4 * C**2 / 3)
