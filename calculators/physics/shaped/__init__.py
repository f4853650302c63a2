"""Compression springs whose diameter or pitch varies along the wire.

1. `cells`: the wire cut into short arcs, each with a gap to the next turn.
2. `closing`: force, rate and stress as those gaps close.
3. `surge`: the first axial frequency of the arcs that are still open.

docs/shaped-springs.md gives the equations and how they were verified.
"""
