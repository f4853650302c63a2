// Copying, printing, and the snippet that embeds the calculator.
"use strict";
{
  const { results } = calculator;
  const snippet = document.getElementById("snippet");
  const embed = document.getElementById("embed");
  const theme = document.getElementById("embed-theme");
  const layout = document.getElementById("embed-layout");
  let { query, address } = calculator.stateIn(results);

  const words = (element) => element.textContent.replace(/\s+/g, " ").trim();
  const lines = (selector, format = words) => [...results.querySelectorAll(selector)].map(format);
  const pair = (entry) => [...entry.children].map(words).join(": ");
  const cell = (each) => each.querySelector("[data-text]")?.dataset.text ?? words(each);
  const cells = (row) => [...row.cells].map(cell).join("\t");
  const link = () => `${location.origin}${location.pathname}?${address}`;

  const texts = {
    link,
    permanent: () => results.querySelector("[data-copy=permanent]").href,
    snippet: () => snippet.value,
    results: () =>
      [
        [`Springsite: ${words(document.querySelector("h1"))}`],
        lines(".details .whose span"),
        lines(".sheet dl div", pair),
        lines(".answer dl div, .details dl div", pair),
        lines("tr", cells),
        lines(".checks li"),
        lines(".notes li"),
        [link()],
      ]
        .filter((block) => block.length)
        .map((block) => block.join("\n"))
        .join("\n\n"),
  };

  async function copy(text) {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      // The clipboard API needs HTTPS, which a server in a workshop may not have.
      const fill = (event) => {
        event.clipboardData.setData("text/plain", text);
        event.preventDefault();
      };
      document.addEventListener("copy", fill);
      const copied = document.execCommand("copy");
      document.removeEventListener("copy", fill);
      return copied;
    }
  }

  function tell(button, isCopied) {
    const outcome = isCopied ? "Copied" : "Not copied";
    button.dataset.outcome = outcome;
    calculator.announce(outcome);
    setTimeout(() => delete button.dataset.outcome, 1500);
  }

  async function printWhole() {
    if (await calculator.whole()) print();
  }

  document.addEventListener("click", async (event) => {
    if (event.target.closest("[data-print]")) printWhole();
    const what = event.target.closest("[data-copy]")?.dataset.copy;
    if (!what || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    // Safari copies only straight after a click, so it waits only if it has to.
    const isWhole = !calculator.isBehind() || (await calculator.whole());
    const button = document.querySelector(`[data-copy=${what}]`);
    if (!button) return; // the inputs turned out to have no answer
    tell(button, isWhole && (await copy(texts[what]())));
  });

  document.addEventListener("click", async ({ target }) => {
    const button = target.closest("[data-text]");
    if (button) tell(button, await copy(button.dataset.text));
  });

  addEventListener("keydown", (event) => {
    const asksToPrint = event.key === "p" && (event.ctrlKey || event.metaKey);
    if (!asksToPrint || !calculator.isBehind()) return;
    event.preventDefault();
    printWhole();
  });

  addEventListener("beforeprint", () => {
    const date = results.querySelector(".sheet time");
    if (date) date.textContent = new Date().toLocaleDateString("sv"); // year-month-day, local time
  });

  function widgetAddress() {
    const address = `${location.origin}/embed${location.pathname}?${query}&theme=${theme.value}`;
    return layout.value ? `${address}&layout=${layout.value}` : address;
  }

  function showSnippet() {
    const source = `src="${widgetAddress().replaceAll("&", "&amp;")}"`;
    snippet.value = snippet.value.replace(/src="[^"]*"/, () => source);
  }

  // A new frame each time, since changing a frame's address would add a step to Back.
  function showPreview() {
    const preview = document.getElementById("preview");
    if (!embed.open || preview.firstChild.src === widgetAddress()) return;
    const frame = { src: widgetAddress(), title: "Preview of the widget" };
    preview.replaceChildren(Object.assign(document.createElement("iframe"), frame));
  }

  document.addEventListener("answered", ({ detail }) => {
    ({ query, address } = detail);
    showSnippet();
  });
  document.addEventListener("settled", showPreview);
  embed.addEventListener("toggle", showPreview);
  embed.addEventListener("change", showSnippet);
  embed.addEventListener("change", showPreview);

  // The preview says how tall it is, which makes the snippet's height a measured one.
  addEventListener("message", ({ source, data }) => {
    const frame = document.querySelector("#preview iframe");
    if (source !== frame?.contentWindow || !Number.isFinite(data?.springsiteHeight)) return;
    frame.height = data.springsiteHeight;
    snippet.value = snippet.value.replace(/height="\d+"/, `height="${data.springsiteHeight}"`);
  });
}
