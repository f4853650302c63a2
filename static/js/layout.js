// Keeps the page steady while answers come and go.
"use strict";
{
  const { form, results } = calculator;
  const folds = () => [...results.querySelectorAll("[data-topic], [data-fold]")];
  const nameOf = (fold) => fold.dataset.topic ?? fold.dataset.fold;
  const open = new Set();

  function reopen() {
    for (const fold of folds()) fold.open = open.has(nameOf(fold));
  }

  results.addEventListener("click", ({ target }) => {
    const fold = target.closest("summary")?.parentElement;
    if (!folds().includes(fold)) return;
    if (fold.open) open.delete(nameOf(fold));
    else open.add(nameOf(fold));
  });
  document.addEventListener("answered", reopen);
  document.addEventListener("completed", reopen);

  // htmx would send two events to each old element as it takes it out.
  const evidence = document.getElementById("evidence");
  const clearEvidence = () => evidence.replaceChildren();
  evidence.addEventListener("htmx:oobBeforeSwap", clearEvidence);
  document.addEventListener("completing", clearEvidence);

  function clearAnswer() {
    for (const part of results.querySelectorAll(".stage, .details > :not(#links)")) part.remove();
  }

  // A message may come or go above the box that is being typed in.
  let typing = null;
  document.addEventListener("edited", ({ detail: control }) => {
    const box = control === document.activeElement && control.type === "text" ? control : null;
    typing = box && { box, top: null };
  });
  document.addEventListener("answering", () => {
    noteTop();
    clearAnswer();
  });
  document.addEventListener("answered", () => requestAnimationFrame(keepTop));

  function noteTop() {
    if (typing) typing.top = typing.box.getBoundingClientRect().top;
  }

  function keepTop() {
    if (typing?.box !== document.activeElement || typing.top === null) return;
    const moved = typing.box.getBoundingClientRect().top - typing.top;
    if (moved) scrollBy(0, moved);
  }

  // The verdict leads to its reasons, without a step in the history.
  results.addEventListener("click", (event) => {
    if (!event.target.closest("a.verdict")) return;
    event.preventDefault();
    const reasons = document.getElementById("why");
    reasons.focus({ preventScroll: true });
    reasons.scrollIntoView();
  });

  // After a cure is asked for, the reasons stay where they are, and what it proposes comes into view.
  const topOfReasons = () => document.getElementById("why").getBoundingClientRect().top;
  let topBeforeCure = null;
  results.addEventListener("click", ({ target }) => {
    topBeforeCure = target.closest(".cures a") ? topOfReasons() : null;
  });
  document.addEventListener("answered", () => {
    if (topBeforeCure === null) return;
    scrollBy(0, topOfReasons() - topBeforeCure);
    results.querySelector(".solving")?.scrollIntoView({ block: "nearest" });
    topBeforeCure = null;
  });

  // A form that is taller than the window scrolls to its end before it sticks.
  function stick() {
    const top = Math.min(12, innerHeight - form.offsetHeight - 12);
    form.style.setProperty("--stick", `${top}px`);
  }
  new ResizeObserver(stick).observe(form);
  addEventListener("resize", stick);
}
