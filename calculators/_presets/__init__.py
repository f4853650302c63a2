"""The material presets as the calculators see them. The site hands in its own."""

from calculators._presets.records import ALL, CUSTOM, DEFAULT, Band, Preset
from calculators._presets.sources import current, using

__all__ = ["ALL", "CUSTOM", "DEFAULT", "Band", "Preset", "current", "using"]
