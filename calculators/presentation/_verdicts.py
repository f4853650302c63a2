"""The headline over the checks: what they mean for the spring."""

from collections.abc import Mapping, Sequence

from calculators._checks.meanings import SHARED
from calculators.report import Check, Meaning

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
    places = {name: place for place, name in enumerate(meanings)}

    def said(status: str) -> list[str]:
        found = [check for check in checks if check.made and check.status == status]
        found.sort(key=lambda check: places.get(check.name, -1))
        phrases = (
            meanings.get(check.name, Meaning("")).of(check.status) or check.label.lower()
            for check in found
        )
        return list(dict.fromkeys(phrases))

    for status, lead in (("fail", "Fails"), ("warn", "Caution")):
        if faults := said(status):
            return status, f"{lead}: {'; '.join(faults)}"
    if unmade := [check.label.lower() for check in checks if not check.made]:
        lead = "No fault found. " * (len(unmade) < len(checks))
        return "neutral", f"{lead}Not checked: {', '.join(unmade)}"
    if unanswered:
        return "neutral", unanswered
    if not checks:
        return None
    lead = f"Passes all {len(checks)} checks" if len(checks) > _MOST_VIRTUES else "Passes"
    return "pass", f"{lead}: {in_a_row(said('pass')[:_MOST_VIRTUES])}"
