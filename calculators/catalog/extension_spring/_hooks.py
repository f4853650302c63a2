"""How the hooks and the body share an extension spring's length."""

from typing import NamedTuple

from calculators import variables as v
from calculators._checks.hooks import Hooks
from calculators.catalog.extension_spring import _variables as own
from calculators.physics import coil, extension
from calculators.physics._rules import hooks as rules
from calculators.physics.arithmetic import at_least, difference, product
from calculators.report import InputError, Offer, Report
from calculators.units import measures
from calculators.units.formatting import show_in, suitable_unit
from calculators.variables import Known

KINDS = {
    "full-loop": "Full loops",
    "german-loop": "German loops",
    "machine-hook": "Machine hooks",
    "half-loop": "Half loops",
    "none": "None, or plugs",
}
_CHECK = ("hooks", "Hooks")


class Span(NamedTuple):
    """A free length as it was typed."""

    free_length: Known
    d: Known
    D: Known
    is_over_hooks: bool

    @property
    def hook_wire(self) -> float:
        """What the length includes of each hook's own wire."""
        return self.d if self.is_over_hooks else 0

    def coils(self, hook: float) -> float:
        return extension.body_coils(self.free_length, hook + self.hook_wire, self.d)

    def holds(self, kind: str) -> bool:
        """Whether usual hooks of this kind leave room for a body."""
        hook = extension.HOOK_LENGTHS[kind] * (self.D - self.d)
        return measures.COILS.holds(self.coils(hook))


def usual_length(report: Report, kind: str, d: Known, D: Known) -> Known:
    bore = report.derive(v.INNER_DIAMETER, difference, D, d)
    share = own.HOOK_SHARE(extension.HOOK_LENGTHS[kind])
    return report.derive(own.HOOK_LENGTH, product, share, bore)


def length_left(report: Report, span: Span, Nb: Known) -> Known:
    """The length of one hook, where the count of coils is known."""
    body = extension.body_length(span.d, Nb)
    shortest = v.FREE_LENGTH(extension.free_length(body, span.hook_wire))
    if not at_least(span.free_length, shortest):
        least = report.limit(shortest, "free_length", rounded="up")
        message = (
            f"The {Nb:.4g} body coils alone need {least}. "
            "Check the wire, and the count or the rate."
        )
        raise InputError(
            "free_length", message, [Offer("Leave out the free length", {"free_length": ""})]
        )
    hook = own.HOOK_LENGTH(max(extension.hook_length(span.free_length, shortest), 0))
    report.notes.append(
        f"The coils leave {report.text(hook)} of the free length for each end. If yours differ, "
        "check the wire and the count."
    )
    return report.state(hook, "Half of what the body leaves of the free length.")


def coils_left(report: Report, span: Span, hooks: Hooks, reach: Known) -> Known:
    """The body coils, where each hook takes `reach` of the length."""
    Nb = report.derive(v.BODY_COILS, extension.body_coils, span.free_length, reach, span.d)
    if measures.COILS.holds(Nb):
        return Nb
    taken = report.limit(own.HOOK_LENGTH(2 * reach), "free_length")
    message = (
        f"The two hooks take {taken} of this, which leaves {round(max(Nb, 0), 2):g} body coils. "
        f"The range is {measures.COILS.describe(report.system)}."
    )
    raise InputError("free_length", message, _that_fit(span, hooks))


def _that_fit(span: Span, hooks: Hooks) -> list[Offer]:
    """An offer of each kind of hook that leaves room for a body."""
    usual = {"hook_length": ""} if hooks.hook_length is not None else {}
    return [
        Offer(f"Use {in_a_sentence(kind)}", {"hook_type": kind} | usual)
        for kind, bores in extension.HOOK_LENGTHS.items()
        if bores and span.holds(kind)
    ]


def in_a_sentence(kind: str) -> str:
    return KINDS[kind] if kind == "german-loop" else KINDS[kind].lower()


def rate_range(
    report: Report, span: Span, hook: Known, G: Known, of_hooks: float, k: Known
) -> tuple[Known, ...]:
    """The advice on a rate that rests on the assumed `hook`, and its range. Nothing if it holds.

    `of_hooks` is what the hooks add to the active coils.
    """
    most = span.coils((1 - rules.SPREAD) * hook) + of_hooks
    if rules.rate_holds(k, coil.rate(G, span.d, span.D, most)):
        return ()
    fewest = max(span.coils((1 + rules.SPREAD) * hook), measures.COILS.low) + of_hooks
    spread = f"{100 * rules.SPREAD:g} %"
    Na = report.state(own.MOST_COILS(most), f"With hooks {spread} shorter.")
    low = report.derive(own.LOW_RATE, coil.rate, G, span.d, span.D, Na)
    Na = report.state(own.FEWEST_COILS(fewest), f"With hooks {spread} longer, if they fit.")
    high = report.derive(own.HIGH_RATE, coil.rate, G, span.d, span.D, Na)
    unit = suitable_unit(k, k.variable.quantity, report.system)
    rates = f"{show_in(low, unit, 3)} to {show_in(high, unit, 3)}"
    report.advise(
        *_CHECK,
        f"The count of coils rests on hooks of an assumed {report.text(hook)}. With hooks "
        f"{spread} shorter or longer, the rate is {rates}. "
        "Count the coils, or enter the hook length.",
    )
    return low, high
