"""What was pickled with a release opens, and a new pickle names nothing that could move."""

import io
import pickle
from pathlib import Path

import pytest
from pytest import approx

from springsite import InputError, calculate
from tests.helpers import COIL, EXAMPLES

RELEASE = Path(__file__).with_name("2eccc5b")


def stored(name):
    return pickle.loads((RELEASE / f"{name}.pickle").read_bytes())


def names_in(data):
    names = set()

    class Noting(pickle.Unpickler):
        def find_class(self, module, name):
            names.add(f"{module}.{name}")
            return super().find_class(module, name)

    Noting(io.BytesIO(data)).load()
    return names


def whole(answer):
    return dict(answer), answer.checks, answer.tables, answer.solutions, answer.row(), repr(answer)


def test_a_released_answer_opens_with_its_charts_and_working():
    answer = stored("answer")
    assert answer.value("rate", "N/mm") == approx(79.3e3 * 2.5**4 / (8 * 20**3 * 7))
    assert answer.tables["Working points"][-1]["At"] == "Solid"
    assert "Force against deflection" in answer.charts
    assert "Spring rate" in [step.label for step in answer.working]
    assert "wire_diameter=2.5" in answer.link()


def test_the_released_answers_of_every_calculator_say_what_they_said(subtests):
    for title, (answer, results, status, verdict) in stored("objects")["answers"].items():
        with subtests.test(title):
            assert {name: (each.m, f"{each.units:D}") for name, each in answer.items()} == results
            # That release stored the checks and not the headline, which is worded anew.
            assert (answer.status, answer.verdict[:6]) == (status, verdict[:6])
            assert answer.verdict in repr(answer)
            assert whole(pickle.loads(pickle.dumps(answer))) == whole(answer)


def test_a_released_chart_and_step_open():
    objects = stored("objects")
    assert objects["chart"].title == "Surge frequency against active coils"
    assert objects["step"].mathml.startswith("<math")


@pytest.mark.parametrize(("slug", "query"), EXAMPLES)
def test_a_new_pickle_is_whole_and_names_only_the_answer(slug, query):
    answer = calculate(slug, presets="shipped", **query)
    data = pickle.dumps(answer)
    assert names_in(data) == {"springsite.Answer"}
    again = pickle.loads(data)
    assert whole(again) == whole(answer)
    assert (again.notes, again.data) == (answer.notes, answer.data)
    assert again.link(permanent=True) == answer.link(permanent=True)


def test_so_do_its_parts_and_an_error():
    answer = calculate("surge", presets="shipped", **COIL, vary="active_coils", equals=400)
    parts = [answer.charts, answer.working, InputError({"rate": ["No."]})]
    packages = ("springsite", "calculators", "materials")
    ours = {name for name in names_in(pickle.dumps(parts)) if name.startswith(packages)}
    assert ours == {f"springsite.{name}" for name in ("Chart", "Curve", "Step", "InputError")}
