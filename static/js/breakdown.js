// If a script fails, the inputs may be half way through a change. The page then says that it is
// out of date, and stands still until it is reloaded. This runs first, and needs no other script.
"use strict";

const breakdown = { happened: false };

{
  const STATIC_FILES = new URL("..", document.currentScript.src).href;

  function stop() {
    breakdown.happened = true;
    const results = document.getElementById("results");
    results.className = "stale broken";
    const words = results.querySelector(".if-broken").textContent;
    document.getElementById("announcer").textContent = words;
  }

  function isOurs(event) {
    // A script that did not arrive.
    if (event.target instanceof HTMLScriptElement) return event.target.src.startsWith(STATIC_FILES);
    if (!(event instanceof ErrorEvent)) return false;
    // The browser only says that a change of size waits for the next frame.
    if (event.message.startsWith("ResizeObserver")) return false;
    // A sandboxed frame is not told the file. Any other file is the browser's or an extension's.
    return !event.filename || event.filename.startsWith(STATIC_FILES);
  }

  addEventListener("error", (event) => isOurs(event) && stop(), { capture: true });
  addEventListener("unhandledrejection", stop);
}
