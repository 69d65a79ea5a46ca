// The form for typed results: what the ticked markets need comes first, and a pasted table is shown as it is read.
import { entered, restore, save } from "./drafts.js";

const form = document.getElementById("typed");

function arrange(mayChangeUnits) {
  const ticked = [...form.querySelectorAll("[name=market]:checked")].map((box) => box.value);
  if (!ticked.length) return;
  const words = JSON.parse(form.dataset.words);
  const parts = [...form.querySelectorAll("[data-needs]")].sort((a, b) => (a.dataset.order ?? 1e6) - (b.dataset.order ?? 1e6));
  for (const part of parts) {
    const needs = ticked.map((market) => JSON.parse(part.dataset.needs)[market]);
    const need = ["required", "if it applies"].find((each) => needs.includes(each)) || "optional";
    part.querySelector("small").textContent = words[need];
    if (part.matches(".table")) {
      part.open ||= need === "required";
      continue;
    }
    const [value, unit] = part.querySelectorAll("input, select");
    document.getElementById(need === "optional" && !value.value ? "more" : "asked").append(part);
    // A figure that is there already keeps the unit that it was typed under.
    const units = unit ? ticked.map((market) => JSON.parse(unit.dataset.units)[market]).filter(Boolean) : [];
    if (mayChangeUnits(unit) && units.length && !value.value && !units.includes(unit.value)) unit.value = units[0];
  }
  save(form);
}

export function followMarkets() {
  if (!form) return;
  arrange((unit) => unit && !(unit.name in entered(form)));
  form.addEventListener("change", ({ target }) => target.name === "market" && arrange(() => true));
}

async function showAsRead(table) {
  const turn = (table.turn = (table.turn || 0) + 1);
  const body = new FormData(form);
  body.delete("attachment");
  for (const [name, value] of Object.entries(entered(form))) {
    if (name.startsWith("column:") && !body.has(name)) body.set(name, value);
    if (name.startsWith("reading:") && value) body.set(...name.split(/=(?=\w+$)/));
  }
  const answer = await fetch(table.dataset.read, { method: "POST", body }).catch(() => null);
  const text = answer?.ok && (await answer.text());
  if (text === false || text === undefined || turn !== table.turn) return;
  const shown = table.querySelector(".as-read");
  const { name, value } = shown.contains(document.activeElement) ? document.activeElement : {};
  shown.innerHTML = text;
  restore(form, shown);
  [...shown.querySelectorAll("[name]")].find((input) => input.name === name && input.value === value)?.focus();
}

export function showTablesAsRead() {
  for (const table of form?.querySelectorAll("details.table") ?? []) {
    let timer;
    table.addEventListener("input", () => {
      clearTimeout(timer);
      timer = setTimeout(showAsRead, 250, table);
    });
    form.addEventListener("refused", () => table.open && showAsRead(table));
    if (table.open) showAsRead(table);
  }
}
