"""How a spring is worked."""

from typing import NamedTuple

from calculators.variables import Known


class Duty(NamedTuple):
    separation: Known
    operating_frequency: Known | None = None
    end_condition: str = "fixed-fixed"

    @property
    def one_end_free(self) -> bool:
        return self.end_condition == "fixed-free"
