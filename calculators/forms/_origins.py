"""Whose each value in a form is: the visitor's, or still an example's."""

import re
from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING

from django.utils.functional import cached_property

from calculators.forms.fields import Choice, Flag

if TYPE_CHECKING:
    from calculators.forms.base import CalculatorForm

_Form = type["CalculatorForm"]
EXAMPLE = "example"
"""The parameter that names the inputs which hold an example's value."""
TYPED = "typed"
"""Among those names, it says that the visitor has typed, even if no input shows that."""


def names_in(text: str) -> list[str]:
    return re.findall(r"\w+", text)


def _is_text(form: _Form, name: str) -> bool:
    field = form.base_fields.get(name)
    return field is not None and not isinstance(field, Choice | Flag)


def _any_typed(form: _Form, query: Mapping[str, str], examples: Collection[str]) -> bool:
    return any(text and _is_text(form, n) and n not in examples for n, text in query.items())


class Origins:
    def __init__(self, form: "CalculatorForm") -> None:
        self._form = form
        self._listed = set(names_in(form.text(EXAMPLE)))

    def holds_a_value(self, name: str) -> bool:
        """A choice or a tick is nobody's: it shows what it is, and stays until it is changed."""
        return self.is_text(name) and bool(self._form.text(name))

    def is_text(self, name: str) -> bool:
        return _is_text(type(self._form), name)

    @cached_property
    def examples(self) -> list[str]:
        """The inputs with an example's value, in the page's order."""
        listed = filter(self._listed.__contains__, self._form.page_order())
        return list(filter(self.holds_a_value, listed))

    @cached_property
    def typed(self) -> bool:
        """False while the visitor only explores an example."""
        texts = {name: self._form.text(name) for name in self._form.query}
        return TYPED in self._listed or _any_typed(type(self._form), texts, self._listed)

    @property
    def marked(self) -> list[str]:
        """The example's values that are mixed with the visitor's."""
        return [name for name in self.examples if name in self._form.fields] if self.typed else []

    def link(
        self, query: Mapping[str, str], examples: Collection[str], to: _Form | None = None
    ) -> dict[str, str]:
        """A link's parameters, to this form or another, which say that these are an example's."""
        form = to or type(self._form)
        names = [n for n, text in query.items() if text and n in examples and _is_text(form, n)]
        if names and self.typed and not _any_typed(form, query, names):
            names.append(TYPED)
        plain = {name: text for name, text in query.items() if name != EXAMPLE}
        return plain | {EXAMPLE: ",".join(names)} if names else plain

    def after(self, changes: Mapping[str, str]) -> dict[str, str]:
        """The address after a one-click change. While the visitor only explores, so does that."""
        examples = {*self.examples} - {*changes}
        if self.examples and not self.typed:
            examples |= set(filter(self.is_text, changes))
        return self.link(self._form.address() | dict(changes), examples)
