"""What a calculator consists of, and how it is run."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Generic, NamedTuple, TypeVar

from calculators._inputs.spring import Query, Spring, with_coil
from calculators.forms.base import CalculatorForm
from calculators.report import InputError, Meaning, Missing, Report

Form = TypeVar("Form", bound=CalculatorForm)


class Group(StrEnum):
    """The headings of the menu and the home page."""

    STIFF = "How stiff is it?"
    FAST = "How fast can it go?"
    STRONG = "Is it strong enough?"
    FIND = "Find me one"
    OTHER = "Other kinds of spring"


class Likeness(NamedTuple):
    """A kind of spring that a visitor may have in hand, for the home page."""

    name: str
    words: str
    """What else people call it, or where they find it."""
    picture: str
    """An SVG path of 96 by 48."""
    example: str = ""
    """The name of the one to open on, if that is not the first."""


class Listing(NamedTuple):
    """How visitors find a calculator, and where it leads them."""

    place: int
    """Lower ones come first."""
    group: Group
    hint: str
    icon: str
    """An SVG path in a square of 48."""
    next_steps: str = ""
    """The slugs for “Continue in…”, best first."""
    prominent: bool = False
    """Whether it stands in the bar too."""
    easily_confused: bool = False
    """Whether its page links to the home page's “Natural, critical or surge frequency?”."""
    springs: tuple[Likeness, ...] = ()
    """The kinds of spring whose picture leads to it."""
    task: str = ""
    """What people do with it, for the home page, if no picture leads there."""


class Focus(NamedTuple):
    """What a page puts first. Each member but the last lists names, best first."""

    answer: str = ""
    """The result in large type: the first of these that was not typed, or else the main one."""
    beside: str = ""
    """The result next to it, if that is not the report's own choice."""
    shown: str = ""
    """The further results that visitors come for. The others are folded."""
    needs: str = ""
    """The optional loads and lengths that the answer rests on. An example's stay in their boxes."""
    yes_or_no: str = ""
    """For a page that asks whether the spring will do: the words over a Yes or a No."""


@dataclass(frozen=True)
class Calculator(Generic[Form]):
    slug: str
    name: str
    question: str
    """What a visitor who needs it would ask."""
    description: str
    form: type[Form]
    calculate: Callable[[Form, Report], None]
    examples: Mapping[str, str]
    """Names and query strings. The page opens on the first, which is metric."""
    upgrade: Callable[[dict[str, str]], dict[str, str]] = dict
    """Rewrites a link of an older format."""
    older_names: Mapping[str, str] = field(default_factory=dict)
    """The parameters of that format, with their present names."""
    takes: Callable[[Spring], Query | None] = with_coil
    """The inputs with which a spring from another calculator arrives. None if it does not suit."""
    main_chart: str = ""
    """The title of the picture beside the answer, if that is not the first with axes."""
    compares: bool = True
    """Whether a visitor can keep its spring as a baseline."""
    kinds: tuple[str, ...] = ("compression",)
    """The kinds of spring that it takes."""
    assets: tuple[str, ...] = ()
    """Scripts and stylesheets that only this calculator needs."""
    upload: str = ""
    """The input that a file can fill. Only a calculator with one takes a POST."""
    listing: Listing = field(default=Listing(1000, Group.FIND, "", ""))
    meanings: Mapping[str, Meaning] = field(default_factory=dict)
    """What its own checks mean for the spring, the weightiest first."""
    solves: bool = True
    """Whether any input can be solved for."""
    focus: Focus = field(default=Focus())

    def run(self, form: Form) -> Report | None:
        """The report, or None with the reasons in the form's errors."""
        if not form.is_valid():
            return None
        report = Report(form.system, meanings=self.meanings, texts=form.query)
        report.as_typed = frozenset([x for x in form.cleaned_data.values() if isinstance(x, float)])
        try:
            self.calculate(form, report)
        except Missing as error:
            form.ask(error.name, str(error))
            return None
        except InputError as error:
            form.refuse(error.name, str(error), error.offers)
            return None
        report.remarks += form.remarks()
        return report
