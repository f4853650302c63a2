"""Presets to and from CSV and XLSX: `files` finds the cells, `table` the presets among them."""
