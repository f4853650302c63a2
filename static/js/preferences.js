// The theme and unit system that this browser remembers.
"use strict";
document.documentElement.classList.add("scripted");

// Storage can be switched off or full. The site then works without a memory.
const memory = {
  get(key) {
    try {
      return JSON.parse(localStorage.getItem(`springsite.${key}`));
    } catch {
      return null;
    }
  },
  set(key, value) {
    try {
      localStorage.setItem(`springsite.${key}`, JSON.stringify(value));
    } catch {}
  },
};

{
  const root = document.documentElement;
  const themes = ["auto", "light", "dark"];
  root.dataset.theme ||= themes.find((theme) => theme === memory.get("theme")) ?? "auto";

  // An address without `units` is always metric, so the choice travels in the site's own links.
  const keepUnits = () => {
    const system = memory.get("units") === "imperial" ? "imperial" : "metric";
    for (const link of document.querySelectorAll("[data-keeps-units]")) {
      // A link to an example holds that example in each system.
      link.search = link.dataset[system] ?? (system === "imperial" ? "?units=imperial" : "");
    }
  };
  document.addEventListener("change", ({ target }) => {
    if (target.name !== "units") return;
    memory.set("units", target.value);
    keepUnits();
  });

  document.addEventListener("DOMContentLoaded", () => {
    keepUnits();
    const button = document.getElementById("theme-switch");
    const label = () => (button.textContent = `Theme: ${root.dataset.theme}`);
    label();
    button.addEventListener("click", () => {
      // From automatic, the first press goes to the theme that is not showing.
      const dark = matchMedia("(prefers-color-scheme: dark)").matches;
      const order = dark ? themes : ["auto", "dark", "light"];
      root.dataset.theme = order[(order.indexOf(root.dataset.theme) + 1) % order.length];
      memory.set("theme", root.dataset.theme);
      label();
    });
  });
}
