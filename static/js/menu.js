// The menu brings the visitor's spring to each calculator that takes it.
"use strict";
{
  const menu = document.querySelector(".all-menu");
  document.addEventListener("answered", ({ detail }) => {
    const plain = new URLSearchParams(detail.query).get("units") === "imperial" ? "?units=imperial" : "";
    for (const link of document.querySelectorAll("[data-calculator]")) {
      const carried = detail.carries && detail.onward[link.dataset.calculator];
      const address = carried || `/${link.dataset.calculator}/${plain}`;
      if (link.getAttribute("href") === address) continue;
      link.href = address;
      link.toggleAttribute("data-carries", Boolean(carried));
      link.toggleAttribute("data-keeps-units", !carried);
    }
  });
  document.addEventListener("click", ({ target }) => menu.contains(target) || (menu.open = false));
  menu.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    menu.open = false;
    menu.querySelector("summary").focus();
  });
}
