"""Spring formulas as plain functions on SI floats. No Django, no units.

Values are in m, kg, s, N, Pa, J and radians, and frequencies in Hz, unless a docstring says
otherwise. A formula that comes from a source names it, and a rule of our own says so. The rest is
plain mechanics or geometry. An example is either a published one, or shows its arithmetic.

These sources are named in short:

- Shigley: Shigley's Mechanical Engineering Design. The numbers of chapters follow the 10th edition.
- Bhandari: the worked examples on springs in his textbook.
- Schnorr: that maker's handbook of disc springs.
- ODOP: the Open Design Optimization Platform, an open program for spring design.

Shigley, Schnorr and the EN standards are cited as open programs quote them. No standard's own text
was consulted. docs/formulas.md gives our choice wherever sources differ.
"""
