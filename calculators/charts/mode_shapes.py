"""Keeps a released name alive. The drawing is now in `calculators.catalog.modes`."""

from calculators import _moved

__getattr__ = _moved.names_of(__name__)
