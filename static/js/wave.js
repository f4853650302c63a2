// Runs the wave through the drawn spring, unless the visitor prefers reduced motion.
"use strict";
{
  const CYCLE_MS = 7000;
  const still = matchMedia("(prefers-reduced-motion: reduce)");
  let paused = false;
  let inView = false;
  let draw = null;
  let request = null;
  let phase = 0;

  // An animation that nobody sees would only slow the typing down.
  function playOrPause() {
    cancelAnimationFrame(request);
    const button = document.querySelector(".wave button");
    if (button) button.textContent = paused ? "Play" : "Pause";
    if (!button || paused || !inView) return;
    let before = null;
    request = requestAnimationFrame(function step(now) {
      phase = (phase + (now - (before ?? now)) / CYCLE_MS) % 1;
      before = now;
      draw(phase);
      request = requestAnimationFrame(step);
    });
  }
  const watcher = new IntersectionObserver((entries) => {
    inView = entries.at(-1).isIntersecting;
    playOrPause();
  });

  const between = (values, at) => {
    const i = Math.max(0, Math.min(Math.floor(at), values.length - 2));
    return values[i] + (at - i) * (values[i + 1] - values[i]);
  };

  // Each point of the wire keeps its place among the places whose movement the server sent.
  function mover(spring) {
    const [places, first, left] = ["places", "still", "left"].map((name) => Number(spring.dataset[name]));
    const bytes = Uint8Array.from(atob(spring.dataset.frames), (letter) => letter.charCodeAt(0));
    const count = bytes.length / places;
    const frame = (i) => [...bytes.subarray((i % count) * places, ((i % count) + 1) * places)];
    const drawn = frame(first);
    const placeOf = (x) => {
      const i = Math.max(0, drawn.slice(0, -1).findLastIndex((at) => at <= x));
      return i + (x - drawn[i]) / (drawn[i + 1] - drawn[i]);
    };
    const wires = [...spring.querySelectorAll(".wire")].map((wire) => {
      const points = [...wire.getAttribute("d").matchAll(/([ML])([\d.]+) ([\d.]+)/g)];
      return [wire, points.map(([, command, x, y]) => [command, placeOf(x - left), y])];
    });
    return (share) => {
      const at = first + share * count;
      const [from, to] = [frame(Math.floor(at)), frame(Math.floor(at) + 1)];
      const now = from.map((x, i) => between([x, to[i]], at % 1));
      for (const [wire, points] of wires) {
        wire.setAttribute("d", points.map(([command, place, y]) => `${command}${left + between(now, place)} ${y}`).join(""));
      }
      spring.querySelector(".plate").setAttribute("transform", `translate(${now.at(-1) - drawn.at(-1)})`);
    };
  }

  function offer() {
    const figure = document.querySelector(".wave");
    figure?.querySelector("button")?.remove();
    watcher.disconnect();
    if (figure && !still.matches) {
      const button = Object.assign(document.createElement("button"), { type: "button" });
      button.addEventListener("click", () => {
        paused = !paused;
        playOrPause();
      });
      figure.querySelector("h2").after(button);
      watcher.observe(figure);
    }
    playOrPause();
  }

  function begin() {
    const spring = document.querySelector("[data-frames]");
    draw = spring && mover(spring);
    offer();
  }

  document.addEventListener("completed", begin);
  still.addEventListener("change", offer);
  begin();
}
