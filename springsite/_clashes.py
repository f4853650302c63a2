"""Two of our packages have names that a caller's own module may have too."""

from importlib.util import find_spec
from pathlib import Path


def require_ours(package: str) -> None:
    """Raises ImportError if importing this name would give someone else's module."""
    ours = Path(__file__).resolve().parents[1] / package / "__init__.py"
    spec = find_spec(package)
    if spec is None or (spec.origin and Path(spec.origin).resolve() == ours):
        return
    raise ImportError(
        f"Springsite has a package named “{package}”, but {spec.origin or 'another folder'} hides "
        "it. Rename that, or use the site’s JSON API.",
        name=package,
    )
