"""One visit: steps by chance, with the promises checked after each."""

from tests.browser.visits import promises, steps


class Visit:
    def __init__(self, screen, script_errors, form):
        self._screen = screen
        self._script_errors = script_errors
        self._form = form
        self._seen = {}
        """The last view at each place in the tab's history, and what was the visitor's own."""
        self._own = frozenset()
        """The inputs that hold the visitor's values, and not the example's."""
        self.diary = []

    def make(self, address, chance, length):
        """The broken promises of the first step that has any."""
        self.diary.append(f"open {address}")
        self._screen.open(address)
        view = self._screen.read()
        self._seen[view.steps_back] = (view, self._own)
        kinds = steps.plan(chance)
        while len(self.diary) <= length:
            step = next(kinds)(view, chance)
            if step is None:
                continue
            self.diary.append(step.words)
            step.take(self._screen)
            self._screen.pause()
            before = view
            view = self._screen.read()
            if faults := list(self._faults(before, step, view)):
                return [*faults, f"at {view.address}"]
        return []

    def _faults(self, before, step, view):
        if step.goes_back:
            earlier, self._own = self._seen[view.steps_back]
            yield from promises.same_page(view, earlier, "when the visitor was here")
        else:
            self._own = self._own.union(step.claims)
            yield from promises.inputs_are_kept(before, step, view, self._form, self._own)
        self._seen[view.steps_back] = (view, self._own)
        yield from promises.same_page(view, self._screen.read_fresh(), "after a fresh load")
        yield from self._script_errors.take()
