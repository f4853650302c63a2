// The answer comes with each keystroke. The evidence and the links follow when the typing pauses,
// and are marked as out of date until then.
"use strict";
{
  const PAUSE_MS = 250;
  const { tell } = calculator;
  const evidence = document.getElementById("evidence");
  let behind = false;
  let wanted = null; // the address for the answer on show, or null while a newer one is due
  let pausing = null;
  let waiting = [];

  const isBehind = () => behind;

  // Each part is marked itself. A class further up would have the browser restyle the whole page.
  function setBehind(isSo) {
    behind = isSo;
    evidence.ariaBusy = String(isSo);
    for (const part of document.querySelectorAll("#evidence > *, #links")) {
      part.classList.toggle("lagging", isSo);
    }
  }

  function fetchNow() {
    clearTimeout(pausing);
    if (!wanted || breakdown.happened) return;
    // A failure is dealt with below, by its event.
    htmx.ajax("GET", wanted, { source: evidence, target: evidence }).catch(() => {});
  }

  function endWaiting(arrived) {
    for (const resolve of waiting) resolve(arrived);
    waiting = [];
  }

  function complete() {
    wanted = null;
    setBehind(false);
    tell("completed");
    endWaiting(true);
  }

  function fallBehind() {
    clearTimeout(pausing);
    wanted = null;
    setBehind(true);
  }

  // Resolves to whether the whole page now belongs to its inputs.
  calculator.whole = () => {
    if (!isBehind()) return Promise.resolve(true);
    if (calculator.results.classList.contains("stale")) return Promise.resolve(false);
    fetchNow();
    return new Promise((resolve) => waiting.push(resolve));
  };
  calculator.isBehind = isBehind;

  document.addEventListener("edited", fallBehind);
  document.addEventListener("answered", ({ detail: state }) => {
    if (state.whole) {
      complete();
      return;
    }
    fallBehind();
    wanted = `${location.pathname}?${state.address}&part=evidence`;
    if (waiting.length) fetchNow();
    else pausing = setTimeout(fetchNow, PAUSE_MS);
  });
  for (const name of ["held", "failed"]) document.addEventListener(name, () => endWaiting(false));

  evidence.addEventListener("htmx:configRequest", ({ detail: { headers } }) => {
    delete headers["HX-Current-URL"];
  });

  evidence.addEventListener("htmx:beforeOnLoad", (event) => {
    const { xhr, requestConfig } = event.detail;
    if (requestConfig.path !== wanted || breakdown.happened) {
      event.preventDefault();
    } else if (xhr.status !== 200 || !xhr.responseText.includes('hx-swap-oob="')) {
      event.preventDefault();
      tell("failed");
    } else {
      tell("completing");
    }
  });
  evidence.addEventListener("htmx:afterSwap", () => wanted && complete());
  evidence.addEventListener("htmx:sendError", () => tell("failed"));
  evidence.addEventListener("htmx:timeout", () => tell("failed"));
}
