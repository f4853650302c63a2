"""Formulas on SI floats, a module a topic. No Django, no pint."""
