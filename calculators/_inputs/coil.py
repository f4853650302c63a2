"""A coil as it was described, and the dimensions that the formulas use."""

from typing import NamedTuple

from calculators import variables as v
from calculators._inputs import agreement
from calculators.physics.arithmetic import at_least, difference, product, total
from calculators.physics.coil import END_TYPES, Ends, spring_index
from calculators.report import InputError, Missing, Offer, Report
from calculators.units import measures
from calculators.units.measures import Measure
from calculators.variables import Known


class Coil(NamedTuple):
    """Each method records its step in the report's working, so call it once."""

    wire_diameter: Known | None = None
    coil_diameter: Known | None = None
    measured_at: str = "mean"
    active_coils: Known | None = None
    total_coils: Known | None = None
    end_type: str = "closed-ground"
    free_length: Known | None = None
    counted: str = "active"
    spring_index: Known | None = None

    @property
    def ends(self) -> Ends:
        return END_TYPES[self.end_type]

    @property
    def has_closed_ends(self) -> bool:
        return self.end_type in ("closed-ground", "closed")

    @property
    def is_described(self) -> bool:
        return bool(
            self.wire_diameter or self.coil_diameter or self.spring_index or self.is_counted
        )

    @property
    def is_counted(self) -> bool:
        return bool(self.active_coils or self.total_coils)

    def need(self, name: str) -> Known:
        value: Known | None = getattr(self, name)
        if value is None:
            raise Missing(name, f"Enter the {name.replace('_', ' ')}.")
        return value

    def mean_diameter(self, report: Report, d: Known) -> Known:
        if self.spring_index and not self.coil_diameter:
            D = report.derive(v.MEAN_DIAMETER, product, self.spring_index, d)
            if not measures.DIAMETER.holds(D):
                limits = measures.DIAMETER.describe(report.system)
                message = f"The coil would be {report.text(D)} wide, outside {limits}."
                raise InputError("spring_index", message)
            return D
        given = self.need("coil_diameter")
        if self.measured_at == "outer":
            D = report.derive(v.MEAN_DIAMETER, difference, v.OUTER_DIAMETER(given), d)
        elif self.measured_at == "inner":
            D = report.derive(v.MEAN_DIAMETER, total, v.INNER_DIAMETER(given), d)
        else:
            D = v.MEAN_DIAMETER(given)
        if at_least(d, D):
            count, wires = (2, "two wires") if self.measured_at == "outer" else (1, "the wire")
            least = report.text(count * d, d.variable.quantity)
            raise InputError(
                "coil_diameter",
                f"The coil must be wider than {wires}, {least}, or it has no hole. "
                "Are the two diameters swapped?",
            )
        index = v.SPRING_INDEX(spring_index(D, d))
        agreement.require(report, self.spring_index, index, "the two diameters")
        return D

    def diameters(self, report: Report) -> tuple[Known, Known]:
        d = self.need("wire_diameter")
        return d, self.mean_diameter(report, d)

    def active(self, report: Report, allowed: Measure = measures.COILS) -> Known:
        """The active coils: as given, or the total less those of the ends."""
        Na = self.active_coils
        Nt = self.total_coils
        dead = self.ends.inactive_coils
        if Nt is None:
            return self.need("active_coils")
        if Na is not None:
            self._compare_counts(report, Na, Nt)
            return Na
        Na = report.derive(v.ACTIVE_COILS, difference, Nt, v.INACTIVE_COILS(dead))
        if not allowed.holds(Na):
            raise InputError(
                "total_coils",
                f"These ends take {dead} of the coils, which leaves {max(Na, 0):g} active. "
                f"The range is {allowed.describe(report.system)}.",
            )
        report.notes.append(
            f"Of the {Nt:.4g} coils, {Na:.4g} are active: these ends take {dead or 'none'}."
        )
        return Na

    def _compare_counts(self, report: Report, Na: Known, Nt: Known) -> None:
        if Nt < Na:
            raise InputError(
                "total_coils",
                f"The total cannot be less than the {Na:g} active coils. "
                "Raise it, or empty it to have it worked out.",
            )
        left = Nt - self.ends.inactive_coils
        if self.has_closed_ends and not at_least(Nt - Na, 1):
            message = (
                f"Closed ends hold two coils still, but {Na:g} of the {Nt:g} are given as active."
            )
            if measures.COILS.holds(left):
                message += (
                    f" If {Nt:g} is the count from tip to tip, {left:g} are active, and the "
                    f"spring is {100 * (Na / left - 1):.0f} % stiffer than this."
                )
                report.offer(f"Take {Nt:g} as the total", counted="total", active_coils="")
            report.offer("The ends are open", end_type="open")
            report.check("end_coils", "End coils", "warn", message)

    def total(self, report: Report, Na: Known) -> Known:
        inactive = v.INACTIVE_COILS(self.ends.inactive_coils)
        return self.total_coils or report.derive(v.TOTAL_COILS, total, Na, inactive)

    def solid_length(self, report: Report, Nt: Known, may_be_solid: bool = False) -> Known:
        """The solid length, which a free length must exceed."""
        Ls = report.derive(v.SOLID_LENGTH, self.ends.solid_length, self.need("wire_diameter"), Nt)
        return self._below_the_free_length(report, Ls, may_be_solid)

    def stated_solid_length(self, report: Report, Ls: Known, Na: Known, Nt: Known) -> Known:
        """A solid length that was measured or printed. It replaces the one that the coils give."""
        d = self.need("wire_diameter")
        if not at_least(Ls, Na * d):
            message = (
                f"The {report.text(Na)} active coils alone are solid at "
                f"{report.limit(v.SOLID_LENGTH(Na * d), rounded='up')}. Check this and the wire."
            )
            leave_out = Offer("Leave out the solid length", {"solid_length": ""})
            raise InputError("solid_length", message, [leave_out])
        inferred = v.SOLID_LENGTH(self.ends.solid_length(d, Nt))
        if not at_least(d, abs(Ls - inferred)):
            report.notes.append(
                f"Your solid length is used. These coils and ends would give "
                f"{report.text(inferred)}, so check the ends and the wire."
            )
        return self._below_the_free_length(report, Ls)

    def counted_from(self, report: Report, Ls: Known) -> "Coil":
        """The same coil, with as many turns as a solid length holds."""
        d = self.need("wire_diameter")
        Nt = v.TOTAL_COILS((Ls - self.ends.solid_length(d, 0)) / d)
        Na = Nt - self.ends.inactive_coils
        if not measures.COILS.holds(Na):
            message = (
                f"With this wire and these ends, it holds {max(Na, 0):.3g} active coils. "
                f"The range is {measures.COILS.describe(report.system)}."
            )
            raise InputError("solid_length", message)
        report.state(Nt, "As many as the solid length holds, with these ends.")
        report.notes.append(
            "The coils are counted from the solid length. A catalogue may print a longer one to be "
            "safe, and the real spring is then stiffer: enter its rate if you know it."
        )
        return self._replace(total_coils=Nt)

    def _below_the_free_length(
        self, report: Report, Ls: Known, may_be_solid: bool = False
    ) -> Known:
        L0 = self.free_length
        if L0 is not None and (not at_least(L0, Ls) if may_be_solid else at_least(Ls, L0)):
            raise InputError(
                "free_length",
                f"The coils touch at {report.text(Ls)}, the solid length. This must be longer.",
            )
        return Ls

    def pitch(self, report: Report, Ls: Known, Na: Known) -> Known:
        d = self.need("wire_diameter")
        L0 = self.need("free_length")
        return report.derive(v.PITCH, self.ends.pitch, d, L0, Ls, Na)
