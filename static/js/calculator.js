// Keeps the inputs and the address in step with the results that htmx swaps in.
// Other scripts listen on the document for `answered`, `drawn` and `settled`.
"use strict";
{
  document.documentElement.classList.add("scripted");
  const SLIDING_MS = 20;
  const DRAWING_MS = 90;
  const SLOW_MS = 500;
  const SETTLING_MS = 1200;
  const MARK = "<!--evidence-->";
  const form = document.getElementById("inputs");
  const results = document.getElementById("results");
  const framed = window.parent !== window;
  const readState = (root = results) => JSON.parse(root.querySelector("[data-state]").dataset.state);
  const readInputs = () => String(new URLSearchParams(new FormData(form)));
  const switchingUnits = () => form.elements.units.value !== new URLSearchParams(form.elements.previous.value).get("units");
  const tell = (name) => document.dispatchEvent(new CustomEvent(name, { detail: readState() }));

  let shownSearch = location.search;
  let shownFields = readState().fields;
  let sentInputs = null;
  const typedSinceSwitch = new Set();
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
    if (field.error && !field.missing) control.setAttribute("aria-invalid", "true");
    else control.removeAttribute("aria-invalid");
    if (control.type === "text") control.placeholder = field.placeholder ?? "";
    if (field.error) row.closest("details")?.setAttribute("open", "");

    const slider = row.querySelector("[type=range]");
    if (slider && slider !== document.activeElement) {
      [slider.min, slider.max, slider.step] = field.slider;
      if (!field.error) slider.value = field.slider[3];
    }
  }

  // Only a switch of units or material, or a typed OD or ID, rewrites an input.
  function rewrite(control, text) {
    if (control.type === "checkbox") control.checked = Boolean(text);
    else if (control.options && !text) control.selectedIndex = 0;
    else control.value = text;
  }

  function showInputs(state) {
    for (const [name, text] of Object.entries(state.rewritten)) rewrite(form.elements[name], text);
    for (const row of form.querySelectorAll("[data-field]")) {
      const name = row.dataset.field;
      const changed = JSON.stringify(state.fields[name]) !== JSON.stringify(shownFields[name]);
      if (changed || row.hidden !== Boolean(state.fields[name].hidden)) showField(row, state.fields[name]);
    }
    shownFields = state.fields;
    form.elements.previous.value = state.previous;
    typedSinceSwitch.clear();
  }

  // What was typed after a switch of units is in the new units already, but the server converts
  // every input. If it did so to one of those, take the rest of the switch, and not its answer.
  function convertedTwice(answer) {
    if (!typedSinceSwitch.size) return false;
    const state = readState(new DOMParser().parseFromString(answer, "text/html"));
    const spoilt = [...typedSinceSwitch].filter((name) => name in state.rewritten);
    if (!spoilt.length) return false;
    for (const name of spoilt) delete state.rewritten[name];
    for (const field of Object.values(state.fields)) field.error = field.reading = "";
    showInputs(state);
    return true;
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
    if (target.name === "units") typedSinceSwitch.clear();
    else if (target.type === "range") typedSinceSwitch.delete(row.dataset.field); // its scale is the old one
    else if (target.type === "text" && switchingUnits()) typedSinceSwitch.add(target.name);
    clearTimeout(settling);
    clearTimeout(sliding);
    if (target.type === "range") sliding = setTimeout(htmx.trigger, SLIDING_MS, form, "edited");
    else htmx.trigger(form, "edited");
  });

  // The server has no use for this header, which would send a long link a second time.
  form.addEventListener("htmx:configRequest", ({ detail }) => delete detail.headers["HX-Current-URL"]);

  // The server finishes even an aborted request, so htmx lets each end, and queues the last edit.
  form.addEventListener("htmx:beforeRequest", () => {
    sentInputs = readInputs();
    waiting ??= setTimeout(() => results.classList.add("slow"), SLOW_MS);
  });

  function stopWaiting(failed) {
    clearTimeout(waiting);
    waiting = null;
    results.className = failed ? "stale" : "";
  }

  function fail() {
    stopWaiting(true);
    clearTimeout(settling);
    document.getElementById("announcer").textContent = results.querySelector(".stale-notice").textContent;
  }

  // Only our own answer to what the inputs hold now gets any further.
  form.addEventListener("htmx:beforeOnLoad", (event) => {
    const { status, responseText } = event.detail.xhr;
    if (status !== 200 || !responseText.includes(MARK)) fail(); // such as a proxy's sign-in page
    else if (readInputs() !== sentInputs || convertedTwice(responseText)) htmx.trigger(form, "edited");
    else return;
    event.preventDefault();
  });

  // The pictures and the working take several times as long to lay out as the answer does, so
  // they follow it a moment later, or when quick typing pauses.
  results.addEventListener("htmx:beforeSwap", ({ detail }) => {
    const [answer, rest] = detail.serverResponse.split(MARK);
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
    showInputs(state);
    showAddress(state.query);
    clearTimeout(settling);
    settling = setTimeout(settle, SETTLING_MS);
    tell("answered");
  });

  // htmx leaves the old results in place when a request fails.
  for (const failure of ["htmx:sendError", "htmx:timeout"]) form.addEventListener(failure, fail);

  addEventListener("pagehide", () => settling && tell("settled"));
  addEventListener("popstate", () => {
    if (location.search === shownSearch) return;
    clearTimeout(settling);
    location.reload();
  });
}
