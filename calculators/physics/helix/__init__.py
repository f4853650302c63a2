"""The vibration modes of a helix, with the wire as a curved Timoshenko rod.

1. `base_state`: the shape and inner forces of the helix under its preload.
2. `element`: the dynamic stiffness of one of 16 equal pieces of the wire.
3. `eigenproblem`: the frequencies of the pieces joined together.
4. `shapes`: each mode's movement along the wire, and its name.

`modes.solve` runs the four. docs/modes.md gives the equations and how they were verified.
"""
