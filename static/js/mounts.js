// Keeps the mode that the visitor has chosen on show while the inputs change.
"use strict";
{
  let chosen = null;

  document.addEventListener("change", ({ target }) => {
    if (target.name === "shown-mode") chosen = target.value;
  });

  document.addEventListener("completed", () => {
    const choice = document.querySelector(`[name="shown-mode"][value="${chosen}"]`);
    if (choice) choice.checked = true;
  });
}
