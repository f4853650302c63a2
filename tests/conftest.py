import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=100,
    suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow],
)
settings.load_profile("seeded")

pytest.register_assert_rewrite("tests.helpers")
pytest_plugins = ["tests.servers", "tests.services", "tests.chromium"]
_SLOW_FIXTURES = {"server", "own_server", "browser", "postgres", "nginx"}


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(items):
    """Mark the tests that read the presets, before pytest-django looks, and the slow ones."""
    for item in items:
        reads = item.path.parent.name in ("catalog", "materials", "site")
        if reads and not item.get_closest_marker("django_db"):
            item.add_marker(pytest.mark.django_db)
        if _SLOW_FIXTURES.intersection(getattr(item, "fixturenames", ())):
            item.add_marker(pytest.mark.slow)
    return (yield)
