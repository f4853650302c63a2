// Keeps the inputs and the address in step with the results that htmx swaps in.
// Other scripts listen on the document for `answered`, `drawn` and `settled`.
"use strict";
{
  document.documentElement.classList.add("scripted");
  const SLIDING_MS = 20;
  const DRAWING_MS = 90;
  const SLOW_MS = 500;
  const SETTLING_MS = 1200;
  const form = document.getElementById("inputs");
  const results = document.getElementById("results");
  const framed = window.parent !== window;
  const readState = () => JSON.parse(results.querySelector("[data-state]").dataset.state);
  const tell = (name) => document.dispatchEvent(new CustomEvent(name, { detail: readState() }));

  let shownSearch = location.search;
  let shownFields = readState().fields;
  let editedField = null;
  let beginsEntry = true;
  let sliding = null;
  let drawing = null;
  let waiting = null;
  let settling = null;

  function showField(row, field) {
    row.hidden = Boolean(field.hidden) && !row.contains(document.activeElement);
    for (const part of ["error", "reading", "unit"]) {
      const element = row.querySelector(`.${part}`);
      if (element) element.textContent = field[part] ?? "";
    }
    const control = row.querySelector("[name]");
    if (field.error) control.setAttribute("aria-invalid", "true");
    else control.removeAttribute("aria-invalid");
    if (control.type === "text") control.placeholder = field.placeholder ?? "";
    if (field.error) row.closest("details")?.setAttribute("open", "");

    const slider = row.querySelector("[type=range]");
    if (slider && slider !== document.activeElement) {
      [slider.min, slider.max, slider.step] = field.slider;
      if (!field.error) slider.value = field.slider[3];
    }
  }

  // Only a switch of units or material rewrites what was typed.
  function rewrite(control, text) {
    if (control.type === "checkbox") control.checked = Boolean(text);
    else if (control.options) control.selectedIndex = 0;
    else control.value = text;
  }

  // One run of edits to one input is one step for Back. A frame leaves its host's history alone.
  function showAddress(query) {
    const theme = form.elements.theme ? `&theme=${form.elements.theme.value}` : "";
    const address = `?${query}${theme}`;
    if (address === location.search) return;
    try {
      history[beginsEntry && !framed ? "pushState" : "replaceState"](null, "", address);
    } catch {
      return; // Safari limits the rate of these calls. `settle` tries again.
    }
    beginsEntry = false;
    shownSearch = location.search;
  }

  function settle() {
    clearTimeout(settling);
    settling = null;
    showAddress(readState().query);
    beginsEntry = true;
    const parts = results.querySelectorAll(".main dt, .main dd, .verdict");
    document.getElementById("announcer").textContent = [...parts].map((p) => p.textContent).join(". ");
    tell("settled");
  }

  form.addEventListener("input", ({ target }) => {
    const row = target.closest("[data-field]");
    if (target.type === "range") row.querySelector("[name]").value = target.value;
    if (row !== editedField) beginsEntry = true;
    editedField = row;
    // An answer to the earlier text must not arrive now, least of all one that rewrites it.
    htmx.trigger(form, "htmx:abort");
    clearTimeout(sliding);
    if (target.type === "range") sliding = setTimeout(htmx.trigger, SLIDING_MS, form, "edited");
    else htmx.trigger(form, "edited");
  });

  form.addEventListener("htmx:beforeRequest", () => {
    waiting ??= setTimeout(() => results.classList.add("slow"), SLOW_MS);
  });

  function stopWaiting(failed) {
    clearTimeout(waiting);
    waiting = null;
    results.className = failed ? "stale" : "";
  }

  // The pictures and the working take several times as long to lay out as the answer does, so
  // they follow it a moment later, or when quick typing pauses.
  results.addEventListener("htmx:beforeSwap", ({ detail }) => {
    if (!detail.shouldSwap) return;
    const [answer, rest] = detail.serverResponse.split("<!--evidence-->");
    detail.serverResponse = answer;
    detail.target.replaceChildren(); // or htmx would send events to each old element
    const show = () => {
      document.getElementById("evidence").innerHTML = rest;
      tell("drawn");
    };
    clearTimeout(drawing);
    if (rest.includes("<svg")) drawing = setTimeout(show, DRAWING_MS);
    else queueMicrotask(show);
  });

  results.addEventListener("htmx:afterSwap", () => {
    const state = readState();
    stopWaiting(false);
    for (const [name, text] of Object.entries(state.rewritten)) rewrite(form.elements[name], text);
    for (const row of form.querySelectorAll("[data-field]")) {
      const name = row.dataset.field;
      const changed = JSON.stringify(state.fields[name]) !== JSON.stringify(shownFields[name]);
      if (changed || row.hidden !== Boolean(state.fields[name].hidden)) showField(row, state.fields[name]);
    }
    shownFields = state.fields;
    form.elements.previous.value = state.previous;
    showAddress(state.query);
    clearTimeout(settling);
    settling = setTimeout(settle, SETTLING_MS);
    tell("answered");
  });

  // htmx leaves the old results in place when a request fails.
  for (const failure of ["htmx:sendError", "htmx:responseError", "htmx:timeout"]) {
    form.addEventListener(failure, () => {
      stopWaiting(true);
      document.getElementById("announcer").textContent = results.querySelector(".stale-notice").textContent;
    });
  }

  addEventListener("pagehide", () => settling && tell("settled"));
  addEventListener("popstate", () => {
    if (location.search === shownSearch) return;
    clearTimeout(settling);
    location.reload();
  });
}
