"""A released public name can still be imported from where it was, and takes the same arguments."""

import inspect
import pkgutil

import pytest

from tests.released import RELEASES, recorded


def arguments(thing):
    is_record = hasattr(thing, "_fields") or hasattr(thing, "__dataclass_fields__")
    if inspect.isclass(thing) and not is_record:
        return []
    return [
        each.name + "=" * (each.default is not each.empty or each.kind.name.startswith("VAR_"))
        for each in inspect.signature(thing).parameters.values()
    ]


@pytest.mark.parametrize(
    ("module", "names"),
    [
        pytest.param(module, names, id=f"{release.name} {module}")
        for release in RELEASES
        for module, names in recorded(release, "signatures").items()
    ],
)
def test_a_released_module_keeps_its_names_and_their_arguments(module, names):
    for name, listed in names.items():
        then, now = listed.split(), arguments(pkgutil.resolve_name(f"{module}:{name}"))
        kept, added = now[: len(then)], now[len(then) :]
        assert [new.rstrip("=") for new in kept] == [old.rstrip("=") for old in then], name
        assert {old for old in then if old.endswith("=")} <= set(kept), name
        assert all(new.endswith("=") for new in added), name
