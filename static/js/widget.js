// Inside the widget: tells the host page how tall it is, and nothing else. embed.js listens.
"use strict";
{
  const report = () => parent.postMessage({ springsiteHeight: document.body.offsetHeight + 1 }, "*");
  new ResizeObserver(report).observe(document.body);
  addEventListener("message", ({ data }) => data === "springsite:measure" && report());
}
