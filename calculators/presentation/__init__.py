"""A form and its report, made ready for a template or for JSON."""
