"""Results and checks that have one name on two pages, and yet not one meaning."""

from collections.abc import Callable
from typing import NamedTuple

from calculators.report import Report

_Condition = Callable[[Report], bool]


class Difference(NamedTuple):
    page: str
    """The calculator that differs from the others."""
    names: str
    """Of the results and checks."""
    sentence: str
    only_with: str = ""
    """The calculators that it differs from, if not all."""
    when: _Condition | None = None
    """What the report of the page that is left must show, if the names alone are not enough."""

    def lies_between(self, source: str, target: str) -> bool:
        if self.page not in (source, target):
            return False
        other = target if source == self.page else source
        return not self.only_with or other in self.only_with.split()

    def shows_in(self, names: frozenset[str]) -> bool:
        return not names.isdisjoint(self.names.split())


def names_in(report: Report) -> frozenset[str]:
    results = (result.variable.name for result in report.results)
    return frozenset([*results, *(check.name for check in report.checks)])


def possible(report: Report) -> list[str]:
    """Those that may arise for this spring, wherever it goes."""
    names = names_in(report)
    return [
        key
        for key, each in DIFFERENCES.items()
        if each.shows_in(names) and (each.when is None or each.when(report))
    ]


def _has_fault(name: str) -> _Condition:
    def condition(report: Report) -> bool:
        return any(
            each.name == name and each.made and each.status != "pass" for each in report.checks
        )

    return condition


def _counts_its_own_mass(report: Report) -> bool:
    steps = {result.variable.name for result, _, _ in report.steps}
    return not steps.isdisjoint({"effective_mass", "effective_inertia"})


def _is_struck(report: Report) -> bool:
    return "seat_force" in names_in(report)


def _has_a_coil(report: Report) -> bool:
    return "spring_index" in names_in(report)


def _is_off_centre(report: Report) -> bool:
    return "largest_deflection" in names_in(report)


def _is_preloaded(report: Report) -> bool:
    return "force_1" in (report.carried or {})


def _has_own_solid_length(report: Report) -> bool:
    return bool(report.texts.get("solid_length"))


def _may_go_solid(report: Report) -> bool:
    if _has_own_solid_length(report):
        return True
    found = {result.variable.name: result for result in report.results}
    loads = ("force_1", "force_2", "peak_force")
    solid = found.get("force_solid")
    return solid is not None and any(found.get(name, 0) > solid for name in loads)


_TAKE_A_FORCE = "compression-spring shaped-spring spring-constant rate-solver load-and-rate modes"
_STRENGTH = "static_safety static_strength"
_FATIGUE = "fatigue fatigue_safety fatigue_life"
_SEPARATION = "separation frequency_ratio max_operating_frequency"

DIFFERENCES = {
    "bounce": Difference(
        "natural-frequency",
        _SEPARATION,
        "“Natural frequency” compares the speed with the mass’s bounce, not with the coils’ surge.",
    ),
    "at_rest": Difference(
        "natural-frequency",
        f"stress {_STRENGTH}",
        "“Natural frequency” judges the spring under the weight of the mass at rest.",
        only_with="launch-and-drop spring-constant",
    ),
    "level": Difference(
        "natural-frequency",
        "static_strength",
        "“Natural frequency” fails only a mount for its weight: another mass may move level.",
        when=_has_fault("static_strength"),
    ),
    "own_mass": Difference(
        "spring-constant",
        "natural_frequency",
        "“Spring constant” leaves the spring’s own mass out of the frequency.",
    ),
    "light_mounts": Difference(
        "machine-mounts",
        "natural_frequency isolation transmissibility required_rate",
        "“Machine mounts” leaves the springs’ own mass out of the frequency.",
        only_with="natural-frequency",
        when=_has_a_coil,
    ),
    "most_loaded": Difference(
        "machine-mounts",
        f"stress {_STRENGTH}",
        "“Machine mounts” judges the mount with the largest load, and not the mean one.",
        only_with="natural-frequency",
        when=_is_off_centre,
    ),
    "whole_machine": Difference(
        "machine-mounts",
        "lowest_frequency",
        "The modes of “Machine mounts” are the machine’s, not those of a coil by itself.",
        only_with="modes",
    ),
    "bar_mass": Difference(
        "bar-spring",
        "natural_frequency",
        "The bar goes along as a rate, so its own mass is left out of the frequency.",
    ),
    "sprung_mass": Difference(
        "ride-height",
        "natural_frequency",
        "“Ride height” leaves the springs’ own mass out of the bounce.",
        when=_counts_its_own_mass,
    ),
    "margin": Difference(
        "spring-constant",
        "safe_force",
        "The safe force of “Spring constant” keeps its safety factor, usually 1.5, to solid too.",
    ),
    "body": Difference(
        "spring-constant",
        "max_force",
        "The largest force of “Spring constant” is the body’s, without the hooks.",
        only_with="extension-spring",
    ),
    "maybe_guided": Difference(
        "spring-constant",
        "buckling",
        "“Spring constant” only warns of buckling, since there may be a guide.",
        when=_has_fault("buckling"),
    ),
    "helix": Difference(
        "surge-response",
        "surge_frequency frequency_ratio",
        "“Surge response” takes the helix’s own or the measured surge frequency, not the "
        "handbook’s, and its ratio is to the running speed, not the highest.",
    ),
    "waves": Difference(
        "surge-response",
        f"{_STRENGTH} {_FATIGUE}",
        "Only “Surge response” adds the stress of the surge to strength and fatigue.",
    ),
    "valve_guide": Difference(
        "surge-response",
        "buckling",
        "“Surge response” only warns of buckling, since there may be a guide.",
        when=_has_fault("buckling"),
    ),
    "stroke": Difference(
        "launch-and-drop",
        "energy deflection",
        "“Launch and drop” counts the energy over its stroke alone, and a drop from the preload.",
        when=_is_preloaded,
    ),
    "blow": Difference(
        "launch-and-drop",
        "energy deflection clearance buckling",
        "The load is the blow’s force on the seat, which overstates how far the spring moves.",
        only_with=_TAKE_A_FORCE,
        when=_is_struck,
    ),
    "inferred": Difference(
        "compression-spring",
        "solid_length force_solid rated_force",
        "Here the solid length follows from the coils and their ends.",
        when=_has_own_solid_length,
    ),
    "closed": Difference(
        "shaped-spring",
        f"deflection_1 deflection_2 stress_1 stress_2 {_STRENGTH} {_FATIGUE}",
        "“Shaped spring” stops a load at solid, while other pages follow it further.",
        when=_may_go_solid,
    ),
}
"""By the word that stands for each in a link."""
