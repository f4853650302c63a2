"""The design search, by branch and bound. `search` and `obstacles` offer it to other programs."""
