// Keeps the page steady while answers come and go.
"use strict";
{
  const { form } = calculator;
  const evidence = document.getElementById("evidence");
  const groups = () => [...evidence.querySelectorAll("[data-topic]")];
  let open = [];

  evidence.addEventListener("htmx:oobBeforeSwap", () => {
    open = groups().filter((group) => group.open).map((group) => group.dataset.topic);
    evidence.className = "typing"; // what is below the window is not laid out until the typing ends
    evidence.replaceChildren(); // or htmx would send an event to each of the working's elements
  });
  document.addEventListener("answered", () => groups().forEach((group) => (group.open = open.includes(group.dataset.topic))));
  document.addEventListener("settled", () => (evidence.className = ""));

  // A form that is taller than the window scrolls to its end before it sticks.
  const stick = () => form.style.setProperty("--stick", `${Math.min(12, innerHeight - form.offsetHeight - 12)}px`);
  new ResizeObserver(stick).observe(form);
  addEventListener("resize", stick);
}
