"""The steps that a visitor can take. Each picks its details by chance, or None if it cannot."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field

from tests.browser.visits.screen import Screen
from tests.browser.visits.sizes import bare_number

_UNREADABLE = ("abc", "-", "1,250", "0", "-3", "1e9")


@dataclass
class Step:
    words: str
    take: Callable[[Screen], None]
    sets: dict[str, str] = field(default_factory=dict)
    """The inputs that it changes, with their new texts."""
    claims: Collection[str] = ()
    """The inputs whose values it makes the visitor's own."""
    sets_first: dict[str, str] = field(default_factory=dict)
    """Those that it changes before its switch of units, and so in the old units."""
    goes_back: bool = False


def _shown(view, *kinds):
    return [name for name, each in view.inputs.items() if each.shown and each.kind in kinds]


def _something_for(name, box, chance):
    """Mostly a likely value, in one of the ways that people write them."""
    usual = bare_number(box.text) or bare_number(box.placeholder) or chance.choice((1, 5, 40))
    number = f"{usual * chance.choice((0.3, 0.8, 0.9, 1.1, 1.25, 4)):.3g}"
    texts = [number] * 6
    texts += [f"{number} {box.unit}".strip(), number.replace(".", ",")]
    texts += ["", chance.choice(_UNREADABLE)]
    if name.endswith("coil_diameter"):
        texts += [f"{number} OD", f"{number} ID"]
    return chance.choice(texts)


def _box_and_text(view, chance):
    boxes = _shown(view, "text")
    filled = [name for name in boxes if view.inputs[name].text]
    name = chance.choice(filled if filled and chance.random() < 0.75 else boxes)
    return name, _something_for(name, view.inputs[name], chance)


def type_a_value(view, chance):
    if chance.random() < 0.75:
        return paste_a_value(view, chance)
    name, text = _box_and_text(view, chance)
    words = f"type {text!r} into {name}, key by key"
    return Step(words, lambda screen: screen.type(name, text), {name: text}, [name])


def paste_a_value(view, chance):
    name, text = _box_and_text(view, chance)
    words = f"paste {text!r} into {name}"
    return Step(words, lambda screen: screen.paste(name, text), {name: text}, [name])


def switch_units(view, chance):
    system = _another_option(view.inputs["units"], chance)
    return Step(f"switch to {system}", lambda s: s.switch_units(system), {"units": system})


def _another_option(menu, chance):
    return chance.choice([option for option in menu.options if option != menu.text])


def _choose(view, chance, is_wanted):
    menus = [name for name in _shown(view, "select-one") if len(view.inputs[name].options) > 1]
    wanted = list(filter(is_wanted, menus))
    if not wanted:
        return None
    name = chance.choice(wanted)
    option = _another_option(view.inputs[name], chance)
    return Step(f"choose {option!r} as {name}", lambda s: s.choose(name, option), {name: option})


def switch_material(view, chance):
    return _choose(view, chance, lambda name: name.endswith("material"))


def switch_what_is_known(view, chance):
    """“I know”, or the choice that takes its place on a page without one."""
    leading = ("given", "second_given", "spring_type", "loading", "solve_for")
    return _choose(view, chance, lambda name: name in leading)


def choose_anything(view, chance):
    return _choose(view, chance, lambda name: True)


def tick_a_box(view, chance):
    boxes = _shown(view, "checkbox")
    if not boxes:
        return None
    name = chance.choice(boxes)
    text = "" if view.inputs[name].text else "1"
    words = f"tick {name}" if text else f"untick {name}"
    return Step(words, lambda screen: screen.tick(name, bool(text)), {name: text})


def click_an_offer(view, chance):
    """That includes clearing the example's values, and keeping them."""
    if not view.offers:
        return None
    place = chance.randrange(len(view.offers))
    offer = view.offers[place]
    kept = []
    if offer.keeps_the_example:
        kept = [name for name, each in view.inputs.items() if each.from_the_example]
    return Step(f"click “{offer.words}”", lambda s: s.click_offer(place), offer.changes, kept)


def switch_units_in_haste(view, chance):
    """A switch and another change, in either order, before the server has answered the first."""
    switch = switch_units(view, chance)
    other = chance.choice((paste_a_value, switch_material, switch_what_is_known))(view, chance)
    if other is None:
        return None
    if chance.random() < 0.5:
        return _at_once(switch, other, sets=switch.sets | other.sets)
    return _at_once(other, switch, sets=switch.sets, sets_first=other.sets)


def _at_once(first, second, **changes):
    def take(screen):
        first.take(screen)
        second.take(screen)

    words = f"{first.words}, and at once {second.words}"
    return Step(words, take, claims=[*first.claims, *second.claims], **changes)


def go_back(view, chance):
    if not view.steps_back:
        return None
    return Step("go Back", Screen.go_back, goes_back=True)


def plan(chance):
    """Kinds of step without end. Each round has every main kind, in an order of its own."""
    while True:
        kinds = [type_a_value, switch_units, switch_material, switch_what_is_known]
        kinds += [click_an_offer, go_back]
        kinds.append(chance.choice((switch_units_in_haste, choose_anything, tick_a_box)))
        chance.shuffle(kinds)
        yield from kinds
