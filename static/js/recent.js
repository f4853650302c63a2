// The last ten settled calculations, kept in this browser. `memory` is from preferences.js.
"use strict";
{
  const KEPT = 10;
  const section = document.getElementById("recent");
  const isEntry = (entry) => /^\/[a-z-]+\/\?/.test(entry?.address);
  const stored = () => [memory.get("recent")].flat().filter(isEntry);
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

  function mainResult() {
    const answer = document.querySelector(".answer");
    return (answer.querySelector("[data-result]") ?? answer.querySelector(".main dd")).textContent;
  }

  function show() {
    const items = stored().map(({ address, title, inputs }) => {
      const item = element("li");
      item.append(element("a", { href: address, textContent: title }), element("small", { textContent: inputs }));
      return item;
    });
    section.querySelector("ol").replaceChildren(...items);
    section.querySelector("button").disabled = !items.length;
  }

  document.addEventListener("settled", async ({ detail }) => {
    if (calculator.isBehind() && !(await calculator.whole())) return;
    if (calculator.stateIn(calculator.results).query !== detail.query) return;
    const given = [...document.querySelectorAll(".sheet dl div")];
    if (!given.length) return; // an input has an error
    const entry = {
      address: `${location.pathname}?${detail.query}`,
      title: `${document.querySelector("h1").textContent}: ${mainResult()}`,
      inputs: given
        .slice(0, 4)
        .map((row) => `${row.firstChild.textContent} ${row.lastChild.textContent}`)
        .join(" · "),
    };
    memory.set("recent", [entry, ...stored().filter((old) => old.address !== entry.address)].slice(0, KEPT));
    show();
  });

  section.querySelector("button").addEventListener("click", () => {
    memory.set("recent", []);
    show();
  });
  show();
}
