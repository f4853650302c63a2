"""The headline over the checks: what they mean for the spring."""

from collections.abc import Mapping, Sequence

from calculators._checks.fatigue import CHECK as FATIGUE
from calculators._checks.meanings import SHARED
from calculators.report import Check, Meaning, Report

NO_VERDICT = ("neutral", "")
_MOST_VIRTUES = 3


def in_a_row(words: Sequence[str]) -> str:
    """
    >>> in_a_row(["a", "b", "c"])
    'a, b and c'
    """
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def headline(
    checks: Sequence[Check], unanswered: str, own: Mapping[str, Meaning]
) -> tuple[str, str] | None:
    """The worst status, and what the checks that have it say of the spring."""
    meanings = {**own, **{name: each for name, each in SHARED.items() if name not in own}}
    counted = [check for check in checks if not check.advice]
    made = [check for check in counted if check.made]
    unmade = [check for check in counted if not check.made]

    for status, lead in (("fail", "Fails"), ("warn", "Caution")):
        if faults := _said(made, status, meanings):
            return status, f"{lead}: {'; '.join(faults)}"

    not_checked = f"Not checked: {', '.join(check.label.lower() for check in unmade)}"
    if unmade and not made:
        return "neutral", not_checked
    if not all(check.only_if_cycled for check in unmade):
        return "neutral", f"No fault found. {not_checked}"
    if unanswered:
        return "neutral", unanswered
    if not made:
        return None

    virtues = in_a_row(_said(made, "pass", meanings)[:_MOST_VIRTUES])
    if unmade:
        cycles = any(check.name == FATIGUE[0] for check in made)
        return "pass", f"Passes for a {'slow or ' if cycles else ''}steady load. {not_checked}"
    if len(made) > _MOST_VIRTUES:
        return "pass", f"Passes all {len(made)} checks: {virtues}"
    return "pass", f"Passes: {virtues}"


def of(report: Report) -> tuple[str, str]:
    """As programs get it, also where a page has no headline."""
    return headline(report.checks, report.unanswered, report.meanings) or NO_VERDICT


def _said(checks: Sequence[Check], status: str, meanings: Mapping[str, Meaning]) -> list[str]:
    """What the checks with this status mean, the weightiest first."""
    places = {name: place for place, name in enumerate(meanings)}
    found = [check for check in checks if check.status == status and not check.repeats_another]
    found.sort(key=lambda check: places.get(check.name, -1))
    phrases = (
        meanings.get(check.name, Meaning("")).of(check.status) or check.label.lower()
        for check in found
    )
    return list(dict.fromkeys(phrases))
