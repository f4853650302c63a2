// Keeps the inputs and the address in step with the results that htmx swaps in.
// Other scripts listen on the document for `answered`, `drawn` and `settled`.
"use strict";
{
  document.documentElement.classList.add("scripted");
  const SLIDING_MS = 20;
  const PATIENCE_MS = 900;
  const SLOW_MS = 500;
  const SETTLING_MS = 1200;
  const MARK = "<!--evidence-->";
  const form = document.getElementById("inputs");
  const results = document.getElementById("results");
  const framed = window.parent !== window;
  const readState = (root = results) => JSON.parse(root.querySelector("[data-state]").dataset.state);
  const stateIn = (reply) => readState(new DOMParser().parseFromString(reply, "text/html"));
  const readInputs = () => String(new URLSearchParams(new FormData(form)));
  const switchingUnits = () => form.elements.units.value !== new URLSearchParams(form.elements.previous.value).get("units");
  const tell = (name) => document.dispatchEvent(new CustomEvent(name, { detail: shown }));

  let shownSearch = location.search;
  let shown = readState();
  let shownFields = shown.fields;
  let sentInputs = null;
  const typedSinceSwitch = new Set();
  let editedField = null;
  let beginsEntry = true;
  let sliding = null;
  let held = null;
  let holding = null;
  let evidence = null;
  let evidenceInView = false;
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
    const state = stateIn(answer);
    const spoilt = [...typedSinceSwitch].filter((name) => name in state.rewritten);
    if (!spoilt.length) return false;
    for (const name of spoilt) delete state.rewritten[name];
    for (const field of Object.values(state.fields)) field.error = field.reading = "";
    showInputs(state);
    return true;
  }

  // One run of edits to one input is one step for Back. A frame leaves its host's history alone.
  function showAddress(state) {
    const address = `?${state.address}`;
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
    showEvidence();
    showAddress(shown);
    beginsEntry = true;
    document.getElementById("evidence").className = "";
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
    clearTimeout(holding);
    held = null;
    if (target.type === "range") sliding = setTimeout(htmx.trigger, SLIDING_MS, form, "edited");
    else htmx.trigger(form, "edited");
  });

  // The server has no use for empty inputs, or for the header that would send a long link again.
  form.addEventListener("htmx:configRequest", ({ detail: { formData, headers, verb } }) => {
    delete headers["HX-Current-URL"];
    if (verb === "get") for (const [name, text] of [...formData]) if (!text) formData.delete(name);
  });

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
    document.getElementById("announcer").textContent = results.querySelector(".if-failed").textContent;
  }

  // Text that is half typed is often missing or wrong. The old results then stay, struck out, until
  // the typing pauses on a mistake or the visitor leaves the input.
  function hold(reply) {
    if (!reply.includes('class="problems"') || !document.activeElement.matches("#inputs [type=text]")) return false;
    const state = stateIn(reply);
    const wrong = Object.values(state.fields).some((field) => field.error && !field.missing);
    if (Object.keys(state.rewritten).length || (!wrong && results.querySelector(".problems"))) return false;
    stopWaiting(false);
    results.className = "stale held";
    showAddress(state);
    held = reply;
    if (wrong) holding = setTimeout(release, PATIENCE_MS);
    return true;
  }

  function release() {
    clearTimeout(holding);
    if (held) htmx.swap("#answer", split(held), { swapStyle: "innerHTML" });
    held = null;
  }
  form.addEventListener("focusout", release);

  // Only our own answer to what the inputs hold now gets any further.
  form.addEventListener("htmx:beforeOnLoad", (event) => {
    const { status, responseText } = event.detail.xhr;
    if (status !== 200 || !responseText.includes(MARK)) fail(); // such as a proxy's sign-in page
    else if (readInputs() !== sentInputs || convertedTwice(responseText)) htmx.trigger(form, "edited");
    else if (!hold(responseText)) return;
    event.preventDefault();
  });

  // htmx swaps the answer. It would be slow to search the pictures and the working for its attributes.
  function split(reply) {
    const [answer, rest] = reply.split(MARK);
    evidence = rest;
    evidenceInView = results.querySelector(".details").getBoundingClientRect().bottom < innerHeight;
    document.getElementById("answer").replaceChildren(); // or htmx would send events to each old element
    return answer;
  }
  results.addEventListener("htmx:beforeSwap", ({ detail }) => (detail.serverResponse = split(detail.serverResponse)));

  function showEvidence() {
    if (evidence === null) return;
    const open = [...results.querySelectorAll("[data-topic][open]")].map((group) => group.dataset.topic);
    Object.assign(document.getElementById("evidence"), { className: "typing", innerHTML: evidence });
    for (const group of results.querySelectorAll("[data-topic]")) group.open = open.includes(group.dataset.topic);
    evidence = null;
    tell("drawn");
  }

  results.addEventListener("htmx:afterSwap", () => {
    shown = readState();
    stopWaiting(false);
    showInputs(shown);
    showAddress(shown);
    clearTimeout(settling);
    settling = setTimeout(settle, SETTLING_MS);
    tell("answered");
    // What is below the window follows as soon as the answer and its picture are painted.
    if (evidenceInView || document.hidden || framed) showEvidence();
    else requestAnimationFrame(() => setTimeout(showEvidence));
  });

  // htmx leaves the old results in place when a request fails.
  for (const failure of ["htmx:sendError", "htmx:timeout"]) form.addEventListener(failure, fail);

  // A form that is taller than the window scrolls to its end before it sticks.
  const stick = () => form.style.setProperty("--stick", `${Math.min(12, innerHeight - form.offsetHeight - 12)}px`);
  new ResizeObserver(stick).observe(form);
  addEventListener("resize", stick);

  addEventListener("pagehide", () => settling && tell("settled"));
  addEventListener("popstate", () => {
    if (location.search === shownSearch) return;
    clearTimeout(settling);
    location.reload();
  });
}
