// For the page that embeds a Springsite widget: makes each frame as tall as its content.
// Other sites link to this file by name, so its address is permanent.
"use strict";
{
  const origin = new URL(document.currentScript.src).origin;
  const frames = () => [...document.querySelectorAll("iframe")].filter((f) => f.src.startsWith(`${origin}/embed/`));
  addEventListener("message", (event) => {
    const height = event.data?.springsiteHeight;
    // A sandboxed frame's origin is "null". The search below still shows that the frame is ours.
    if (![origin, "null"].includes(event.origin) || !Number.isFinite(height)) return;
    const frame = frames().find((each) => each.contentWindow === event.source);
    if (frame) frame.style.height = `${height}px`;
  });
  // A frame that loaded before this script has already spoken.
  for (const frame of frames()) frame.contentWindow?.postMessage("springsite:measure", "*");
}
