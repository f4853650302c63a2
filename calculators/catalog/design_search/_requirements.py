"""From the inputs to what the search looks for, with the faults that only show together."""

from dataclasses import fields
from typing import Any, TypeVar

from calculators import variables as v
from calculators._inputs import agreement
from calculators._inputs.duty import Demands
from calculators.catalog.design_search._form import ANGULAR_RATE, Form
from calculators.catalog.design_search._service import under
from calculators.catalog.torsion_spring import _variables as twist
from calculators.physics import loading
from calculators.physics._search.axial import Axial
from calculators.physics._search.compression import Compression
from calculators.physics._search.extension import Extension
from calculators.physics._search.torsion import Torsion
from calculators.physics._search.wanted import Wanted
from calculators.physics.stock import Stock
from calculators.report import InputError, Missing, Offer, Report
from calculators.units import measures
from calculators.units.measures import Measure
from calculators.variables import Known

_Kind = TypeVar("_Kind", bound=Wanted)


def requirements(form: Form, report: Report, demands: Demands, stock: Stock) -> Wanted:
    wanted: Wanted
    if form.chosen("spring_type") == "torsion":
        wanted = _filled(Torsion, form, is_static=demands.is_static)
        _check_angle(form, report, wanted)
    else:
        wanted = _axial(form, demands, stock)
        _check_points(form, report, wanted)
    for name in ("min_inner_diameter", "arbor_diameter"):
        if (form.optional(name) or 0) >= wanted.max_outer_diameter:
            raise InputError(name, "This must be less than the largest outer diameter.")
    if wanted.min_index > wanted.max_index:
        raise InputError("min_index", "This cannot be above the highest spring index.")
    return wanted


def _filled(kind: type[_Kind], form: Form, **usual: Any) -> _Kind:
    given = ((field.name, form.cleaned_data.get(field.name)) for field in fields(kind))
    return kind(**usual | {name: value for name, value in given if value is not None})


def _axial(form: Form, demands: Demands, stock: Stock) -> Axial:
    # The check would refuse the link to a longer spring.
    usual = {"stock": stock, "max_free_length": measures.LENGTH.high}
    if form.chosen("spring_type") == "extension":
        return _filled(Extension, form, is_static=demands.is_static, **usual)
    guided = form.chosen("guide") != "none"
    return under(demands, _filled(Compression, form, guided=guided, **usual))


def _check_points(form: Form, report: Report, wanted: Axial) -> None:
    if wanted.force_1 is None and wanted.travel:
        raise Missing("force_1", "Enter the force at the start of the stroke. It may be 0.")
    if wanted.force_1 is None and wanted.length_1:
        raise Missing("force_1", "Enter the force at its length. It may be 0.")
    if isinstance(wanted, Extension) and wanted.force_1 == 0 and (wanted.length_1 or wanted.travel):
        report.notes.append(
            "A stroke that starts at no force takes a spring without initial tension. Most stock "
            "springs have some, so give the force that you can accept there."
        )
    if wanted.stroke is None:
        return
    low, high = sorted((form.known("force_1"), form.known("force_2")))
    stroke = v.TRAVEL(wanted.stroke)
    name = "travel"
    source = "the two forces and the stroke"
    if wanted.length_1 and wanted.length_2:
        name = "length_2"
        source = "the two forces and their lengths"
        _check_direction(form, wanted, stroke)
        agreement.require(report, form.optional("travel"), stroke, "the two lengths")
    k = report.derive(v.RATE, loading.rate_over, high, low, stroke)
    _require_in_range(report, k, measures.RATE, name, "the two forces")
    agreement.require(report, form.optional("rate"), k, source)
    report.notes.append(f"{source.capitalize()} ask for a rate of {report.text(k)}.")


def _check_direction(form: Form, wanted: Axial, stroke: float) -> None:
    if wanted.force_1 == wanted.force_2:
        raise InputError(
            "force_2", "A spring’s force changes with its length. Give two that differ."
        )
    if not stroke:
        raise InputError("length_2", "Two different forces need two different lengths.")
    if stroke > 0:
        return
    swapped = {"length_1": form.text("length_2"), "length_2": form.text("length_1")}
    if isinstance(wanted, Extension):
        message = "An extension spring is longer under the larger force, and here it is shorter."
        other = Offer("It is a compression spring", {"spring_type": "compression"})
    else:
        message = "A compression spring is shorter under the larger force, and here it is longer."
        other = Offer("It is an extension spring", {"spring_type": "extension"})
    raise InputError("length_2", message, [Offer("Swap the two lengths", swapped), other])


def _check_angle(form: Form, report: Report, wanted: Torsion) -> None:
    if (wanted.moment_1 or 0) > wanted.moment_2:
        raise InputError("moment_1", "The least moment cannot be above the working one.")
    if wanted.angle_2 is None:
        return
    k = twist.ANGULAR_RATE(wanted.nominal_rate)
    _require_in_range(report, k, ANGULAR_RATE, "angle_2", "the moment")
    agreement.require(report, form.optional("angular_rate"), k, "the moment and the angle")
    report.notes.append(f"The moment and the angle ask for a rate of {report.text(k)}.")


def _require_in_range(report: Report, k: Known, measure: Measure, name: str, loads: str) -> None:
    if not measure.holds(k):
        limits = measure.describe(report.system)
        message = f"With {loads}, this gives a rate of {report.text(k)}, outside {limits}."
        raise InputError(name, message)
