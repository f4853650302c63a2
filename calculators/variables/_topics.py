"""The heading of the working under which each step stands: the check that it serves."""

from types import ModuleType

from calculators.variables import (
    _coil,
    _extension,
    _leaf,
    _loads,
    _material,
    _strength,
    _tolerances,
    _torsion,
    _vibration,
)
from calculators.variables._kinds import Variable

FIRST = "The spring"


def _all(*things: object) -> list[Variable]:
    found = []
    for thing in things:
        if isinstance(thing, Variable):
            found.append(thing)
        elif isinstance(thing, tuple | ModuleType):
            found += _all(*(thing if isinstance(thing, tuple) else _own(thing)))
    return found


def _own(module: ModuleType) -> list[object]:
    return [value for value in vars(module).values() if not isinstance(value, ModuleType)]


# A later entry takes a variable from an earlier one.
_TOPICS = {
    FIRST: _all(_coil, _leaf, _material, _extension, _torsion),
    "Loads and lengths": _all(_loads, _torsion.MOMENTS, _torsion.ANGLES),
    "Static strength": _all(
        _strength,
        _loads.STRESSES,
        _material.TENSILE_STRENGTH,
        (_leaf.BENDING_STRESS, _leaf.ALLOWABLE_BENDING, _leaf.LEAF_COEFFICIENT),
        (_torsion.BENDING_STRESSES, _torsion.MAX_MOMENT),
        _extension.HOOK_STRENGTH,
    ),
    "Fatigue": _all(
        (_strength.IN_COILS, _strength.ULTIMATE_SHEAR, _torsion.IN_BENDING),
        (_extension.IN_BODY, _extension.IN_HOOK, _extension.IN_BEND),
        (_extension.LEAST_HOOK_BENDING, _extension.LEAST_HOOK_TORSION),
    ),
    "Buckling": _all(
        _strength.STABLE_LENGTH, _strength.BUCKLING_COEFFICIENT, _strength.BUCKLING_DEFLECTION
    ),
    "Frequency and separation": _all(
        _vibration, _torsion.FREE_RATE, _torsion.COIL_INERTIA, _torsion.TWIST_FREQUENCY
    ),
    "Isolation": _all(
        (_vibration.ISOLATION, _vibration.TRANSMISSIBILITY, _vibration.EXCITATION_RATIO),
        (_vibration.ATTENUATION, _vibration.DAMPED_ATTENUATION, _vibration.REQUIRED_RATIO),
        (_vibration.MOUNT_FREQUENCY, _vibration.MIN_OPERATING, _vibration.REQUIRED_SAG),
        (_vibration.REQUIRED_SYSTEM_RATE, _vibration.REQUIRED_RATE),
    ),
    "Initial tension": _all(_loads.INITIAL_TENSION, _extension.INITIAL_STRESS),
    "Arbor": _all(
        _torsion.BODY_TURNS,
        _torsion.LOADED_BORE,
        _torsion.LOADED_BODY_LENGTH,
        _torsion.ARBOR_CLEARANCE,
    ),
    "Tolerances": _all(_tolerances),
}
TOPICS = {variable: topic for topic, variables in _TOPICS.items() for variable in variables}
TOPICS[_loads.RATE] = FIRST
"""A variable that is not here stays with the step before it."""
