"""The modes against the handbook figure, or the news that the spring has buckled."""

from calculators import variables as v
from calculators._checks import buckling
from calculators.catalog.modes import _shapes
from calculators.physics import loading
from calculators.physics._rules import buckling as rules
from calculators.physics.helix import modes
from calculators.physics.helix.base_state import Helix
from calculators.report import Report, Table
from calculators.variables import Known

_WELL_BELOW = 0.9
"""The share of the handbook figure under which the lowest mode gets a warning."""
_NEAR_BUCKLING = 0.9


def report_buckled(report: Report, helix: Helix, handbook: Known) -> None:
    report.headline = (v.LOWEST_FREQUENCY.label, "Buckled")
    report.give(handbook)
    report.data |= {"modes": [], "buckled": True}
    limit = modes.buckling_load(helix)
    when = (
        f", from about {report.text(v.PRELOAD(limit))}," if limit and limit < helix.preload else ""
    )
    message = (
        f"The spring has buckled: it bows sideways{when} and has no modes to report. "
        "Use less preload, a shorter or wider spring, or a guide."
    )
    report.check(*buckling.CHECK, "fail", message)


def check_straight(report: Report, helix: Helix, k: Known, by_rule: float) -> None:
    """For a wire that the model finds straight. `by_rule` is the spring check's buckling limit."""
    deflection = loading.deflection(helix.preload, k)
    if deflection and not rules.judge(by_rule, deflection, travel=0).stays_straight:
        most = report.limit(v.PRELOAD(loading.force(k, by_rule)), "preload", rounded="down")
        message = (
            f"By the handbook’s rule it buckles at a preload of {most}. The modes below are those "
            "of an ideal wire that stays straight. Use less preload, or guide the spring."
        )
        report.check(*buckling.CHECK, "fail", message)
    elif (limit := modes.buckling_load(helix)) and helix.preload > _NEAR_BUCKLING * limit:
        message = (
            f"The preload is near the buckling load of about {report.text(v.PRELOAD(limit))}, "
            "where the lowest modes are less certain. Use less, or guide the spring."
        )
        report.check(*buckling.CHECK, "warn", message)


def report_modes(report: Report, helix: Helix, solution: modes.Solution, handbook: Known) -> None:
    first = solution.modes[0]
    lowest = report.state(
        v.LOWEST_FREQUENCY(first.frequency),
        "The lowest eigenvalue of the wire as a curved Timoshenko rod, clamped where it is held.",
    )
    report.beside = handbook
    report.give(lowest, handbook)
    if solution.first_axial:
        report.give(v.FIRST_AXIAL(solution.first_axial.frequency))
    else:
        report.notes.append("No mode near the handbook figure is clearly axial: they are coupled.")
    report.data["modes"] = [{"frequency": m.frequency, "kind": m.kind} for m in solution.modes]
    report.data["buckled"] = False

    share = lowest / handbook
    if share < _WELL_BELOW:
        message = (
            f"The spring first resonates at {report.text(lowest)}, in a mode that is {first.kind}: "
            f"{100 * (1 - share):.0f} % below the handbook figure. Judge the separation by this "
            "one. A shorter, wider spring or a guide holds sideways modes off."
        )
        report.check("handbook", "Lowest mode", "warn", message)
    else:
        message = (
            f"It is at {100 * share:.0f} % of the handbook figure, which is a fair guide here."
        )
        report.check("handbook", "Lowest mode", "pass", message)

    rows = [
        (str(n), mode.kind, v.NATURAL_FREQUENCY(mode.frequency), f"{mode.frequency / handbook:.2f}")
        for n, mode in enumerate(solution.modes, start=1)
    ]
    report.tables.append(
        Table("The lowest modes", ("Mode", "Kind", "Frequency", "× handbook"), rows)
    )
    report.notes.append(
        "End coils and coil contact are not modelled, and real end coils shift the frequencies. "
        "Agreement with a finite-element model is not the accuracy of a real spring."
    )
    report.draw(_shapes.mode_shapes, solution, helix.turns, helix.one_end_free)
