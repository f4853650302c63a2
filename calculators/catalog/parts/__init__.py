"""The steps that take a form, kept for other programs. Each is a thin call into the calculators."""
