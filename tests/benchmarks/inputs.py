"""Random inputs for any calculator, drawn from the fields of its form."""

from contextlib import suppress
from math import exp, log

from calculators.forms.fields import Choice, Flag, Value
from calculators.forms.material import PresetChoice
from calculators.forms.material_set import PinnedPresets
from calculators.units import measures

MOST_BANDS = 200


class Inputs:
    def __init__(self, calculator, slugs, random):
        self.fields, self.slugs, self.random = calculator.form.base_fields, slugs, random
        self.form = calculator.form
        self.kept = ()
        """The inputs that are never emptied."""

    def keep_to_the_search(self, query):
        """Vary only the inputs of this query's kind of spring, and never its kind or its way."""
        steering = ("spring_type", "given")
        applying = self.form(query | {"given": "rate"}).fields
        self.fields = {n: f for n, f in self.fields.items() if n in applying and n not in steering}
        self.kept = {"length_2"} if query.get("spring_type", "compression") == "compression" else ()

    def varied(self, query):
        """The query with a few inputs changed."""
        count = min(self.random.choice([1, 1, 2, 3, 6]), len(self.fields))
        names = self.random.sample(sorted(self.fields), count)
        changes = {name: self.text(self.fields[name], query.get(name, "")) for name in names}
        query = query | {n: text for n, text in changes.items() if text or n not in self.kept}
        return {name: text for name, text in query.items() if text}

    def question(self, query, goals):
        """The query with a new question. `goals` has the results, with a value, and the checks."""
        choose = self.random.choice
        numeric = [name for name, field in self.fields.items() if isinstance(field, Value)]
        given = [name for name in numeric if name in query]
        until = choose([choose(list(goals)), choose(list(goals)), "checks"])
        value, unit = goals.get(until) or (0, "")
        times = choose([1.1, 0.5, exp(self.random.gauss(0, 3)), -1])
        equals = choose([f"{value * times:.6g} {unit}"] * 3 + [""]) if value else ""
        return query | {
            "vary": choose(choose([given or numeric, numeric])),
            "until": until,
            "equals": equals,
        }

    def text(self, field, now):
        choose = self.random.choice
        if isinstance(field, PresetChoice):
            return choose(["", choose(self.slugs)])
        if isinstance(field, Choice):
            return choose(list(field.options))
        if isinstance(field, Flag):
            return choose(["", "1"])
        if isinstance(field, Value):
            return (
                "" if not field.required and self.random.random() < 0.15 else self.value(field, now)
            )
        if isinstance(field, PinnedPresets):
            return choose(["", self.pins(), self.pins()])
        # Free text, such as a table, is slowest when there is much of it.
        return choose(["", " ".join([now] * choose([2, 10]))[:30_000]])

    def value(self, field, now):
        measure, unit = field.measure, field.measure.quantity.own["metric"]
        near = measure.typical
        with suppress(ValueError, IndexError):
            near = float(now.split()[0]) * unit.size
        near *= exp(self.random.gauss(0, self.random.choice([0.2, 1.5])))
        value = self.random.choice([measure.low, measure.high, self.within(measure), near, near])
        number = min(max(value, measure.low), measure.high) / unit.size
        return f"{round(number) if measure.whole else number:.6g} {unit.label}".strip()

    def within(self, measure):
        if measure.low <= 0:
            return self.random.uniform(measure.low, measure.high)
        return exp(self.random.uniform(log(measure.low), log(measure.high)))

    def pins(self):
        """Every preset, for every wire size. Near twins leave the search the least to rule out."""
        choose = self.random.choice
        G = choose([79e9, self.within(measures.SHEAR_MODULUS)]) / 1e9 * 0.9 + 0.02
        A = choose([2.2e9, G * 2.3e7, G * 2.5e6, self.within(measures.STRENGTH)]) / 1e6
        share, m = choose([0.05, 0.45, 1]), choose([0, 0.1, 1])
        bands = f"~0.005~200~{A:.5g}~{m}" * choose([1, MOST_BANDS // len(self.slugs)])
        # Without the data for fatigue and heat, a wire is searched only after those that have it.
        data = ["", "~tempered~0.36~0.33~0.3~0.42~0.39~0.36~700~0.00025", "~stainless" + "~" * 8]
        data = choose([data, data[:1], data[1:2]])
        moduli = (G * self.random.uniform(1, 1.1) for _ in self.slugs)
        return " ".join(
            f"{slug}~{place % 2}{choose(data)}~{G:.5g}~{2.4 * G:.5g}~7850~{share}{bands}"
            for place, (slug, G) in enumerate(zip(self.slugs, moduli, strict=True))
        )
