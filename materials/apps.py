"""Hands the database's presets to the calculators, which know no database."""

from django.apps import AppConfig

from calculators._presets import sources
from materials import presets


class _Config(AppConfig):
    name = "materials"

    def ready(self) -> None:
        sources.hand_in(presets)
