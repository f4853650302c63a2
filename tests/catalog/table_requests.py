"""Posting a lift table for one test spring."""

from django.core.files.uploadedfile import SimpleUploadedFile
from pytest import approx

from tests.helpers import CLIENT, results
from tests.lift_tables import lobe, written

SLUG = "surge-response"
SPRING = {"rate": 26, "measured_frequency": 435, "preload": 250, "moving_mass": 0.09}
SPRING |= {"speed": 2900, "speed_max": 4000}
ANGLES, LIFTS = lobe()
PLAIN = written(ANGLES, LIFTS)


def post(table, prefix="/api", headers=None, **more):
    return CLIENT.post(f"{prefix}/{SLUG}/", SPRING | {"lift_table": table} | more, headers=headers)


def answer(table, **more):
    response = post(table, **more)
    assert response.status_code == 200, response.json()
    return response.json()


def values(table, **more):
    return {name: each["value"] for name, each in answer(table, **more)["results"].items()}


def errors(table, **more):
    response = post(table, **more)
    assert response.status_code == 400
    return {name: " ".join(found) for name, found in response.json()["errors"].items()}


def upload(data):
    return {"lift_table_file": SimpleUploadedFile("cam.txt", data)}


def assert_like_the_law(found):
    law = results(SLUG, **SPRING, lift=10, duration=140)
    assert found["float_speed_rpm"] == approx(law["float_speed_rpm"], rel=0.005)
    for name in ("seat_force_max", "retainer_force_min", "residual_surge"):
        assert found[name] == approx(law[name], abs=1.5), name
