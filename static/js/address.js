// Keeps the address in step with the inputs. One run of edits to one input is one step for Back.
"use strict";
{
  const framed = window.parent !== window; // a frame leaves its host's history alone
  let shownSearch = location.search;
  let editedField = null;
  let beginsEntry = true;

  function showAddress({ detail: state }) {
    const address = `?${state.address}`;
    if (address === location.search) return;
    try {
      history[beginsEntry && !framed ? "pushState" : "replaceState"](null, "", address);
    } catch {
      return; // Safari limits the rate of these calls. `settled` tries again.
    }
    beginsEntry = false;
    shownSearch = location.search;
  }

  for (const name of ["answered", "held", "settled"]) document.addEventListener(name, showAddress);
  document.addEventListener("settled", () => (beginsEntry = true));
  document.addEventListener("edited", ({ detail: control }) => {
    const row = control.closest("[data-field]");
    if (!row || row !== editedField) beginsEntry = true;
    editedField = row;
  });

  addEventListener("popstate", () => {
    if (location.search === shownSearch) return;
    calculator.tell("leaving");
    location.reload();
  });
}
