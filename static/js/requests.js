// When htmx asks the server, and which replies it may swap in.
"use strict";
{
  const SLIDING_MS = 20;
  const PATIENCE_MS = 900;
  const SLOW_MS = 500;
  const { form, results, input, tell, announce } = calculator;
  const readInputs = () => String(new URLSearchParams(new FormData(form)));
  const ask = () => htmx.trigger(form, "ask");

  const typedSinceSwitch = new Set();
  let sentInputs = null;
  let sliding = null;
  let waiting = null;
  let held = null;
  let holding = null;

  // Every keystroke comes here, so the charts and the working that follow the state are not parsed.
  function stateIn(reply) {
    const [attribute] = reply.match(/data-state="[^"]*"/);
    const holder = document.createElement("template");
    holder.innerHTML = `<p ${attribute}>`;
    return calculator.stateIn(holder.content);
  }

  function switchingUnits() {
    const previous = new URLSearchParams(input("previous").value);
    return input("units").value !== previous.get("units");
  }

  function noteUnitsOf(control) {
    if (control.name === "units") {
      typedSinceSwitch.clear();
    } else if (control.type === "range") {
      typedSinceSwitch.delete(calculator.boxOf(control).name); // its scale is the old one
    } else if (control.type === "text" && switchingUnits()) {
      typedSinceSwitch.add(control.name);
    }
  }

  document.addEventListener("edited", ({ detail: control }) => {
    noteUnitsOf(control);
    clearTimeout(sliding);
    clearTimeout(holding);
    held = null;
    if (control.type === "range") sliding = setTimeout(ask, SLIDING_MS);
    else ask();
  });

  // After a script's failure nothing is sent: the inputs may be in two systems of units.
  form.addEventListener("htmx:confirm", (event) => {
    if (breakdown.happened) event.preventDefault();
  });

  // The server has no use for empty inputs, or for the header that would send a long link again.
  form.addEventListener("htmx:configRequest", ({ detail: { formData, headers, verb } }) => {
    delete headers["HX-Current-URL"];
    formData.set("part", "answer");
    if (verb !== "get") return;
    for (const [name, text] of [...formData]) {
      if (!text) formData.delete(name);
    }
  });

  // The server finishes even an aborted request, so htmx lets each end, and queues the last edit.
  form.addEventListener("htmx:beforeRequest", () => {
    sentInputs = readInputs();
    waiting ??= setTimeout(() => results.classList.add("slow"), SLOW_MS);
  });

  function stopWaiting(look) {
    clearTimeout(waiting);
    waiting = null;
    if (!breakdown.happened) results.className = look;
  }

  const fail = () => tell("failed");
  document.addEventListener("failed", () => {
    stopWaiting("stale");
    announce(results.querySelector(".if-failed").textContent);
  });

  // What was typed after a switch of units is in the new units already, but the server converts
  // every input. If it did so to one of those, take the rest of the switch, and not its answer.
  function convertedTwice(reply) {
    if (!typedSinceSwitch.size) return false;
    const state = stateIn(reply);
    const spoilt = [...typedSinceSwitch].filter((name) => name in state.rewritten);
    if (!spoilt.length) return false;
    for (const name of spoilt) delete state.rewritten[name];
    for (const field of Object.values(state.fields)) {
      field.error = "";
      field.reading = "";
    }
    calculator.showInputs(state);
    typedSinceSwitch.clear();
    return true;
  }

  // Text that is half typed is often missing or wrong. The old results then stay, struck out, until
  // the typing pauses on a mistake or the visitor leaves the input.
  function hold(reply) {
    if (!document.activeElement.matches("#inputs [type=text]")) return false;
    const state = stateIn(reply);
    if (!state.refused) return false;
    if (Object.keys(state.rewritten).length) return false;
    const mistyped = Object.values(state.fields).some((field) => field.error && !field.missing);
    const wrong = mistyped || state.gone.length > 0;
    if (!wrong && calculator.stateIn(results).refused) return false;
    stopWaiting("stale held");
    tell("held", state);
    held = reply;
    if (wrong) holding = setTimeout(release, PATIENCE_MS);
    return true;
  }

  function release() {
    clearTimeout(holding);
    if (held && !breakdown.happened) {
      tell("answering");
      htmx.swap("#answer", held, { swapStyle: "innerHTML" });
    }
    held = null;
  }
  form.addEventListener("focusout", release);

  // Only our own answer to what the inputs hold now gets any further.
  function mayShow({ status, responseText: reply }) {
    if (breakdown.happened) return false;
    const isFragment = reply.includes('data-state="') && !reply.includes("<html");
    if (status !== 200 || !isFragment) {
      fail(); // such as a proxy's sign-in page
      return false;
    }
    if (readInputs() !== sentInputs || convertedTwice(reply)) {
      ask();
      return false;
    }
    return !hold(reply);
  }

  form.addEventListener("htmx:beforeOnLoad", (event) => {
    let allowed = false;
    try {
      allowed = mayShow(event.detail.xhr);
      if (allowed) tell("answering");
    } finally {
      // htmx would swap the reply in after a listener has thrown.
      if (!allowed) event.preventDefault();
    }
  });

  // htmx leaves the old results in place when a request fails.
  form.addEventListener("htmx:sendError", fail);
  form.addEventListener("htmx:timeout", fail);

  document.addEventListener("answered", () => {
    stopWaiting("");
    typedSinceSwitch.clear();
  });
}
