"""What a change to the suspension comes to, whether we advise it or the visitor tries it."""

from typing import NamedTuple

from calculators.catalog.ride_height._fitted import Fitted
from calculators.variables import Known


class Stance(NamedTuple):
    """The sags are below 0 where the preload holds it at its stop."""

    sag: float | None = None
    unladen_sag: float | None = None
    preload: float | None = None

    @classmethod
    def of(cls, fitted: Fitted) -> "Stance":
        return cls(fitted.laden.free_sag, fitted.unladen.free_sag, fitted.preload)

    def shimmed(self, shim: float, R: float) -> "Stance":
        sag, unladen, preload = self
        return Stance(
            None if sag is None else sag - shim / R,
            None if unladen is None else unladen - shim / R,
            None if preload is None else preload + shim,
        )


class Outcome(NamedTuple):
    headline: tuple[str, str] | None
    results: list[Known | None]
    """The first is the one that the headline puts into words."""
    after: Stance
    caption: str
    """For its bar in the picture."""
    beside: Known | None = None
