"""Conical, beehive, barrel and progressive springs."""

from calculators import variables as v
from calculators._checks import buckling, cures, mending, room, static
from calculators._inputs.coil import Coil
from calculators._inputs.duty import Demands, Duty, Points
from calculators._inputs.spring import Query, Spring
from calculators.catalog import compression_spring
from calculators.catalog.calculator import Calculator, Group, Likeness, Listing
from calculators.catalog.shaped_spring import _curve, _loads, _room, _shape, _strength, _verdicts
from calculators.catalog.shaped_spring import _variables as own
from calculators.catalog.shaped_spring._form import Form
from calculators.physics import coil
from calculators.physics.shaped.closing import Closing
from calculators.report import Meaning, Report, Table
from calculators.variables import Known

_AT_SOLID = "active_coils total_coils wire_diameter"
"""The inputs that lower the stress at solid. One diameter of several seldom does."""


def calculate(form: Form, report: Report) -> None:
    given = form.hand_over(Coil)
    demands = form.hand_over(Demands)
    duty = form.hand_over(Duty)
    wire = form.wire.in_service(report)
    top = form.optional("top_diameter")
    rows = form.rows()
    if rows:
        shape = _shape.sections(report, given, top, rows)
    else:
        shape = _shape.cone(report, given, top, form.typed_sections)
    G = wire.need(v.SHEAR_MODULUS)
    closing = Closing(shape.cells, G)
    density = wire.get(v.DENSITY)
    contact = report.state(own.FIRST_CONTACT(closing.first_contact), "It closes the first gap.")
    work = form.hand_over(Points)
    loads = _loads.loads(report, shape, closing, work)
    report.effort += 4
    curve = _curve.sample(closing, density, [load.force for load in loads])
    spring = _loads.Spring(shape, closing, _strength.factors(shape.cells, demands), curve.surge)

    free = _loads.free(report, spring, G)
    states = _loads.working(report, spring, loads)
    solid = _loads.solid(report, spring)
    report.give(free.rate, free.surge, shape.free_length, contact)
    report.beside = free.surge
    report.carried = None
    _tabulate(report, free, states, solid)
    _give_size(report, shape, density)

    points = [state.point for state in states]
    working = max((at for at in points if at.force), key=lambda at: at.force, default=None)
    diameters = [given.coil_diameter, top, *(row.end_diameter for row in rows)]
    _verdicts.index(report, shape.cells, [each for each in diameters if each])
    Sut = wire.strength(report)
    turns = _strength.Turns(closing, spring.factors)
    space = room.Room(closing.travel, turns.least_gap(report), room.rule(demands))
    found, safe = static.analyse(report, wire, demands, Sut, turns, space, working, solid.point)
    means = cures.for_one_spring(work, working.force if working else None)
    _strength.check_static(report, demands, found, working, solid.point, safe, means)
    _room.check(report, closing, space, working, means)
    _strength.check_fatigue(report, wire, demands, Sut, spring, points if working else [], means)
    mending.suggest(report, demands, means, points, found, space, _AT_SOLID)
    report.not_checked(
        *buckling.CHECK,
        "the formula is for plain coils. Guide a slender spring, or test it.",
    )
    _verdicts.surge(report, duty, spring, free, states)
    _verdicts.model(report, closing, points)
    _verdicts.note_contact(report, closing, points)
    if report.goal is None:
        _curve.give(report, spring, curve, duty, points, solid.point)


def _tabulate(
    report: Report, free: _loads.State, states: list[_loads.State], solid: _loads.State
) -> None:
    report.give(solid.point.length, solid.point.force, solid.point.stress, solid.position)
    for state in states:
        report.give(*state.point.results)
        report.give(state.position, state.active_coils, state.rate, state.surge)
    every = [free, *states, solid]
    columns = ("At", "Length", "Deflection", "Force", "Stress")
    report.tables.append(Table("Working points", columns, [state.point for state in every]))
    rows = []
    for state in every:
        values = (state.active_coils, state.rate, state.surge, state.position)
        rows.append([state.point.name, *("–" if value is None else value for value in values)])
    columns = ("At", "Active coils", "Rate", "Surge", "Worst turn")
    report.tables.append(Table("As the coils close", columns, rows))


