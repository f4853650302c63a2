"""Why a question has no answer, and what can be had instead."""

from calculators._solving.goals import Pass, Reach
from calculators._solving.question import Question, Unanswerable
from calculators._solving.search import Search
from calculators._solving.trials import Trial, Trials
from calculators.report import ALL_CHECKS
from calculators.units.formatting import show
from calculators.units.quantities import System
from calculators.variables import Variable


def _text(value: float, variable: Variable, system: System) -> str:
    return show(value, variable.quantity, system, trim=True)


def span(trials: Trials, tried: list[Trial], system: System) -> str:
    ends = (_text(trial.x, trials.variable, system) for trial in (tried[0], tried[-1]))
    return "from {} to {}".format(*ends)


def no_such_goal(question: Question, springs: list[Trial]) -> Unanswerable:
    checks = {name: each for trial in springs for name, each in trial.checks.items()}
    if question.until in checks:
        return Unanswerable("until", "These inputs lack the data for that check.")
    if question.until == ALL_CHECKS:
        return Unanswerable("until", "These inputs allow no check.")
    names = dict.fromkeys([*(name for trial in springs for name in trial.results), *checks])
    lack = "no such result or check" if question.until else "no main result"
    return Unanswerable("until", f"These inputs give {lack}. Choose one of: {', '.join(names)}.")


def out_of_reach(search: Search, system: System) -> Unanswerable:
    trials, goal = search.trials, search.goal
    known = [trial for trial in trials.made if goal.side(trial) is not None] or trials.springs
    varied = trials.variable.label.lower()
    lead = f"No {varied} {span(trials, known, system)}"
    if not search.thorough:
        lead = f"The search was cut short: start from a nearer value. {lead} that it tried"
    if isinstance(goal, Pass):
        return Unanswerable("until", f"{lead} {_never_passes(search, goal, known, system)}")
    reached = _reached(search, goal, known, system)
    return Unanswerable("equals", f"{lead} gives that. {reached}")


def _never_passes(search: Search, goal: Pass, known: list[Trial], system: System) -> str:
    if goal.name != ALL_CHECKS:
        warning = [t for t in known if (c := t.checks.get(goal.name)) and c.status == "warn"]
        mild = ""
        if 0 < len(warning) < len(known):
            x = min((trial.x for trial in warning), key=search.distance)
            mild = f" At best it warns, as at {_text(x, search.trials.variable, system)}."
        if any(goal.side(trial) is None for trial in search.trials.springs):
            mild += " At other values the check lacks data, or is not made."
        return f"passes “{goal.label}”.{mild} Try another input."
    best = min(known, key=lambda trial: (trial.status == "fail", len(goal.faults(trial))))
    unmet = (each for each in best.checks.values() if each.status != "pass" and not each.advice)
    left = (f"“{each.label}”" for each in unmet)
    at = _text(best.x, search.trials.variable, system)
    return f"passes every check. One of the best is {at}, which leaves {', '.join(left)}."


def _reached(search: Search, goal: Reach, known: list[Trial], system: System) -> str:
    result, varied = goal.variable, search.trials.variable

    def value(trial: Trial) -> str:
        return _text(trial.results[result.name], result, system)

    label = result.label.lower()
    if search.jumps:
        a, b = search.jumps[0]
        return f"The {label} jumps from {value(a)} to {value(b)} at {_text(a.x, varied, system)}."
    ordered = sorted(known, key=lambda trial: trial.results[result.name])
    least, most = ordered[0], ordered[-1]
    if value(least) == value(most):
        return f"The {label} stays at {value(most)}. Try another input."
    nearest = min(least, most, key=lambda trial: abs(goal.miss(trial) or 0))
    return (
        f"The {label} can be {value(least)} to {value(most)}, and comes nearest at "
        f"{_text(nearest.x, varied, system)}."
    )
