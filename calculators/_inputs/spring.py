"""A spring on its way from one calculator to another."""

from collections.abc import Mapping
from typing import NamedTuple

from calculators import variables as v
from calculators._inputs import carried
from calculators._inputs.coil import Coil
from calculators._inputs.wire import Wire
from calculators.physics.arrangement import force_on_one
from calculators.physics.coil import END_TYPES
from calculators.report import as_inputs
from calculators.units import measures
from calculators.units.quantities import System
from calculators.variables import Known

Query = dict[str, str]
_GIVEN_BY = {
    v.FORCE: ("force",),
    v.FORCES[0]: ("force_1", "length_1"),
    v.FORCES[1]: ("force_2", "length_2"),
}
FORCES = tuple(_GIVEN_BY)


class Spring(NamedTuple):
    coil: Query
    """The inputs that describe its coil and its material. Empty if only the rate is known."""
    rate: Query
    """Its rate as an input, if an input could hold it."""
    use: Query
    """The inputs that describe how it is loaded and driven."""
    values: Mapping[str, float]
    """All that is known of it, by name and in SI."""
    wire: Wire | None
    system: System = "metric"

    @property
    def forces(self) -> list[Known]:
        """Each load that was given, as the force on one spring."""
        springs = self.values.get("springs", 1)
        found = []
        for variable, inputs in _GIVEN_BY.items():
            if variable.name in self.values and not self.use.keys().isdisjoint(inputs):
                # A working point is at the springs, and a lone force at the wheel.
                lever = self.values.get("motion_ratio", 1) if variable is v.FORCE else 1
                found.append(variable(force_on_one(self.values[variable.name], springs, lever)))
        return [force for force in found if measures.FORCE.holds(force)]

    @property
    def largest_force(self) -> float:
        """On one spring. 0 if it has no load."""
        return max(self.forces, default=0)

    @property
    def solid_length(self) -> float:
        """As its coils give it, which is how a page without that input takes it."""
        ends = END_TYPES[self.coil.get("end_type", Coil().end_type)]
        usual = self.values["active_coils"] + ends.inactive_coils
        return ends.solid_length(
            self.values["wire_diameter"], self.values.get("total_coils", usual)
        )

    def typed(self, *values: Known) -> Query:
        return as_inputs(self.system, *values)

    def alone(self) -> "Spring":
        """Out of its arrangement, with its own share of each force."""
        forces = self.forces
        use = {name: text for name, text in self.use.items() if name in carried.USE_ALONE}
        whole = carried.ARRANGEMENT | carried.LOADS
        values = {name: value for name, value in self.values.items() if name not in whole}
        return self._replace(
            use=use | self.typed(*forces),
            values=values | {force.variable.name: force for force in forces},
        )


def with_coil(spring: Spring) -> Query | None:
    return spring.coil | spring.use if spring.coil else None


def with_coil_or_rate(spring: Spring) -> Query | None:
    if spring.coil or not spring.rate:
        return with_coil(spring)
    use = {name: text for name, text in spring.use.items() if name not in carried.STRENGTH}
    return spring.rate | use


def under_its_largest_force(spring: Spring) -> Query:
    """For a page that takes one force."""
    if not spring.largest_force:
        return {}
    if "force" in spring.use and carried.ARRANGEMENT.isdisjoint(spring.use):
        return {"force": spring.use["force"]}
    return spring.typed(v.FORCE(spring.largest_force))


def as_force(system: System, load: float | None) -> Query:
    """A load that was worked out, such as a weight, for the pages that take a force."""
    return as_inputs(system, v.FORCE(load)) if load and measures.FORCE.holds(load) else {}
