"""The inputs. Any few that suffice may be given."""

from calculators import variables as v
from calculators.catalog.load_and_rate import _variables as own
from calculators.forms import groups
from calculators.forms.fields import Choice, Value, Way
from calculators.units import measures

_POINTS = "force_1 length_1 force_2 length_2"
_FITTING = "travel free_length solid_length shim"
_LEVER = f"motion_ratio tyre_rate {groups.TRAVELS}"
_CUTTING = "counted active_coils total_coils end_type new_active_coils new_rate"


class Form(groups.LinkageInputs, groups.CountInputs):
    given = Way(
        "I am working with",
        {
            "heights": ("Loads at heights", f"{_POINTS} {_FITTING} piston_diameter"),
            "deflection": ("A load and its deflection", f"force deflection {_LEVER}"),
            "cutting": ("Coils to cut off", _CUTTING),
        },
        "Fill in what you have, and leave the rest.",
    )
    spring_type = Choice(
        "Kind of spring",
        {"compression": "Compression", "extension": "Extension"},
        "An extension spring grows under load.",
    )
    initial_tension = Value(
        v.INITIAL_TENSION, measures.FORCE, "At which the coils part, if you know it.", optional=True
    )
    travel = Value(
        v.TRAVEL, measures.LENGTH, "The lift or stroke from point 1 to 2.", optional=True
    )
    piston_diameter = Value(
        own.PISTON_DIAMETER,
        measures.DIAMETER,
        "Of a valve’s seat, for its pressure.",
        optional=True,
    )
    rate = groups.rate("Of one spring, if you know it.", optional=True)
    force = Value(v.FORCE, measures.FORCE, "On all the springs together.", optional=True)
    deflection = Value(v.DEFLECTION, measures.LENGTH, "How far that moves them.", optional=True)
    free_length = groups.free_length(optional=True)
    force_1 = Value(v.FORCES[0], measures.FORCE, "For a valve, the seat load.", optional=True)
    length_1 = Value(v.LENGTHS[0], measures.LENGTH, "The installed height.", optional=True)
    force_2 = Value(v.FORCES[1], measures.FORCE, "For a valve, the open load.", optional=True)
    length_2 = Value(
        v.LENGTHS[1], measures.LENGTH, "The installed height less the lift.", optional=True
    )
    solid_length = Value(v.SOLID_LENGTH, measures.LENGTH, "The coil bind height.", optional=True)
    shim = Value(v.SHIM, measures.SHIM, "To add under it. Minus takes one out.", optional=True)
    active_coils = groups.active_coils(True, "The coils that flex, before the cut.")
    total_coils = groups.total_coils(optional=True)
    new_active_coils = Value(
        own.NEW_COILS, measures.COILS, "Those left after the cut.", optional=True
    )
    new_rate = Value(own.NEW_RATE, measures.RATE, "Or the rate to cut it to.", optional=True)

    sections = {
        "Spring": f"given spring_type rate initial_tension {_POINTS} {_FITTING} force "
        f"deflection {_CUTTING}",
    }
    folded = f"springs stacked_rate motion_ratio {groups.TRAVELS} tyre_rate piston_diameter"
    only = groups.ENDS_WITH_A_TOTAL | {
        "initial_tension": {"spring_type": ("extension",)},
        "solid_length": {"spring_type": ("compression",)},
        "shim": {"spring_type": ("compression",)},
    }
