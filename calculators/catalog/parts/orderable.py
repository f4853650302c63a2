"""Keeps released names alive. The work is done in `rate_solver._orderable`."""

from calculators.catalog.rate_solver._orderable import coil_count as coil_count
from calculators.catalog.rate_solver._orderable import nearest_presets as nearest_presets
from calculators.catalog.rate_solver._orderable import percent_off as percent_off
from calculators.catalog.rate_solver._orderable import wire_sizes as wire_sizes
