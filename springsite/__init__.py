"""The Django project, and `calculate`, which runs any calculator without it."""

from importlib import import_module
from typing import TYPE_CHECKING

from springsite._clashes import require_ours

__all__ = ["Answer", "Chart", "Check", "Curve", "InputError", "Step", "calculate"]

if TYPE_CHECKING:
    from springsite._library import Answer, Chart, Check, Curve, InputError, Step, calculate
else:
    # On first use, since the settings must be read before numpy is imported.
    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        require_ours("calculators")
        return getattr(import_module("springsite._library"), name)

    def __dir__() -> list[str]:
        return [*globals(), *__all__]
