"""The sheet that a maker can quote from."""

from calculators import variables as v
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Demands
from calculators._inputs.wire import Wire
from calculators.catalog.compression_spring import _drawing
from calculators.catalog.compression_spring._analysis import Analysis
from calculators.catalog.compression_spring._tolerances import Tolerances
from calculators.forms.groups import END_TYPES, GUIDES
from calculators.report import Report, Sheet
from calculators.units.formatting import show_in
from calculators.variables import Known


def sheet(
    report: Report,
    given: Coil,
    wire: Wire,
    demands: Demands,
    spring: Analysis,
    tolerances: Tolerances | None,
) -> Sheet:
    def size(value: Known, tolerance: Known | None = None) -> str:
        unit = value.variable.quantity.own[report.system]
        text = show_in(value, unit, 4)
        return f"{text} ± {show_in(tolerance, unit, 2)}" if tolerance else text

    shape = spring.shape
    solid = spring.solid
    d = given.need("wire_diameter")
    L0 = given.need("free_length")
    outer = size(shape.outer, tolerances.diameter if tolerances else None)
    free = size(L0, tolerances.free_length if tolerances else None)
    forces = tolerances.forces if tolerances else {}
    loaded = [point for point in spring.points if point.force]
    Sut = wire.get(v.TENSILE_STRENGTH)
    cycles = len(spring.points) == 2 and spring.working
    life = "Unlimited"
    if demands.fatigue_method == "material":
        life = f"{demands.design_life:,.0f} cycles"
    loads = []
    for at in loaded:
        where = f"at {size(at.length)}" if spring.reaches(at) else "past solid"
        loads.append((f"Force {where}", size(at.force, forces.get(at.name))))
    parts = {
        "Wire": [
            ("Material", wire.name),
            ("Wire diameter", size(d)),
            ("Tensile strength assumed", report.text(Sut) if Sut else "Not known"),
        ],
        "Coil": [
            ("Outer diameter", outer),
            ("Inner diameter, for reference", size(shape.bore)),
            ("Free length", free),
            ("Total coils", size(shape.total_coils)),
            ("Active coils", size(v.ACTIVE_COILS(spring.active_coils))),
            ("Ends", END_TYPES[given.end_type]),
            ("Hand of winding", "Either"),
        ],
        "Loads": [
            *loads,
            ("Rate, for reference", size(shape.rate)),
            ("Solid length, nominal", size(solid.length)),
            (
                "Tolerances",
                f"Grade {tolerances.grade}, after EN 15800" if tolerances else "To be agreed",
            ),
        ],
        "Treatment and service": [
            ("Set removed", "Yes" if demands.set_removed else "No"),
            ("Shot-peened", "Yes" if demands.shot_peened else "No"),
            ("Finish", "To be agreed"),
            ("Life", life if cycles else "Static"),
            ("Temperature", size(wire.temperature) if wire.temperature else "Room temperature"),
            ("Guide", GUIDES[demands.guide]),
        ],
    }
    lengths = {
        f"{size(at.length)} at {size(at.force)}": float(at.length)
        for at in loaded
        if at.length > solid.length
    }
    lengths |= {f"{size(solid.length)} solid": solid.length, f"{free} free": L0}
    drawing = _drawing.draw(
        d,
        spring.mean_diameter,
        spring.active_coils,
        shape.total_coils,
        given.end_type,
        lengths,
        f"Ø {outer}",
        f"Ø {size(d)}",
    )
    note = "Forces are at room temperature."
    if wire.temperature:
        note = "Forces are at the service temperature."
    if tolerances and loaded:
        note += " To meet them, the maker may need to adjust the free length or the coil count."
    return Sheet("Compression spring: request for a quotation", drawing, parts, note)
