"""`make bench`. Every figure is a ratio or a count within one run; docs/speed.md has the method."""
