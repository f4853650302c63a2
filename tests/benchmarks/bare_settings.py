"""The site's own settings, with the routes that include the bare page."""

from springsite.settings import *  # noqa: F403

ROOT_URLCONF = "tests.benchmarks.bare"
