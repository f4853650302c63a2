"""A fitted suspension: its sag and preload, and what a spacer, a new rate or a cut would do."""

from calculators import variables as v
from calculators._checks.isolation import GRAVITY
from calculators._inputs.arrangement import Arrangement
from calculators._inputs.spring import Query, Spring, as_force
from calculators.catalog.calculator import Calculator, Focus, Group, Listing
from calculators.catalog.ride_height import _change, _drawing, _fitted, _results, _target, _verdicts
from calculators.catalog.ride_height._change import Change
from calculators.catalog.ride_height._fitted import Fitted, Measured
from calculators.catalog.ride_height._form import Form
from calculators.catalog.ride_height._outcome import Outcome, Stance
from calculators.catalog.ride_height._target import Target
from calculators.report import Meaning, Missing, Report

_NEXT_STEPS = {
    "load": {
        "force": "Enter the laden load, with the rate or a target sag.",
        "rate": "Enter the rate, or a target sag.",
    },
    "change": {"shim": "Enter a shim, or a new rate with the present rate and the load."},
    "cut": {"lower_by": "Enter how far to lower it, or the coils to cut off."},
}
_TO_MEASURE = {
    "sag": "Enter the laden sag that you measured, and its target.",
    "target_sag": "Enter the sag that you want.",
}


def calculate(form: Form, report: Report) -> None:
    way = form.chosen("given")
    typed = form.hand_over(Measured)
    whole = _levered(report, form.hand_over(Arrangement), way)
    fitted = _fitted.find(report, typed, whole)
    as_fitted = _results.of(report, fitted, typed)
    target = form.hand_over(Target).as_lengths(report, whole.wheel_travel)
    advice = _target.advise(report, fitted, target, "spacer" if way == "fork" else "preload")
    changed = _change.apply(report, fitted, form.hand_over(Change))

    outcomes = [outcome for outcome in (changed, advice) if outcome]
    for outcome in outcomes:
        report.give(*outcome.results)
    report.give(*as_fitted)
    is_only_typed = all(form.text(result.variable.name) for result in report.results)
    if not outcomes and (is_only_typed or way == "cut"):
        steps = _NEXT_STEPS.get(way, _TO_MEASURE)
        name = next((name for name in steps if not form.text(name)), "given")
        raise Missing(name, steps.get(name, "Enter more of what you know."))
    if outcomes:
        report.headline = outcomes[0].headline
        report.is_worded = True
        report.beside = outcomes[0].beside
    elif len(report.results) > 1 and not form.text(report.results[1].variable.name):
        report.beside = report.results[1]

    _judge(report, fitted, target, changed, advice)
    whole.check_ratio(report)
    _draw(report, fitted, target, outcomes)
    report.notes += [f"{more}." for more in _results.what_more(fitted, target, bool(changed))]
    report.notes.append(
        "The motion ratio is taken as constant. Friction, air springs and bump stops are left out. "
        "Nothing here says when the coils touch, or whether the wire bears the load."
    )
    if fitted.preload is None and not form.applies("force"):
        report.offer("Add a load or a preload", given="several")
    _results.carry(report, fitted)


def _levered(report: Report, typed: Arrangement, way: str) -> Arrangement:
    """Here the wheel's travel has a use of its own, and a spring may work without a lever."""
    if typed.spring_travel:
        return typed.levered(report)
    if way != "fork" and "motion_ratio" not in typed.typed:
        usually_levered = way in ("shock", "cut")
        (report.remarks if usually_levered else report.notes).append(
            "The spring is taken to move as far as the wheel. With a linkage or a wishbone, enter "
            "the spring’s travel or the motion ratio."
        )
    whole = typed._replace(wheel_travel=None).levered(report)
    return whole._replace(wheel_travel=typed.wheel_travel)


