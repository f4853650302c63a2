"""A small object for each part of a calculator's page. Each has a template of the same name."""
