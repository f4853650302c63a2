"""An answer for a terminal, and for a notebook."""

from collections.abc import Sequence
from typing import NamedTuple

from django.template import Context, Engine
from django.utils.safestring import SafeString

from calculators.report import Check
from springsite._assets import ASSETS_DIR
from springsite._library.charts import Chart

# An engine of its own reads no settings, whether ours or those of a caller's project.
_ENGINE = Engine(dirs=[str(ASSETS_DIR / "templates")])


class Summary(NamedTuple):
    name: str
    verdict: str
    values: Sequence[tuple[str, str, str]]
    """Each one's label, name and text."""
    checks: Sequence[Check]
    notes: Sequence[str]


def status(check: Check) -> str:
    return check.status if check.made else "not made"


def as_text(summary: Summary) -> str:
    values = [(name or label, text) for label, name, text in summary.values]
    checks = [(check.name, f"{status(check)}: {check.message}") for check in summary.checks]
    width = max((len(name) for name, _ in values + checks), default=0)
    blocks = [
        [". ".join(filter(None, [summary.name, summary.verdict]))],
        *([f"  {name:<{width}}  {text}" for name, text in each] for each in (values, checks)),
        [f"  {note}" for note in summary.notes],
    ]
    return "\n\n".join("\n".join(lines) for lines in blocks if lines)


def as_html(
    summary: Summary, charts: Sequence[Chart], steps: Sequence[tuple[str, str, str]]
) -> str:
    context = {
        "summary": summary,
        "checks": [(status(check), check) for check in summary.checks],
        "charts": [(SafeString(chart.svg), chart) for chart in charts],
        "steps": steps,
    }
    template = _ENGINE.get_template("notebook.html")
    return str(template.render(Context(context, use_l10n=False, use_tz=False)))
