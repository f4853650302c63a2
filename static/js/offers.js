// One-click changes to the inputs. Each is a plain link, which is applied here without a reload.
"use strict";
{
  const { form, input } = calculator;

  // The answer lists the ways to mend each refused input. They belong beside that input too.
  document.addEventListener("answered", () => {
    for (const place of form.querySelectorAll(".offers:not(:empty)")) place.replaceChildren();
    for (const list of document.querySelectorAll("[data-mends]")) {
      const place = form.querySelector(`[data-field=${list.dataset.mends}] .offers`);
      place?.append(...list.cloneNode(true).children);
    }
  });

  document.addEventListener("click", (event) => {
    const link = event.target.closest("[data-changes]");
    if (!link || !calculator.takesClick(event)) return;
    event.preventDefault();
    const controls = Object.entries(JSON.parse(link.dataset.changes)).map(([name, text]) => {
      const control = input(name);
      calculator.rewrite(control, text);
      if (link.matches("[data-example-back]")) calculator.lend(control);
      else if (!control.closest(".question")) calculator.claim(control, true);
      return control;
    });
    // The link is about to go, and would take the keyboard's place on the page with it.
    if (event.detail === 0) {
      const place = controls[0].checkVisibility() ? controls[0] : document.getElementById("answer");
      place.focus({ preventScroll: true });
    }
    calculator.tell("edited", input("example"));
  });
}
