"""The three steps of every verdict. The method page explains them."""

from typing import Literal, NamedTuple

from calculators.physics._rules.elementwise import choose, negated

Status = Literal["pass", "warn", "fail"]
_MILDEST_FIRST: tuple[Status, ...] = ("pass", "warn", "fail")


class Margin(NamedTuple):
    """The safety that a spring should have."""

    factor: float = 1
    required: bool = False
    """Whether a spring fails without it. If not, it is only the usual one."""


def status(has_margin: bool, works: bool, required: bool = False) -> Status:
    """`works` is whether any accepted rule allows it. `required` is for a margin that is no option.

    >>> status(has_margin=False, works=True)
    'warn'
    """
    without_margin = choose(works & negated(required), "warn", "fail")
    found: Status = choose(has_margin, "pass", without_margin)
    return found


def worst(*statuses: Status) -> Status:
    """For one spring only."""
    return max(statuses, key=_MILDEST_FIRST.index)
