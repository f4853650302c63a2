"""The members of the API's replies, as JSON Schema."""

from typing import Any

Schema = dict[str, Any]
TEXT: Schema = {"type": "string"}
_STATUS: Schema = {"enum": ["pass", "warn", "fail"]}


def _number(description: str, nullable: bool = False) -> Schema:
    return {"type": ["number", "null"] if nullable else "number", "description": description}


def _whole(description: str) -> Schema:
    return {"type": "integer", "description": description}


def _flag(description: str) -> Schema:
    return {"type": "boolean", "description": description}


def _record(description: str, optional: str = "", **members: Schema) -> Schema:
    required = [name for name in members if name not in optional.split()]
    return {
        "type": "object",
        "description": description,
        "required": required,
        "properties": members,
    }


def _list(of: Schema) -> Schema:
    return {"type": "array", "items": of}


def _map(description: str, of: Schema) -> Schema:
    return {"type": "object", "description": description, "additionalProperties": of}


_LENGTH = _number("m")
_FORCE = _number("N")
_RATE = _number("N/m")
_FREQUENCY = _number("Hz")
_STRESS = _number("Pa")
_COILS = _number("Turns")
_RPM = _number("rpm")

ANSWER = _record(
    "Values are unrounded and in SI. Each calculator's own schema has its further members.",
    calculator=TEXT,
    results=_map(
        "By name, with the main one first.",
        _record("A result.", value=_number("In the unit."), unit=TEXT),
    ),
    checks=_list(
        _record(
            "A check.",
            name=TEXT,
            status=_STATUS,
            message=TEXT,
            made=_flag("False for a check that lacked data."),
            advice=_flag("True for a warning that holds at any duty, and colours no verdict."),
        )
    ),
    notes=_list(TEXT),
    verdict=_record(
        "The page's headline.", status={"enum": ["pass", "warn", "fail", "neutral"]}, text=TEXT
    ),
)
ERRORS = _record("A refusal.", errors=_map("The reasons, by parameter.", _list(TEXT)))

SOLVING = {
    "solved": _record(
        "The value found for `vary`. A sweep has none.",
        name=TEXT,
        value=_number("In the unit."),
        unit=TEXT,
        others=_list(_number("A further solution.")),
    ),
    "series": _record(
        "One result over a range of the input `vary`.",
        result=TEXT,
        values=_list(_number("The input.")),
        results=_list(_number("The result at each value.")),
        statuses=_list(_STATUS),
    ),
}

FURTHER: dict[str, dict[str, Schema]] = {
    "rate-solver": {
        "wire_sizes": _list(
            _record("A usual wire near the one found.", wire_diameter=_LENGTH, rate=_RATE)
        ),
        "rounded": _record(
            "The coils found, to a quarter turn.",
            active_coils=_COILS,
            total_coils=_COILS,
            rate=_RATE,
        ),
        "nearest_materials": _list(
            _record("A preset near the modulus found.", material=TEXT, shear_modulus=_number("Pa"))
        ),
    },
    "modes": {
        "modes": _list(_record("A mode, lowest first.", frequency=_FREQUENCY, kind=TEXT)),
        "buckled": _flag("If so, it has no modes."),
        "crossings": _list(
            _record(
                "A speed at which a harmonic meets a mode.",
                harmonic=_whole("From 1."),
                mode=_whole("From 1."),
                frequency=_FREQUENCY,
                speed_rpm=_RPM,
            )
        ),
    },
    "machine-mounts": {
        "modes": _list(
            _record("A mode, lowest first, if it stands.", frequency=_FREQUENCY, kind=TEXT)
        ),
        "mounts": _list(
            _record(
                "A mount under the level machine. One that would have to pull has a negative load.",
                x=_number("m, to the right of the mounts' middle."),
                y=_number("m, behind it."),
                load=_FORCE,
                sag=_LENGTH,
                rate=_number("N/m for equal sags, or null if one would pull.", nullable=True),
            )
        ),
    },
    "surge-response": {
        "formal": _flag("Whether float, clash or lift-off makes the forces only formal."),
        "cycle": _record(
            "One cycle at the running speed.",
            angle=_list(_number("rad")),
            lift=_list(_LENGTH),
            acceleration=_list(_number("m/s²")),
            static_force=_list(_FORCE),
            seat_force=_list(_FORCE),
            retainer_force=_list(_FORCE),
            contact_force=_list(_number("N, or null while there is no lift.", nullable=True)),
        ),
        "sweep": _record(
            "The extremes of a cycle at each speed.",
            optional="peak_stress",
            speed_rpm=_list(_RPM),
            force_max=_list(_FORCE),
            force_min=_list(_FORCE),
            contact_force_min=_list(_FORCE),
            formal=_list(_flag("As `formal`, at that speed.")),
            peak_stress=_list(_STRESS),
        ),
        "table": _record(
            "How the lift table was read.",
            rows=_whole("How many."),
            column=_whole("That of the lift, from 1."),
            unit=TEXT,
            peak_lift=_LENGTH,
            duration=_number("rad"),
            misfit=_number("m, between the rows and the smoothed lift."),
            harmonics=_whole("How many the smoothing keeps."),
        ),
    },
    "shaped-spring": {
        "curve": _list(
            _record(
                "A point between free and solid.",
                deflection=_LENGTH,
                length=_LENGTH,
                force=_FORCE,
                stress=_STRESS,
                active_coils=_COILS,
                rate=_number("N/m, or null at solid.", nullable=True),
                surge_frequency=_number("Hz, or null if there is none.", nullable=True),
                trusted=_flag("False where too few coils are active for the model."),
            )
        ),
    },
    "design-search": {
        "designs": _list(
            _record(
                "A spring that fits, best first. It has the dimensions of its kind.",
                optional="active_coils free_length solid_length body_coils body_length "
                "hook_length initial_tension leg_angle rate angular_rate",
                material=TEXT,
                wire_diameter=_LENGTH,
                mean_diameter=_LENGTH,
                active_coils=_COILS,
                free_length=_LENGTH,
                solid_length=_LENGTH,
                body_coils=_COILS,
                body_length=_LENGTH,
                hook_length=_LENGTH,
                initial_tension=_FORCE,
                leg_angle=_number("rad, between the legs at rest."),
                rate=_number("N/m"),
                angular_rate=_number("N·m/rad"),
                spring_mass=_number("kg"),
                link=TEXT,
                order=TEXT,
                leeway=_record(
                    "How far a stock part may differ, in its rate or in its length.",
                    lowest_rate=_number("N/m, or N·m/rad."),
                    highest_rate=_number("N/m, or N·m/rad."),
                    shortest=_LENGTH,
                    longest=_LENGTH,
                ),
            )
        ),
        "remedies": _list(
            _map("New values with which a spring fits, by input.", _number("In SI."))
        ),
        "alternatives": _list(_map("Other choices with which a spring fits, by input.", TEXT)),
    },
}
"""By calculator. Each is there only if the inputs give it."""
