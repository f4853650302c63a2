// A chosen file goes to the server once. Its text comes back in the text area, and takes its place.
"use strict";
{
  const ENOUGH_TO_REFUSE = 210 * 1024;
  const chooser = document.getElementById("id_lift_table_file");
  let sent = null;

  // Of a huge table, only as much is sent as the server needs to say that it is too large.
  chooser.form.addEventListener("htmx:configRequest", ({ detail: { formData } }) => {
    sent = chooser.files[0];
    if (sent) formData.set(chooser.name, sent.slice(0, ENOUGH_TO_REFUSE), sent.name);
    formData.set("lift_table", (formData.get("lift_table") ?? "").slice(0, ENOUGH_TO_REFUSE));
  });

  document.addEventListener("answered", () => {
    if (chooser.files[0] === sent) chooser.value = "";
  });
}
