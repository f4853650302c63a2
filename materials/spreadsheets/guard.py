"""Text that stays text in a spreadsheet. The calculators' CSV files need it too."""

from calculators._formula_guard import guarded, unguarded

__all__ = ["guarded", "unguarded"]
