// Reads a calculator's page. All that the visits know of its markup is here.
"use strict";
{
  const FORM = "#inputs";
  const RESULTS = "#results";
  const ROW = "[data-field]";
  const UNIT = ".unit";
  const FROM_THE_EXAMPLE = "[data-example]";
  const STRUCK_OUT = "[data-gone]";
  const KEEP = "[data-example-keep]";
  const PUT_BACK = "[data-example-back]";
  const OFFERS = `[data-changes], ${KEEP}`;
  // The date may change, a script adds an animation's button, and a text area is read by its value.
  const UNREAD = "time, figure button, textarea";

  const all = (root, selector) => [...root.querySelectorAll(selector)];
  const offers = (page) => all(page, OFFERS).filter((link) => link.checkVisibility());

  function texts(root) {
    const found = [];
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const { data, parentElement } = walker.currentNode;
      if (data.trim() && !parentElement.closest(UNREAD)) found.push(data.trim());
    }
    return found;
  }

  function describe(control) {
    const row = control.closest(ROW);
    const choices = control.options ?? row.querySelectorAll("[type=radio]");
    const unticked = control.type === "checkbox" && !control.checked;
    return {
      kind: control.type,
      text: unticked ? "" : control.value,
      unit: row.querySelector(UNIT)?.textContent ?? "",
      options: [...choices].map((option) => option.value),
      shown: !control.closest("[hidden]"),
      from_the_example: row.matches(FROM_THE_EXAMPLE),
      struck_out: row.matches(STRUCK_OUT),
      invalid: control.hasAttribute("aria-invalid"),
      placeholder: control.placeholder ?? "",
      words: texts(row),
    };
  }

  function read(page) {
    const results = page.querySelector(RESULTS);
    const controls = all(page, `${FORM} ${ROW} [name]:not([type=file])`);
    const chosen = controls.filter((each) => each.type !== "radio" || each.checked);
    // As one text, because Playwright is slow to pass many small values.
    return JSON.stringify({
      address: location.href,
      steps_back: navigation.currentEntry.index,
      inputs: Object.fromEntries(chosen.map((each) => [each.name, describe(each)])),
      results: texts(results),
      look: results.className + (page.querySelector("#evidence[aria-busy=true]") ? " lagging" : ""),
      links: all(results, "a").map((link) => link.getAttribute("href")),
      extras: Object.keys(JSON.parse(page.querySelector(PUT_BACK)?.dataset.changes ?? "{}")),
      offers: offers(page).map((link) => ({
        words: link.textContent,
        changes: JSON.parse(link.dataset.changes ?? "{}"),
        keeps_the_example: link.matches(KEEP),
      })),
    });
  }

  window.screenOf = {
    now() {
      for (const part of all(document, `${FORM} details`)) part.open = true;
      return read(document);
    },

    // Drawing the fresh page too would take longer than all the rest of a step.
    async fresh() {
      const reply = await fetch(location.href, { cache: "no-store" });
      if (!reply.ok) throw new Error(`A fresh load has the status ${reply.status}.`);
      return read(new DOMParser().parseFromString(await reply.text(), "text/html"));
    },

    offer: (place) => offers(document)[place],
  };
}
