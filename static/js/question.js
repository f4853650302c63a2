// Keeps the menus of “Solve for an input” in step with the page's inputs, results and checks.
"use strict";
{
  const { form, results, input, stateIn } = calculator;
  let shown = stateIn(results).options;

  function fill(menu, groups) {
    const chosen = menu.value;
    const parts = groups.flatMap(([label, pairs]) => {
      const options = pairs.map(([value, words]) => new Option(words, value));
      if (!label) return options;
      const group = Object.assign(document.createElement("optgroup"), { label });
      group.append(...options);
      return group;
    });
    menu.replaceChildren(...parts);
    menu.value = chosen;
  }

  document.addEventListener("answered", ({ detail: { options } }) => {
    for (const [name, groups] of Object.entries(options ?? {})) {
      if (JSON.stringify(groups) !== JSON.stringify(shown[name])) fill(input(name), groups);
    }
    shown = options;
  });

  // An offer that names no goal leaves the value to the visitor, who must see where to type it.
  document.addEventListener("click", (event) => {
    const link = event.target.closest("[data-changes]");
    const changes = JSON.parse(link?.dataset.changes ?? "{}");
    if (!changes.vary || changes.until !== "" || changes.equals) return;
    form.querySelector(".question").open = true;
    input("equals").focus();
  });

  // A cure leaves the sentence folded, so that nothing moves. Its summary shows that it is in use.
  document.addEventListener("answered", () => {
    form.querySelector(".question").classList.toggle("in-use", Boolean(input("vary").value));
  });
}
