"""What the list of springs could not check, and what the best one's own check warns of."""

from calculators._checks import buckling
from calculators._checks.fatigue import CHECK as FATIGUE
from calculators._inputs.duty import Demands
from calculators.catalog.design_search._form import Form
from calculators.catalog.design_search._kinds import Kind
from calculators.physics._search.arrays import Designs
from calculators.physics._search.axial import Axial
from calculators.physics._search.shelf import Shelf
from calculators.report import Link, Report


def fatigue(form: Form, report: Report, shelf: Shelf, designs: Designs, kind: Kind) -> None:
    springs = designs.found.springs
    wanted = designs.wanted
    if wanted.is_static:
        report.notes.append("So few cycles count as a static load.")
    elif not wanted.is_cyclic:
        reason = f"enter the least {kind.lesser_load}, if the load cycles."
        is_steady = not form.hand_over(Demands).requires_life
        report.not_checked(*FATIGUE, reason, only_if_cycled=is_steady)
    elif wanted.lacks_fatigue_data(shelf, springs)[0]:
        reason = "no wire with fatigue data fits, and these have none. Ask the maker."
        report.not_checked(*FATIGUE, reason)
    elif isinstance(wanted, Axial) and not springs.pulsating.all():
        which = "Where a steel has no shares, fatigue" if springs.pulsating.any() else "Fatigue"
        report.notes.append(
            f"{which} is judged by Zimmerli’s data, for unlimited life. That ignores the wire’s "
            "grade, so it cannot rank wires, and it is optimistic for stainless steel."
        )


def of_the_best(report: Report, kind: Kind, best: Link) -> None:
    """The mode solver is too slow for every spring."""
    full = kind.calculator.run(kind.calculator.form(best.query))
    if full is None:
        return
    for check in full.checks:
        warns = check.made and check.status != "pass" and check.name != "temperature"
        if warns or check.name == "lowest_mode":
            label = f"{check.label} of the best spring"
            report.checks.append(check._replace(label=label))
        if check.name == "lowest_mode":
            report.notes.append(
                "The search keeps clear of surge only. An unguided spring can resonate sideways "
                "below that, so open the check of any other spring that you choose."
            )
    warned = {check.name for check in report.checks if check.made and check.status == "warn"}
    if warned & {"lowest_mode", "buckling"}:
        buckling.offer_guides(report)
    report.offers += [offer for offer in full.offers if "set_removed" in offer.changes]
    report.remarks += full.dangers