def _judge(
    report: Report, fitted: Fitted, target: Target, changed: Outcome | None, advice: Outcome | None
) -> None:
    """After the visitor's change; or else as it stands; or, if that is not known, as we advise."""
    travel = fitted.whole.wheel_travel
    is_planned = fitted.preload_is_assumed or fitted.laden.free_sag is None
    for_target = advice.after.preload if advice and not changed else None
    if advice and is_planned and not changed:
        _verdicts.travel(report, advice.after, travel, "At the target,", for_target)
        return
    stance = Stance.of(fitted)
    when = "With no preload," if fitted.preload_is_assumed else "As it stands,"
    if changed:
        stance = changed.after
        when = "After the change,"
    _verdicts.travel(report, stance, travel, when, for_target)
    _verdicts.target(report, stance, target, when)


def _draw(report: Report, fitted: Fitted, target: Target, outcomes: list[Outcome]) -> None:
    now = "With no preload" if fitted.preload_is_assumed else "Now"
    stances = {now: Stance.of(fitted)} | {each.caption: each.after for each in outcomes[:1]}
    drawn = {
        caption: stance
        for caption, stance in stances.items()
        if stance.sag is not None or stance.unladen_sag is not None
    }
    if drawn:
        report.draw(_drawing.bars, drawn, target, fitted.whole.wheel_travel)
    else:
        fitted.whole.draw(report)


def _takes(spring: Spring) -> Query | None:
    """A spring with a weight on it. Taken out of a stack or off a tyre, it would sag less."""
    has_left_its_arrangement = "system_rate" in spring.values and "springs" not in spring.values
    is_a_mount = spring.use.get("purpose") == "isolate"
    if not spring.rate or has_left_its_arrangement or is_a_mount:
        return None
    if "force" in spring.use:
        return spring.rate | spring.use
    if "attached_mass" not in spring.use:
        return None
    weight = as_force(spring.system, spring.values[v.ATTACHED_MASS.name] * GRAVITY)
    return spring.rate | spring.use | weight


CALCULATOR = Calculator(
    slug="ride-height",
    name="Ride height",
    question="Does it need a spacer, or another spring?",
    description="Sag, preload and ride height for cars, motorcycles and bicycles: the spacer or "
    "the rate for a target sag, and what a shim, a new spring or a cut does.",
    form=Form,
    calculate=calculate,
    focus=Focus(needs="force"),
    examples={
        "Motorcycle’s fork": "rate=8.5&springs=2&wheel_travel=120&sag=46&unladen_sag=35"
        "&target_sag=36&target_unladen_sag=25",
        "Motorcycle’s shock": "rate=50&spring_travel=105&wheel_travel=300&sag=115&unladen_sag=25"
        "&target_sag=105&target_unladen_sag=35",
        "Coilover": "rate=70&motion_ratio=0.75&wheel_travel=140&force=3300&target_sag=55",
        "Bicycle’s shock": "spring_travel=65&wheel_travel=160&force=600&preload_length=2"
        "&target_share=0.3",
        "Stiffer springs": "rate=40&motion_ratio=0.7&wheel_travel=180&force=3500&sag=90"
        "&new_rate=50",
        "Cut spring": "rate=105&motion_ratio=0.55&wheel_travel=190&sag=80&active_coils=8"
        "&loaded_pitch=28&lower_by=25",
    },
    takes=_takes,
    main_chart=_drawing.TITLE,
    meanings={
        "travel": Meaning(
            "within its travel",
            "it is topped out",
            "it rests on its bump stop",
            cures="shim new_rate lower_by coils_cut preload_length rate",
            measures="new_sag sag",
        ),
        "target": Meaning(
            "at its target sag", "the sag is off its target", cures="shim new_rate preload_length"
        ),
        "cut_spring": Meaning("", "a cut spring may come loose", cures=""),
    },
    listing=Listing(
        place=62,
        group=Group.STIFF,
        hint="Sag, preload and lowering",
        task="Set the sag of a fork, a shock or a car, or lower it",
        icon="M6 7h22M17 7v4l-8 3 16 4-16 4 16 4-8 3v5M11 39a6 6 0 1 0 12 0a6 6 0 1 0-12 0M38 9v30"
        "m-4-25 4-5 4 5m-8 20 4 5 4-5",
        next_steps="natural-frequency design-search launch-and-drop",
    ),
)
