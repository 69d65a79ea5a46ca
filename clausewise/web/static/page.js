// Dropping files and the busy notice. The page works without either.
"use strict";

function setBusy(form, busy) {
  form.setAttribute("aria-busy", busy);
  const notice = form.querySelector(".busy");
  notice.textContent = busy ? notice.dataset.text : "";
}

for (const form of document.forms) {
  form.addEventListener("submit", (event) => {
    if (form.getAttribute("aria-busy") === "true") event.preventDefault();
    setBusy(form, true);
  });
  window.addEventListener("pageshow", () => setBusy(form, false));
}

const zone = document.querySelector(".drop");
if (zone) {
  const input = zone.querySelector("input");
  const holdToLimit = () => {
    const large = [...input.files].find((file) => file.size > input.dataset.limit && !/\.zip$/i.test(file.name));
    input.setCustomValidity(large ? input.dataset.tooLarge.replace("{file}", () => large.name) : "");
  };
  input.addEventListener("change", holdToLimit);
  // On the whole window, or a file dropped beside the zone would be opened by the browser.
  window.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  window.addEventListener("dragleave", () => zone.classList.remove("over"));
  window.addEventListener("drop", (event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    zone.classList.remove("over");
    input.files = event.dataTransfer.files;
    holdToLimit();
    input.form.querySelector("button").focus();
  });
}

document.getElementById("problems")?.focus();
