"""Typed text in, formatted text out. The only home of pint."""
