"""Runs any calculator backwards, or over a range. `answer.py` is the way in."""
