"""The design search. `docs/search.md` says what each module does.

`search` and `obstacles` offer that for compression springs to other programs.
"""
