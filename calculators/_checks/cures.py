"""What mends a compression spring. That depends on whether its force or its length is held.

Thicker wire lowers the stress under a force, but raises it at a length. A longer spring gains room
under a force, but none at a length.
"""

from typing import NamedTuple

from calculators._inputs.duty import Points
from calculators.variables import Known


class Cures(NamedTuple):
    """The first three are lists of means, for the end of a sentence."""

    strength: str
    fatigue: str
    room: str
    strength_inputs: str
    room_inputs: str
    """Those that mend each check, beside the load."""
    holds_the_length: bool = False


UNDER_A_FORCE = Cures(
    strength="thicker or stronger wire, a narrower coil or less force",
    fatigue="thicker wire or a smaller change of force",
    room="a longer spring, fewer coils or a shorter stroke",
    strength_inputs="wire_diameter coil_diameter",
    room_inputs="free_length active_coils total_coils",
)
AT_A_LENGTH = Cures(
    strength="stronger wire, a wider coil, more coils or less deflection",
    fatigue="more coils or a shorter stroke",
    room="a longer working length or fewer coils",
    strength_inputs="coil_diameter wire_diameter active_coils total_coils",
    room_inputs="active_coils total_coils wire_diameter",
    holds_the_length=True,
)


def is_at_a_length(work: Points, working_force: Known | None) -> bool:
    """Whether the point with this force was given by its length."""
    if working_force is None:
        return False
    return all(working_force is not force for force, _ in work.each)


def for_one_spring(work: Points, working_force: Known | None) -> Cures:
    return AT_A_LENGTH if is_at_a_length(work, working_force) else UNDER_A_FORCE
