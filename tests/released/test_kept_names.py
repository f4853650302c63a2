"""The modules that only keep released names alive still do the work."""

import pytest
from pytest import approx

from calculators import variables as v
from calculators.catalog.compression_spring import Form
from calculators.catalog.parts import analysis, buckling, geometry, orderable, resonance, verdicts
from calculators.charts import frequencies, mode_shapes, spring
from calculators.physics.helix import modes
from calculators.physics.helix.base_state import Helix
from calculators.report import Report

pytestmark = pytest.mark.django_db
SPRING = {"wire_diameter": "5", "coil_diameter": "30", "active_coils": "7", "free_length": "70"}
SPRING |= {"material": "chrome-silicon", "shear_modulus": "79.3", "density": "7850"}
SPRING |= {"force_1": "100", "force_2": "300", "operating_frequency": "10"}


@pytest.fixture
def form():
    form = Form(SPRING)
    assert form.is_valid()
    return form


def test_the_parts_check_a_spring(form):
    report = Report("metric")
    found = analysis.analyse(form, report)
    assert found.shape.rate == approx(79.3e9 * 0.005**4 / (8 * 0.03**3 * 7))
    for verdict in (verdicts.static_strength, verdicts.fatigue, verdicts.surge):
        verdict(form, report, found)
    for verdict in (verdicts.clearance, verdicts.buckling):
        verdict(report, found)
    passed = {check.name for check in report.checks if check.status == "pass"}
    assert passed >= {"static_strength", "fatigue", "separation", "clearance", "buckling"}


def test_the_parts_give_its_dimensions_and_limits(form):
    report = Report("metric")
    d, D = geometry.diameters(form, report)
    Ls = geometry.solid_length(form, report, geometry.total_coils(form, report))
    assert (D, Ls, geometry.pitch(form, report, Ls)) == approx((0.03, 0.045, 0.06 / 7))
    assert geometry.mean_diameter(form, report, d) == D
    # Shigley's 2.63 D / α for steel
    assert buckling.stable_length(form, report, D) == approx(2.63 * 0.03 / 0.5, rel=0.03)
    highest, times = resonance.separation(form, report, v.SURGE_FREQUENCY(300))
    assert (highest, times, resonance.one_end_free(form)) == (20, 30, False)
    resonance.draw_surge(form, report, v.SURGE_FREQUENCY(300), highest, v.ACTIVE_COILS(7), False)
    assert [draw().title for draw in report.charts] == ["Standing waves", "Allowed operating band"]
    assert orderable.percent_off(103, 100) == "+3.0 %"


def test_charts_and_variables_are_found_where_they_were():
    solution = modes.solve(Helix(0.005, 0.03, 7, 0.06, 206e9, 79.3e9, 7850, False, 0))
    charts = [
        mode_shapes.mode_shapes("metric", solution, 7, False),
        frequencies.transmissibility("metric", 10, 0.02, 30),
        frequencies.resonance_map("metric", [100], (10, 50), 1, 3, []),
        spring.leaf("metric", 1, 0.05, 0.008, 1, 2, True),
    ]
    assert all("<svg" in chart.svg for chart in charts)
    assert (v.THICKNESS.name, v.FREE_RATE.name) == ("thickness", "frictionless_rate")
    with pytest.raises(AttributeError, match="NO_SUCH"):
        _ = v.NO_SUCH
