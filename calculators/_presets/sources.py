"""Where the presets come from: a list in use, the site's database, or those that ship."""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Protocol

from calculators._presets.records import Preset


class Source(Protocol):
    def find(self, slug: str) -> Preset | None:
        """The preset with this slug, retired or not."""

    def everything(self) -> list[Preset]:
        """Every preset, retired or not, in menu order."""

    def offered(self) -> list[Preset]:
        """Every preset that is not retired, in menu order."""

    def menu(self) -> list[tuple[str, str]]:
        """The slug and name of each of those."""


@dataclass(frozen=True)
class Listed:
    presets: Sequence[Preset]

    def find(self, slug: str) -> Preset | None:
        return next((preset for preset in self.presets if preset.slug == slug), None)

    def everything(self) -> list[Preset]:
        return list(self.presets)

    def offered(self) -> list[Preset]:
        return [preset for preset in self.presets if not preset.retired]

    def menu(self) -> list[tuple[str, str]]:
        return [(preset.slug, preset.name) for preset in self.offered()]


_in_use: ContextVar[Source | None] = ContextVar("presets", default=None)
_site: Source | None = None


def hand_in(source: Source) -> None:
    """The site calls this as it starts."""
    global _site
    _site = source


def of_the_site() -> Source | None:
    return _site


@contextmanager
def using(presets: Sequence[Preset]) -> Iterator[None]:
    """Meanwhile, this thread or task reads these in place of the site's."""
    token = _in_use.set(Listed(presets))
    try:
        yield
    finally:
        _in_use.reset(token)


def in_use() -> Source | None:
    return _in_use.get()


@cache
def shipped() -> tuple[Preset, ...]:
    """The presets of a new installation, without a database. A test holds the two equal."""
    rows = json.loads(Path(__file__).with_name("shipped.json").read_text(encoding="utf-8"))
    return tuple(map(Preset.from_json, rows))


def current() -> Source:
    return in_use() or _site or Listed(shipped())
