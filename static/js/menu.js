// The menu closes at a click elsewhere, or with Escape.
"use strict";
{
  const menu = document.querySelector(".all-menu");
  document.addEventListener("click", ({ target }) => menu.contains(target) || (menu.open = false));
  menu.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    menu.open = false;
    menu.querySelector("summary").focus();
  });
}
