// Swings each mode shape about the spring at rest, unless the visitor prefers reduced motion.
"use strict";
{
  const still = matchMedia("(prefers-reduced-motion: reduce)");
  const numbers = (line) => line.getAttribute("points").trim().split(/ +/).map(Number);
  let paused = false;
  let inView = false;

  // An animation that nobody sees would only slow the typing down.
  function playOrPause() {
    const action = inView && !paused ? "unpauseAnimations" : "pauseAnimations";
    for (const picture of document.querySelectorAll(".shapes svg")) picture[action]();
    const button = document.querySelector(".shapes button");
    if (button) button.textContent = paused ? "Play" : "Pause";
  }
  const watcher = new IntersectionObserver((entries) => {
    inView = entries.at(-1).isIntersecting;
    playOrPause();
  });

  function swing(picture) {
    const moved = picture.querySelector(".moved");
    const there = numbers(moved);
    const back = numbers(picture.querySelector(".rest")).map((rest, i) => 2 * rest - there[i]);
    const animation = document.createElementNS(picture.namespaceURI, "animate");
    const attributes = {
      attributeName: "points",
      values: [there, back, there].map((points) => points.join(" ")).join(";"),
      dur: "1.8s",
      repeatCount: "indefinite",
      calcMode: "spline",
      keySplines: ".37 0 .63 1;.37 0 .63 1",
    };
    for (const [name, value] of Object.entries(attributes)) animation.setAttribute(name, value);
    moved.append(animation);
  }

  function animate() {
    const figure = document.querySelector(".shapes");
    if (!figure) return;
    for (const old of figure.querySelectorAll("animate, button")) old.remove();
    if (still.matches) return;
    figure.querySelectorAll("svg").forEach(swing);
    const button = Object.assign(document.createElement("button"), { type: "button" });
    button.addEventListener("click", () => {
      paused = !paused;
      playOrPause();
    });
    figure.querySelector("h2").after(button);
    playOrPause();
    watcher.disconnect();
    watcher.observe(figure);
  }

  document.addEventListener("completed", animate);
  still.addEventListener("change", animate);
  animate();
}
