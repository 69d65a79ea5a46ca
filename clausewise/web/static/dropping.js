// Files and folders that are dropped or chosen. A second lot is added to the first.
import { complain, goOn, post, send } from "./sending.js";

async function filesIn(entry) {
  if (entry.isFile) return [[entry.fullPath.slice(1), await new Promise((done, fail) => entry.file(done, fail))]];
  const reader = entry.createReader();
  const found = [];
  for (let some; (some = await new Promise((done, fail) => reader.readEntries(done, fail))).length; ) {
    for (const inner of some) found.push(...(await filesIn(inner)));
  }
  return found;
}

async function dropped(transfer) {
  const entries = [...transfer.items].filter((item) => item.kind === "file").map((item) => item.webkitGetAsEntry());
  if (!entries.every(Boolean)) return [...transfer.files].map((file) => [file.name, file]);
  return (await Promise.all(entries.map(filesIn))).flat();
}

function gather(form) {
  const lots = [];
  const isAtOnce = form.matches(".at-once");
  const show = () => (form.querySelector(".waiting").textContent = lots.flat().map(([name]) => name).join(", "));

  async function sendLots() {
    if (form.getAttribute("aria-busy") === "true") return;
    let to;
    do {
      const body = new FormData(form);
      body.delete("files");
      for (const [name, file] of new Map(isAtOnce ? lots.shift() : lots.flat())) body.append("files", file, name);
      to = await post(form, body);
    } while (isAtOnce && lots.length);
    show();
    if (to) goOn(form, to);
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    sendLots();
  });
  return (files) => {
    const { limit, tooLarge } = document.body.dataset;
    const large = files.find(([name, file]) => file.size > limit && !/\.zip$/i.test(name));
    if (large) return complain(form, tooLarge.replace("{file}", () => large[0]));
    if (files.length) lots.push(files);
    show();
    if (isAtOnce && files.length) sendLots();
  };
}

export function takeFiles() {
  const form = document.querySelector("form.upload");
  const pdf = document.querySelector(".at-once [name=attachment]");
  const add = form && gather(form);
  document.addEventListener("change", async ({ target }) => {
    if (target.type !== "file" || !target.files.length) return;
    if (target.form === form) add([...target.files].map((file) => [file.webkitRelativePath || file.name, file]));
    else if (target.form.matches(".at-once")) await send(target.form);
    else return;
    target.value = "";
  });
  // On the whole window, or the browser would leave the page to open the file.
  window.addEventListener("dragover", (event) => {
    event.preventDefault();
    form?.classList.add("over");
  });
  window.addEventListener("dragleave", () => form?.classList.remove("over"));
  window.addEventListener("drop", async (event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    form?.classList.remove("over");
    if (form) return add(await dropped(event.dataTransfer));
    if (!pdf) return;
    pdf.files = event.dataTransfer.files;
    send(pdf.form);
  });
}
