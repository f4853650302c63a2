"""Which material presets a call uses."""

import os
from concurrent.futures import ThreadPoolExecutor
from functools import cache

import django
from django.apps import apps
from django.conf import ENVIRONMENT_VARIABLE, settings
from django.core.exceptions import ImproperlyConfigured, SynchronousOnlyOperation
from django.db import DatabaseError, connection

from materials import presets
from materials.presets import Preset
from springsite._library.inputs import InputError


@cache
def _shipped() -> tuple[Preset, ...]:
    return tuple(presets.shipped())


def _within_the_site() -> bool:
    return apps.ready and apps.is_installed("materials")


def chosen(source: str | None) -> tuple[Preset, ...]:
    if source not in (None, "shipped", "site"):
        raise InputError({"presets": ["Choose one of: shipped, site."]})
    if source == "shipped" or not (source or _within_the_site()):
        return _shipped()
    if not _within_the_site():
        _open_the_site()
    try:
        return _read()
    except DatabaseError as error:
        error.add_note("The site’s presets could not be read. Has “springsite migrate” been run?")
        raise


def _read() -> tuple[Preset, ...]:
    try:
        return tuple(presets.everything())
    except SynchronousOnlyOperation:
        # A notebook runs an event loop, beside which Django won't read.
        with ThreadPoolExecutor(1) as thread:
            return thread.submit(_read_and_close).result()


def _read_and_close() -> tuple[Preset, ...]:
    try:
        return tuple(presets.everything())
    finally:
        connection.close()


def _open_the_site() -> None:
    if not settings.configured:
        os.environ.setdefault(ENVIRONMENT_VARIABLE, "springsite.settings")
    if "materials" not in settings.INSTALLED_APPS:
        raise ImproperlyConfigured(
            "This process runs another Django project, so it cannot open Springsite’s database. "
            "Use the shipped presets, or the site’s JSON API."
        )
    django.setup()
