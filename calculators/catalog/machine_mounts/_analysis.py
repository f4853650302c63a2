"""From the inputs to the report: the loads, the mount, the stance and then the modes."""

from typing import NamedTuple

from calculators import variables as v
from calculators._checks import isolation
from calculators._checks.isolation import Drive
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Demands
from calculators._inputs.spring import as_force
from calculators.catalog.machine_mounts import (
    _buying,
    _coil,
    _drawing,
    _loads,
    _machine,
    _motion,
    _running,
    _spectrum,
    _standing,
)
from calculators.catalog.machine_mounts import _variables as own
from calculators.catalog.machine_mounts._form import Form
from calculators.catalog.machine_mounts._loads import Loads
from calculators.catalog.machine_mounts._machine import Box
from calculators.physics._mounts import Machine, Mount
from calculators.physics._rules.mounts import Stance
from calculators.report import Missing, Report
from calculators.variables import Known

_LEFT_OUT = (
    "The machine and the floor are taken as rigid. Pipes, ducts and cables are left out, and so "
    "is rubber’s stiffening under vibration. Each can spoil the isolation."
)
_NO_SIDE_RATE = (
    "The side rate is taken to equal the rate. It decides the swaying and twisting, so check it "
    "with the mount’s own."
)
_MISHAPS = {
    Stance.LIFTS: "A mount lifts off",
    Stance.FALLS: "It falls over",
    Stance.BUCKLES: "It falls over",
}
_EFFORT = 1
"""Of the six modes, on top of a closed form's."""


class _Seated(NamedTuple):
    """The mount under its load."""

    mount: Mount
    rate: Known
    side_rate: Known
    sag: Known
    largest_sag: Known | None
    body: _coil.Body | None
    is_chosen: bool
    """Whether the visitor gave it."""


def calculate(form: Form, report: Report) -> None:
    box = form.hand_over(Box)
    drive = form.hand_over(Drive)
    machine = _machine.rigid_body(report, box)
    loads = _loads.find(report, box, machine)
    wanted = _running.needs(report, box, drive)
    seated = _seat(form, report, machine, loads, wanted.rate)
    mount = seated.mount

    is_solid = bool(seated.body and seated.body.is_solid_under(loads.largest))
    stance = _standing.judge(report, machine, mount, loads, seated.is_chosen, is_solid)
    report.draw(_drawing.machine, box, machine, mount, loads.each)
    report.data["modes"] = []
    if not seated.is_chosen:
        report.give(seated.rate)
    if stance.stands and not is_solid:
        _run(report, box, machine, seated, drive, wanted)
        _loads.note_the_lean(report, machine, mount, loads)
    else:
        report.headline = ("On these mounts", _MISHAPS.get(stance, "It sits solid"))
        report.beside = loads.largest
    if stance.stands and not seated.is_chosen:
        report.headline = _buying.headline(report, machine, loads, seated.rate)
        report.is_worded = True
        report.beside = seated.largest_sag or seated.sag

    report.give(loads.largest, seated.sag, seated.largest_sag)
    if seated.is_chosen:
        report.give(seated.rate)
    report.give(seated.side_rate, wanted.rate)
    _loads.give_each(report, machine, loads, seated.rate, seated.sag)
    if seated.body:
        _coil.judge(report, seated.body, form.hand_over(Demands), loads.largest)
    report.notes.append(_LEFT_OUT)
    report.carried = _carried(report, machine, loads, seated.rate)


def _seat(
    form: Form, report: Report, machine: Machine, loads: Loads, isolating: Known | None
) -> _Seated:
    given = form.hand_over(Coil)
    typed = form.optional("rate")
    ks = form.optional("side_rate")
    body = None
    if given.is_described:
        body = _coil.find(report, given, form.wire.in_service(report), typed)
        k = body.coils.rate
    elif typed:
        k = own.RATE(typed)
    elif ks:
        raise Missing("rate", "Enter the mount’s rate, or its dimensions.")
    elif isolating:
        k = _buying.rate(report, machine, form.known("operating_frequency"), isolating)
    else:
        raise Missing("operating_frequency", "Enter the running speed, or choose a mount.")

    sag, largest_sag = _loads.sags(report, loads, k)
    length = own.LOADED_LENGTH(0)
    if body:
        length = _coil.loaded_length(report, body, loads.mean, sag)
        ks = ks or _coil.side_rate(report, body, loads.mean, length)
    if ks is None:
        ks = own.SIDE_RATE(k)
        report.notes.append(_NO_SIDE_RATE)
    return _Seated(Mount(k, ks, length), k, ks, sag, largest_sag, body, bool(body or typed))


def _run(
    report: Report,
    box: Box,
    machine: Machine,
    seated: _Seated,
    drive: Drive,
    wanted: _running.Needs,
) -> None:
    """For a machine that stands."""
    report.effort += _EFFORT
    mount = seated.mount
    speed = drive.operating_frequency
    f = _running.bounce(report, box, seated.rate)
    held_back = _running.isolate(report, drive, wanted, f)
    report.give(f)
    modes = _running.modes(report, machine, mount)
    shown = modes[-1]
    if speed is None:
        _running.ask_for_the_speed(report, modes)
        report.beside = next(each for each in report.results if each.variable is own.HIGHEST)
    else:
        shown = _running.nearest(modes, speed)
        report.beside = own.NEAREST[shown.kind](shown.frequency)
        report.give(report.beside)
        _running.judge_rocking(report, machine, mount, modes, speed, seated.is_chosen)
        if seated.body:
            isolation.surge(report, seated.rate, seated.body.active_mass, speed)
    if held_back is not None and held_back <= 0:
        report.headline = (v.ISOLATION.label, "None")
    report.draw(_spectrum.against_the_speed, modes, speed)
    report.draw(_motion.shapes, box, machine, modes, modes.index(shown))


def _carried(report: Report, machine: Machine, loads: Loads, k: Known) -> dict[str, str]:
    """Another page shares the force out equally, and must see the largest load on each spring."""
    return {
        "purpose": "isolate",
        "springs": str(machine.springs),
        **(report.carried or {}),
        **as_force(report.system, machine.springs * loads.largest),
        **_buying.room_for_a_coil(report, loads, k),
    }
