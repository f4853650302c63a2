"""Which material presets a call uses."""

import os
from concurrent.futures import ThreadPoolExecutor

import django
from django.conf import ENVIRONMENT_VARIABLE, settings
from django.core.exceptions import ImproperlyConfigured, SynchronousOnlyOperation
from django.db import DatabaseError, connection

from calculators._presets import Preset, sources
from calculators._presets.sources import Source
from springsite._clashes import require_ours
from springsite._library.inputs import InputError


def chosen(source: str | None) -> tuple[Preset, ...]:
    if source not in (None, "shipped", "site"):
        raise InputError({"presets": ["Choose one of: shipped, site."]})
    if source == "site" and not sources.of_the_site():
        _open_the_site()
    site = sources.of_the_site()
    if source == "shipped" or not site:
        return sources.shipped()
    try:
        return _read(site)
    except DatabaseError as error:
        error.add_note("The site’s presets could not be read. Has “springsite migrate” been run?")
        raise


def _read(site: Source) -> tuple[Preset, ...]:
    try:
        return tuple(site.everything())
    except SynchronousOnlyOperation:
        # A notebook runs an event loop, beside which Django won't read.
        with ThreadPoolExecutor(1) as thread:
            return thread.submit(_read_and_close, site).result()


def _read_and_close(site: Source) -> tuple[Preset, ...]:
    try:
        return tuple(site.everything())
    finally:
        connection.close()


def _open_the_site() -> None:
    require_ours("materials")
    if not settings.configured:
        os.environ.setdefault(ENVIRONMENT_VARIABLE, "springsite.settings")
    if "materials" not in settings.INSTALLED_APPS:
        raise ImproperlyConfigured(
            "This process runs another Django project, so it cannot open Springsite’s database. "
            "Use the shipped presets, or the site’s JSON API."
        )
    django.setup()
