// Swings each mode shape about the spring at rest, unless the visitor prefers reduced motion.
"use strict";
{
  const still = matchMedia("(prefers-reduced-motion: reduce)");
  const numbers = (line) => line.getAttribute("points").trim().split(/ +/).map(Number);
  let paused = false;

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
    const pictures = figure.querySelectorAll("svg");
    pictures.forEach(swing);
    const button = Object.assign(document.createElement("button"), { type: "button" });
    const apply = () => {
      button.textContent = paused ? "Play" : "Pause";
      for (const picture of pictures) picture[paused ? "pauseAnimations" : "unpauseAnimations"]();
    };
    button.addEventListener("click", () => {
      paused = !paused;
      apply();
    });
    apply();
    figure.querySelector("h2").after(button);
  }

  // The numbers are painted first.
  let waiting;
  document.addEventListener("answered", () => {
    clearTimeout(waiting);
    waiting = setTimeout(animate, 250);
  });
  still.addEventListener("change", animate);
  animate();
}
