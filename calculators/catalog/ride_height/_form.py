"""The inputs. Any few that answer something may be given."""

from dataclasses import replace

from calculators import variables as v
from calculators.catalog.ride_height import _variables as own
from calculators.forms import groups
from calculators.forms.fields import Value, Way
from calculators.report import Offer
from calculators.units import measures

_PRELOAD = replace(measures.SHIM, typical=0.01)
_CUT = replace(measures.COILS, low=0.01, typical=1)
_SAG = replace(measures.LENGTH_OR_NONE, typical=0.05)

_TARGETS = "target_sag target_share"
_FORK = f"rate springs wheel_travel sag unladen_sag {_TARGETS} target_unladen_sag"
_LEVERED = f"rate springs motion_ratio {groups.TRAVELS}"
_LOADED = f"{_LEVERED} force preload_length sag"
_CUTTING = "active_coils loaded_pitch lower_by coils_cut"


class Form(groups.LeverInputs):
    given = Way(
        "I want to",
        {
            "fork": ("Set a fork’s sag", _FORK),
            "shock": ("Set a shock’s sag", f"{_FORK} {_LEVERED}"),
            "load": ("Work from the load", f"{_LOADED} unladen_force {_TARGETS}"),
            "change": ("Try a shim or a rate", f"{_LOADED} shim new_rate"),
            "cut": ("Cut the spring", f"{_LEVERED} sag {_CUTTING}"),
        },
        "Fill in what you have, and leave the rest.",
        several=("several", "Use all the inputs"),
    )
    rate = groups.rate("Of one spring, if you know it.", optional=True)
    wheel_travel = Value(
        v.WHEEL_TRAVEL, measures.LENGTH, "From topped out to bottomed.", optional=True
    )
    force = Value(
        own.LOAD, measures.WORKING_FORCE, "At this wheel. You can type kg.", optional=True
    )
    unladen_force = Value(own.UNLADEN_LOAD, measures.FORCE, "Without the rider.", optional=True)
    preload_length = Value(
        own.PRELOAD, _PRELOAD, "Free length less fitted length, topped out.", optional=True
    )
    sag = Value(own.SAG, _SAG, "At the wheel, with rider or load.", optional=True)
    unladen_sag = Value(own.UNLADEN_SAG, _SAG, "Under its own weight.", optional=True)
    target_sag = Value(own.TARGET, measures.LENGTH, "Often 30 % of the travel.", optional=True)
    target_share = Value(
        own.TARGET_SHARE, measures.SAG_SHARE, "Or as a share, such as 30 %.", optional=True
    )
    target_unladen_sag = Value(
        own.UNLADEN_TARGET, _SAG, "It tells if the rate suits.", optional=True
    )
    shim = Value(v.SHIM, measures.SHIM, "On each spring. Minus takes one out.", optional=True)
    new_rate = Value(own.NEW_RATE, measures.RATE, "At the same preload.", optional=True)
    active_coils = groups.active_coils(True, "Before the cut, for the new rate.")
    loaded_pitch = Value(
        own.LOADED_PITCH, measures.LENGTH, "Coil to coil, as the car stands.", optional=True
    )
    lower_by = Value(own.LOWER_BY, measures.LENGTH, "At the wheel.", optional=True)
    coils_cut = Value(own.COILS_CUT, _CUT, "Or give this, for the drop.", optional=True)

    sections = {
        "Suspension": "given rate springs wheel_travel spring_travel motion_ratio",
        "As it stands": "force preload_length sag unladen_sag active_coils loaded_pitch",
        "Target": f"{_TARGETS} target_unladen_sag",
        "Change": "shim new_rate lower_by coils_cut",
    }
    folded = "spring_angle unladen_force"
    out_of_place = {"target_share": {"given": ("fork",)}}

    def clean(self) -> None:
        super().clean()
        text = self.text("target_sag")
        if "target_sag" in self.errors and text.endswith("%"):
            del self.errors["target_sag"]
            moved = Offer(
                "Take it as a share of the travel", {"target_sag": "", "target_share": text}
            )
            self.refuse("target_sag", "This input takes a length.", [moved])