def _give_size(report: Report, shape: _shape.Shape, density: Known | None) -> None:
    cells = shape.cells
    end_coils = shape.end_coils
    d = cells.wire_diameter
    D = cells.diameter
    report.give(own.WIDEST(D.max() + d), own.NARROWEST(D.min() - d), shape.total_coils)
    if density:
        turn = coil.pitched_wire_length(D, cells.pitch, 1, 1)
        length = v.WIRE_LENGTH(turn @ cells.turns + coil.wire_length((D[0] + D[-1]) / 2, end_coils))
        report.state(length, "Along the helix, with half the end coils at each end.")
        report.give(
            report.derive(v.SPRING_MASS, coil.wire_mass, density, v.WIRE_DIAMETER(d), length)
        )


def _takes(spring: Spring) -> Query | None:
    """A plain coil is a cone whose ends are alike."""
    query = compression_spring.CALCULATOR.takes(spring)
    values = spring.values
    if not query:
        return None
    for n in "12":
        # The spring check follows a length past solid. Here only a force can say as much.
        if f"length_{n}" in query and values[f"length_{n}"] < values.get("solid_length", 0):
            del query[f"length_{n}"]
            query[f"force_{n}"] = f"{values[f'force_{n}']:.6g} N"
    return query | {"top_diameter": query["coil_diameter"]}


CALCULATOR = Calculator(
    slug="shaped-spring",
    name="Shaped spring",
    question="How does a conical, beehive or progressive spring behave?",
    description="The force curve, surge and strength of a compression spring whose diameter or "
    "pitch varies: conical, beehive, barrel, dual-rate or progressive.",
    form=Form,
    calculate=calculate,
    examples={
        "Cone": "wire_diameter=3&coil_diameter=36&top_diameter=24&active_coils=6&free_length=52"
        "&material=music-wire&length_1=42&length_2=32&operating_frequency=10",
        "Warns: battery": "wire_diameter=0.6&coil_diameter=11.4&top_diameter=6.5"
        "&active_coils=4&free_length=10&end_type=open&material=music-wire&length_1=7&length_2=3.5"
        "&design_life=1e5&operating_frequency=1",
        "Beehive": "wire_diameter=3.8&coil_diameter=25&turns_1=1&pitch_1=6"
        "&turns_2=2&pitch_2=8.6&turns_3=2.5&pitch_3=8.6&end_pitch_3=6.4&end_diameter_3=19"
        "&material=chrome-silicon&length_1=43&length_2=35.5&shot_peened=1&set_removed=1"
        "&operating_frequency=2000 rpm&separation=13",
        "Dual-rate car": "wire_diameter=12&coil_diameter=100&turns_1=4&pitch_1=20"
        "&turns_2=5&pitch_2=42&material=chrome-silicon-fd&force_1=2400&force_2=3800"
        "&shot_peened=1&set_removed=1&design_life=1e6&operating_frequency=1.5",
        "Progressive fork": "wire_diameter=4.8&coil_diameter=33&turns_1=14&pitch_1=7"
        "&end_pitch_1=12&turns_2=16&pitch_2=13&material=chrome-silicon&force_1=200&force_2=620"
        "&shot_peened=1&set_removed=1&design_life=1e6&operating_frequency=2",
        "Barrel": "wire_diameter=4&coil_diameter=28&turns_1=4&pitch_1=9&end_diameter_1=46"
        "&turns_2=1&pitch_2=9&turns_3=4&pitch_3=9&end_diameter_3=28&material=music-wire"
        "&force_1=80&force_2=165&set_removed=1&operating_frequency=5",
    },
    takes=_takes,
    assets=("css/shaped.css",),
    meanings={
        "model": Meaning(
            "within the method’s range",
            "the figures are rough so near solid",
            cures="force_2 length_2",
        ),
    },
    listing=Listing(
        place=120,
        group=Group.STIFF,
        hint="Cones, beehives, progressive coils",
        icon="M8 43h32M19 6h10l-12 5 15 6-18 6 22 7-26 6 30 7",
        springs=(
            Likeness(
                "Cone or progressive",
                "Beehive, barrel or variable pitch",
                "M16 4v40l6-39 7 37 7-34 7 31 7-28 7 25 7-22 7 19 6-16 3 14V17",
            ),
        ),
    ),
)
