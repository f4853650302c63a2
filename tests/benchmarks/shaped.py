"""The shaped spring's fragment against the empty view, from 3 to 100 turns"""

from calculators.catalog.shaped_spring import CALCULATOR
from tests.benchmarks.client import Connection, fresh_request
from tests.benchmarks.latency import against_empty
from tests.benchmarks.scoring import medians, score
from tests.servers import serving

ROUNDS = 150


def beehive(turns):
    return (
        f"wire_diameter=4&coil_diameter=32&turns_1={turns / 2}&pitch_1=7&end_pitch_1=10"
        f"&turns_2={turns / 2}&pitch_2=10&end_diameter_2=24&force_1=150&force_2=350"
        "&operating_frequency=1"
    )


def run(folder):
    springs = {f"{turns} turns": beehive(turns) for turns in (3, 10, 30, 100)}
    with serving(folder) as server:
        connection = Connection(server)
        for name, inputs in (CALCULATOR.examples | springs).items():
            taken, empty = against_empty(connection, CALCULATOR.slug, "fragment", ROUNDS, inputs)
            detail = f"{taken * 1e3:.2f} ms against {empty * 1e3:.2f}"
            score(name, taken / empty, "×", detail=detail)

        def ask(turns):
            return lambda: connection.get(
                fresh_request(CALCULATOR.slug, "fragment", beehive(turns))
            )

        few, many = medians({turns: ask(turns) for turns in (3, 100)}, ROUNDS).values()
        score("100 turns against 3", many / few, "×")
