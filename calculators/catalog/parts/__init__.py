"""Keeps released names alive. The work is done in the modules that each names."""
