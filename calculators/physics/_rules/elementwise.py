"""`max`, `min`, `not` and `if` for a rule that takes floats or arrays.

Floats stay out of numpy, which takes many times as long for a single value.
"""

from collections.abc import Callable
from math import exp, inf
from typing import Any

import numpy as np


def larger(first: Any, second: Any) -> Any:
    if isinstance(first, np.ndarray) or isinstance(second, np.ndarray):
        return np.maximum(first, second)
    return max(first, second)


def smaller(first: Any, second: Any) -> Any:
    if isinstance(first, np.ndarray) or isinstance(second, np.ndarray):
        return np.minimum(first, second)
    return min(first, second)


def exponential(power: Any) -> Any:
    if isinstance(power, np.ndarray):
        return np.exp(power)
    return exp(power)


def greatest(values: Any) -> float:
    if isinstance(values, np.ndarray):
        return float(values.max())
    return float(values)


def negated(condition: Any) -> Any:
    if isinstance(condition, np.ndarray):
        return np.logical_not(condition)
    return not condition


def everywhere(condition: Any) -> bool:
    if isinstance(condition, np.ndarray):
        return bool(condition.all())
    return bool(condition)


def choose(condition: Any, if_true: Any, if_false: Any) -> Any:
    if isinstance(condition, np.ndarray):
        return np.where(condition, if_true, if_false)
    return if_true if condition else if_false


def each(test: Callable[[float], bool], values: Any) -> Any:
    """Apply a test that takes only floats. It is slow for a long array."""
    if isinstance(values, np.ndarray):
        return np.array([test(value) for value in values.tolist()], dtype=bool)
    return test(values)


def quotient(limit: Any, load: Any) -> Any:
    """limit / load, which is infinite without a load."""
    if isinstance(limit, np.ndarray) or isinstance(load, np.ndarray):
        with np.errstate(divide="ignore"):
            return limit / load
    return limit / load if load else inf
