// When htmx asks the server, and which replies it may swap in.
"use strict";
{
  const SLIDING_MS = 20;
  const PATIENCE_MS = 900;
  const SLOW_MS = 500;
  const { form, results, tell, announce } = calculator;
  const stateIn = (reply) => calculator.stateIn(new DOMParser().parseFromString(reply, "text/html"));
  const readInputs = () => String(new URLSearchParams(new FormData(form)));
  const switchingUnits = () => form.elements.units.value !== new URLSearchParams(form.elements.previous.value).get("units");
  const ask = () => htmx.trigger(form, "ask");

  const typedSinceSwitch = new Set();
  let sentInputs = null;
  let sliding = null;
  let waiting = null;
  let held = null;
  let holding = null;

  document.addEventListener("edited", ({ detail: control }) => {
    if (control.name === "units") typedSinceSwitch.clear();
    else if (control.type === "range") typedSinceSwitch.delete(control.closest("[data-field]").dataset.field); // its scale is the old one
    else if (control.type === "text" && switchingUnits()) typedSinceSwitch.add(control.name);
    clearTimeout(sliding);
    clearTimeout(holding);
    held = null;
    if (control.type === "range") sliding = setTimeout(ask, SLIDING_MS);
    else ask();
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

  function stopWaiting(look) {
    clearTimeout(waiting);
    waiting = null;
    results.className = look;
  }

  function fail() {
    stopWaiting("stale");
    tell("failed");
    announce(results.querySelector(".if-failed").textContent);
  }

  // What was typed after a switch of units is in the new units already, but the server converts
  // every input. If it did so to one of those, take the rest of the switch, and not its answer.
  function convertedTwice(reply) {
    if (!typedSinceSwitch.size) return false;
    const state = stateIn(reply);
    const spoilt = [...typedSinceSwitch].filter((name) => name in state.rewritten);
    if (!spoilt.length) return false;
    for (const name of spoilt) delete state.rewritten[name];
    for (const field of Object.values(state.fields)) field.error = field.reading = "";
    calculator.showInputs(state);
    typedSinceSwitch.clear();
    return true;
  }

  // Text that is half typed is often missing or wrong. The old results then stay, struck out, until
  // the typing pauses on a mistake or the visitor leaves the input.
  function hold(reply) {
    if (!reply.includes('class="problems"') || !document.activeElement.matches("#inputs [type=text]")) return false;
    const state = stateIn(reply);
    const wrong = state.gone.length || Object.values(state.fields).some((field) => field.error && !field.missing);
    if (Object.keys(state.rewritten).length || (!wrong && results.querySelector(".problems"))) return false;
    stopWaiting("stale held");
    tell("held", state);
    held = reply;
    if (wrong) holding = setTimeout(release, PATIENCE_MS);
    return true;
  }

  function release() {
    clearTimeout(holding);
    if (held) htmx.swap("#answer", held, { swapStyle: "innerHTML" });
    held = null;
  }
  form.addEventListener("focusout", release);

  // Only our own answer to what the inputs hold now gets any further.
  form.addEventListener("htmx:beforeOnLoad", (event) => {
    const { status, responseText: reply } = event.detail.xhr;
    if (status !== 200 || !reply.includes('hx-swap-oob="')) fail(); // such as a proxy's sign-in page
    else if (readInputs() !== sentInputs || convertedTwice(reply)) ask();
    else if (!hold(reply)) return;
    event.preventDefault();
  });

  // htmx leaves the old results in place when a request fails.
  for (const failure of ["htmx:sendError", "htmx:timeout"]) form.addEventListener(failure, fail);

  document.addEventListener("answered", () => {
    stopWaiting("");
    typedSinceSwitch.clear();
  });
}
