// Conveniences for forms. Every form also works without them.
"use strict";

// A check takes a moment, in which a second click must not record an entry twice.
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.ariaBusy || (form.dataset.confirm && !confirm(form.dataset.confirm))) event.preventDefault();
  if (!event.defaultPrevented) form.ariaBusy = "true";
});

const wake = () => document.querySelectorAll("form[aria-busy]").forEach((form) => (form.ariaBusy = null));
addEventListener("pageshow", wake);
addEventListener("hashchange", wake);
document.addEventListener("input", wake);

// Keeps the address of a sheet short enough to bookmark.
for (const form of document.querySelectorAll("form[data-drop-blanks]")) {
  form.addEventListener("formdata", ({ formData }) => {
    for (const [name, value] of [...formData]) if (value === "") formData.delete(name);
  });
}

for (const choice of document.querySelectorAll("select[data-submit]")) {
  choice.addEventListener("change", () => choice.form.requestSubmit());
}

document.addEventListener("click", ({ target }) => {
  for (const menu of document.querySelectorAll(".menu[open]")) if (!menu.contains(target)) menu.open = false;
});

const files = document.querySelector("input[data-limit-mb]");
if (files) {
  const checkSize = () => {
    const megabytes = [...files.files].reduce((sum, file) => sum + file.size, 0) / 2 ** 20;
    const limit = Number(files.dataset.limitMb);
    files.setCustomValidity(megabytes > limit ? `These files are larger than the limit of ${limit} MB.` : "");
  };
  const showTarget = (shown) => document.body.classList.toggle("dragging", shown);
  const holdsFiles = (event) => event.dataTransfer.types.includes("Files");

  files.addEventListener("change", checkSize);
  document.addEventListener("dragleave", () => showTarget(false));
  document.addEventListener("dragover", (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    showTarget(true);
  });
  document.addEventListener("drop", (event) => {
    showTarget(false);
    if (!holdsFiles(event) || event.target.name === "mapping") return;
    event.preventDefault();
    files.files = event.dataTransfer.files;
    checkSize();
    // Several files may be several vessels or one, which only the user can say.
    if (files.files.length === 1) files.form.requestSubmit();
    else files.form.scrollIntoView();
  });
}
