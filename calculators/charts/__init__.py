"""Numbers in, SVG out. Colours and line styles are classes of the stylesheet."""
