"""An import's plan, made ready for its page."""

from collections import defaultdict
from itertools import groupby
from typing import Any

from materials.columns import COLUMNS, heading

_MOST_PROBLEMS = 200


def context(dataset: Any, plan: Any) -> dict[str, Any]:
    problems = _problems(plan)
    shown = [
        name in ("slug", "name")
        or any(step.before.get(name, "") != step.after[name] for step in plan.rows)
        for name in COLUMNS
    ]
    return {
        "result": plan,
        "notes": [*dataset.notes, *_slug_notes(dataset, plan), *_band_notes(plan)],
        "problems": problems[:_MOST_PROBLEMS],
        "more_problems": len(problems[_MOST_PROBLEMS:]),
        "headings": [heading(name) for name, show in zip(COLUMNS, shown, strict=True) if show],
        "rows": [
            (
                step,
                [
                    (n, cell)
                    for n, cell, show in zip(COLUMNS, step.diff, shown, strict=True)
                    if show
                ],
            )
            for step in plan.rows
        ],
    }


def _slug_notes(dataset: Any, plan: Any) -> list[str]:
    slugs = dict(zip(dataset.row_numbers, plan.slugs, strict=True))
    proposed = [f"{slugs[number]} (row {number})" for number in sorted(plan.proposed)]
    if not proposed:
        return []
    more = f" and {len(proposed) - 5:,} more" if len(proposed) > 5 else ""
    return [
        f"Slugs proposed from the names: {', '.join(proposed[:5])}{more}. A row with a preset’s "
        "name and standard updates it. A slug can never change: to choose one, give it in a "
        "column “slug”."
    ]


def _band_notes(plan: Any) -> list[str]:
    if not plan.kept_bands:
        return []
    return [
        "Like an older export, this file has no family, fatigue or temperature columns. Its empty "
        f"cells leave the strength bands that an upgrade gave to {', '.join(plan.kept_bands)}. "
        "To remove those, use the preset’s form or a new export."
    ]


def _problems(plan: Any) -> list[tuple[str, str, str]]:
    """The rows, column and text of each problem. One that many rows share is said once."""
    rows = defaultdict(list)
    for row in plan.invalid_rows:
        for column, texts in row.error_dict.items():
            rows[column, " ".join(texts)].append(row.number)
    return [(_spans(numbers), column, text) for (column, text), numbers in rows.items()]


def _spans(numbers: list[int]) -> str:
    """
    >>> _spans([2, 3, 4, 7])
    '2–4, 7'
    """
    runs = [[n for _, n in run] for _, run in groupby(enumerate(numbers), lambda p: p[1] - p[0])]
    return ", ".join(f"{run[0]}–{run[-1]}" if run[1:] else str(run[0]) for run in runs)
