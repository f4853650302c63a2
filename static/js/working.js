// A formula cannot wrap, so one that is too wide for a phone is set smaller.
"use strict";
{
  const narrow = matchMedia("(max-width: 800px)");
  let fitted = false;

  function fit() {
    if (!narrow.matches && !fitted) return; // asking for a width would force a layout
    fitted = narrow.matches;
    const formulas = [...document.querySelectorAll(".working > ol math, .working [open] math")];
    for (const formula of formulas) formula.style.fontSize &&= "";
    if (!formulas.length || !fitted) return;
    const room = formulas[0].closest("ol").clientWidth;
    const sizes = formulas.map((formula) => {
      const share = (0.96 * room) / formula.getBoundingClientRect().width;
      return share < 1 ? `${share * parseFloat(getComputedStyle(formula).fontSize)}px` : "";
    });
    formulas.forEach((formula, i) => (formula.style.fontSize = sizes[i]));
  }
  document.addEventListener("completed", fit);
  document.addEventListener("toggle", fit, true);
  document.fonts.addEventListener("loadingdone", fit);
  addEventListener("resize", fit);
  fit();
}
