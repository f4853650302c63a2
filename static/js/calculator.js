// What the scripts of a calculator share, and the events that they listen for on the document:
//   edited     the visitor has changed an input
//   answering  a new answer is about to be swapped in
//   answered   htmx has swapped in a new answer
//   completing the evidence for that answer is about to be swapped in
//   completed  the evidence and the links belong to that answer too
//   settled    the visitor has paused on that answer
//   held       an answer has come, but waits while text is half typed
//   failed     no answer came
//   leaving    Back or Forward is about to reload the page
// None is sent once a script has failed. `breakdown` is from breakdown.js.
"use strict";
document.documentElement.classList.add("scripted");

const calculator = {
  form: document.getElementById("inputs"),
  results: document.getElementById("results"),

  // Indexing the collection by name would give its own `length` or `item`, and not the input.
  input: (name) => calculator.form.elements.namedItem(name),

  // What the server says of the inputs and the address. It comes with each answer.
  stateIn: (root) => JSON.parse(root.querySelector("[data-state]").dataset.state),

  tell(name, detail) {
    if (!breakdown.happened) document.dispatchEvent(new CustomEvent(name, { detail }));
  },

  announce(words) {
    document.getElementById("announcer").textContent = words;
  },

  // Whether a script should act on a click on a link. Otherwise the browser follows the link.
  takesClick: (event) => !(breakdown.happened || event.ctrlKey || event.metaKey || event.shiftKey),
};

{
  const SETTLING_MS = 1200;
  const { form, results, stateIn, tell, announce } = calculator;
  let settling = null;

  function settle() {
    settling = null;
    if (breakdown.happened) return;
    const parts = results.querySelectorAll(".found > *, .main > *, .verdict");
    announce([...parts].map((part) => part.textContent).join(". "));
    tell("settled", stateIn(results));
  }

  document.getElementById("answer").addEventListener("htmx:afterSwap", ({ target, currentTarget }) => {
    if (target !== currentTarget) return; // the links below the answer
    clearTimeout(settling);
    settling = setTimeout(settle, SETTLING_MS);
    tell("answered", stateIn(results));
  });

  form.addEventListener("input", ({ target }) => tell("edited", target));
  for (const name of ["edited", "failed", "leaving"]) {
    document.addEventListener(name, () => clearTimeout(settling));
  }
  addEventListener("pagehide", () => {
    if (settling) tell("settled", stateIn(results));
  });
}
