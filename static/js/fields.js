// Keeps the inputs in step with each answer. They change in place, so typing is never disturbed.
"use strict";
{
  const { form, results, input, stateIn } = calculator;
  let shown = stateIn(results).fields;

  function showSolved(row, text) {
    row.querySelector(".solved")?.remove();
    if (!text) return;
    const solved = document.createElement("span");
    solved.className = "solved";
    solved.ariaHidden = "true";
    solved.textContent = text;
    row.querySelector(".box input").after(solved);
  }

  function showField(row, field) {
    row.hidden = Boolean(field.hidden) && !row.contains(document.activeElement);
    row.toggleAttribute("data-example", Boolean(field.example));
    for (const part of ["error", "reading", "unit"]) {
      const element = row.querySelector(`.${part}`);
      if (element) element.textContent = field[part] ?? "";
    }
    const control = row.querySelector("[name]");
    if (field.error && !field.missing) control.setAttribute("aria-invalid", "true");
    else control.removeAttribute("aria-invalid");
    if (control.type === "text") control.placeholder = field.placeholder ?? "";
    if (field.error) row.closest("details")?.setAttribute("open", "");

    showSolved(row, field.solved);

    const slider = row.querySelector("[type=range]");
    if (slider && slider !== document.activeElement) {
      [slider.min, slider.max, slider.step] = field.slider;
      if (!field.error) slider.value = field.slider[3];
    }
  }

  calculator.boxOf = (slider) => slider.closest("[data-field]").querySelector("[name]");

  calculator.rewrite = (control, text) => {
    if (control.type === "checkbox") {
      control.checked = Boolean(text);
      return;
    }
    control.value = text;
    // A menu without an empty option goes back to its first, which is the default.
    if (!text && control.selectedIndex === -1) control.selectedIndex = 0;
  };

  calculator.showInputs = (state) => {
    // Only a switch of units or material, or a typed OD or ID, rewrites an input.
    for (const [name, text] of Object.entries(state.rewritten)) {
      calculator.rewrite(input(name), text);
    }
    input("previous").value = state.previous;
    for (const name of state.emptied) calculator.rewrite(input(name), "");
    input("aside").value = state.aside;
    for (const row of form.querySelectorAll("[data-field]")) {
      const field = state.fields[row.dataset.field];
      const changed = JSON.stringify(field) !== JSON.stringify(shown[row.dataset.field]);
      if (changed || row.hidden !== Boolean(field.hidden)) showField(row, field);
    }
    shown = state.fields;
  };

  document.addEventListener("answered", ({ detail }) => calculator.showInputs(detail));
  document.addEventListener("edited", ({ detail: control }) => {
    if (control.type === "range") calculator.boxOf(control).value = control.value;
  });
}
