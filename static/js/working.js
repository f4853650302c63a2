// A formula cannot wrap, so one that is too wide for a phone is set smaller.
"use strict";
{
  function fit() {
    const formulas = [...document.querySelectorAll(".working math")];
    for (const formula of formulas) formula.style.fontSize = "";
    if (!formulas.length || innerWidth > 800) return;
    const room = document.querySelector(".working ol").clientWidth;
    const sizes = formulas.map((formula) => {
      const share = (0.96 * room) / formula.getBoundingClientRect().width;
      return share < 1 ? `${share * parseFloat(getComputedStyle(formula).fontSize)}px` : "";
    });
    formulas.forEach((formula, i) => (formula.style.fontSize = sizes[i]));
  }
  document.addEventListener("drawn", fit);
  document.fonts.addEventListener("loadingdone", fit);
  addEventListener("resize", fit);
  fit();
}
