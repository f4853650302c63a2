// Lets a visit decide when the page's requests go out and its timers run. A seed then gives the
// same visit on any machine, and a pause costs no time.
"use strict";
{
  const timers = new Map();
  let lastTimer = 0;
  window.setTimeout = (action, delay = 0) => {
    timers.set(++lastTimer, { action, delay });
    return lastTimer;
  };
  window.clearTimeout = (id) => timers.delete(id);

  const unsent = [];
  const { send } = XMLHttpRequest.prototype;
  XMLHttpRequest.prototype.send = function (body) {
    this.timeout = 0; // a busy machine is no fault of the page
    unsent.push(() => new Promise((done) => {
      this.addEventListener("loadend", done);
      send.call(this, body);
    }));
  };

  function runShortestTimer() {
    const [[id, { action }]] = [...timers].sort(([, a], [, b]) => a.delay - b.delay);
    timers.delete(id);
    try {
      action();
    } catch (error) {
      reportError(error);
    }
  }

  const MOST_ROUNDS = 50;
  window.pace = {
    // The server answers before the visitor's next move.
    async answer() {
      for (let round = 0; unsent.length; round++) {
        if (round > MOST_ROUNDS) throw new Error("The page keeps asking the server.");
        await unsent.shift()();
      }
    },

    // The visitor waits until the page has nothing more to do.
    async pause() {
      await this.answer();
      for (let round = 0; timers.size; round++) {
        if (round > MOST_ROUNDS) throw new Error("The page never comes to rest.");
        runShortestTimer();
        await this.answer();
      }
    },
  };
}
