// Keeps track of the inputs that still hold an example's value. The server does the rest.
"use strict";
{
  const TYPED = "typed"; // among the names, once the visitor has typed
  const { form, input } = calculator;
  const list = input("example");
  const row = (name) => form.querySelector(`[data-field=${name}]`);
  let gone = [];
  input("shown").remove(); // without this script, the server finds the edits from it

  function change(how) {
    const names = new Set(list.value.split(",").filter(Boolean));
    if (names.size) how(names);
    list.value = [...names].join(",");
  }

  // A slider or a one-click change alone explores the example. Anything else is the visitor's.
  calculator.claim = (control, exploring) => {
    if (!control.matches("[type=text], [type=file], textarea")) return;
    const name = control.closest("[data-field]").dataset.field;
    change((names) => {
      if (exploring && !names.has(TYPED)) {
        names.add(name);
        return;
      }
      names.delete(name);
      names.add(TYPED);
    });
  };

  // The example's own value is back in this input.
  calculator.lend = (control) => change((names) => names.add(control.name));

  // Typing then replaces an example's value. The tap that brings the focus would undo the selection.
  let justFocused = null;
  form.addEventListener("focusin", ({ target }) => {
    const holdsExample = target.type === "text" && list.value.split(",").includes(target.name);
    justFocused = holdsExample ? target : null;
    justFocused?.select();
  });
  form.addEventListener("click", ({ target }) => {
    if (target === justFocused) target.select();
    justFocused = null;
  });

  function strike(names) {
    for (const name of gone) row(name).removeAttribute("data-gone");
    gone = names;
    for (const name of gone) row(name).setAttribute("data-gone", "");
  }

  // A value that has given way stays in its box, struck out, in case the typing is only half done.
  function empty() {
    if (breakdown.happened) return;
    if (!list.value.split(",").includes(TYPED)) return;
    for (const name of gone) calculator.rewrite(input(name), "");
    strike([]);
  }

  document.addEventListener("edited", ({ detail: control }) => {
    strike([]);
    justFocused = null;
    // Scripts report their own changes as edits of the list, and have claimed what they changed.
    if (control === list) return;
    if (control.type === "range") calculator.claim(calculator.boxOf(control), true);
    else calculator.claim(control, false);
  });
  document.addEventListener("settled", empty);
  document.addEventListener("focusout", empty);
  document.addEventListener("answered", ({ detail: state }) => {
    strike(state.gone);
    const link = document.querySelector("[data-start-empty]");
    if (link) link.search = state.empty;
  });

  // The other examples open in the units that the visitor has switched to.
  form.addEventListener("change", ({ target }) => {
    const menu = document.querySelector("[data-examples]");
    if (target.name !== "units" || !menu) return;
    const links = menu.querySelectorAll("a");
    menu.dataset[target.value].split(" ").forEach((query, place) => (links[place].search = query));
  });

  document.addEventListener("click", (event) => {
    if (!event.target.closest("[data-example-keep]") || !calculator.takesClick(event)) return;
    event.preventDefault();
    const kept = [...form.querySelectorAll("[data-example]")];
    change((names) => kept.forEach((each) => names.delete(each.dataset.field)));
    // The link is about to go, and would take the keyboard's place on the page with it.
    if (event.detail === 0) kept[0].querySelector("[name]").focus();
    calculator.tell("edited", list);
  });
}
