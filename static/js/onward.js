// Links to other calculators bring the visitor's spring, and never one from before the last edit.
"use strict";
{
  const { input } = calculator;
  const inTheMenu = () => document.querySelectorAll("[data-calculator]");
  const underTheAnswer = () => document.querySelectorAll("#links a");

  function plainAddress(slug) {
    return input("units").value === "imperial" ? `/${slug}/?units=imperial` : `/${slug}/`;
  }

  function showMenu(carried) {
    for (const link of inTheMenu()) {
      const slug = link.dataset.calculator;
      const address = carried[slug] ?? plainAddress(slug);
      if (link.getAttribute("href") === address) continue;
      link.href = address;
      link.toggleAttribute("data-carries", slug in carried);
      link.toggleAttribute("data-keeps-units", !(slug in carried));
    }
  }

  document.addEventListener("edited", () => {
    showMenu({});
    for (const link of underTheAnswer()) link.search = "";
  });

  document.addEventListener("completed", () => {
    const holder = document.querySelector("[data-for-the-menu]");
    showMenu(JSON.parse(holder?.dataset.forTheMenu ?? "{}"));
  });

  // The link that takes this one's place once the page is whole.
  function renewed(link) {
    if (link.isConnected) return link;
    const group = link.parentElement.ariaLabel;
    const isAlike = (each) => each.pathname === link.pathname && each.parentElement.ariaLabel === group;
    return [...underTheAnswer()].find(isAlike);
  }

  document.addEventListener("click", async (event) => {
    const link = event.target.closest("[data-calculator], #links a:not([data-copy])");
    if (!link || !calculator.isBehind() || !calculator.takesClick(event)) return;
    event.preventDefault();
    const isWhole = await calculator.whole();
    // The menu's plain link still leads somewhere, if the inputs describe no spring.
    if (isWhole || link.matches("[data-calculator]")) {
      const address = renewed(link)?.href;
      if (address) location.assign(address);
    }
  });
}
