// What is entered and not yet sent outlives Reload, Back and the language switch. It is kept for this tab alone,
// under a token in the page's address. The server knows by that token when a form comes a second time.
const address = new URL(location);
export const draft = address.searchParams.get("draft") || crypto.randomUUID().slice(0, 13);

const keyOf = (form) => `${draft} ${form.dataset.key || form.getAttribute("id")}`;
const isKept = (form) => form?.method === "post" && (form.dataset.key || form.getAttribute("id"));
const isTicked = (input) => input.type === "checkbox" || input.type === "radio";
const nameOf = (input) => (isTicked(input) ? `${input.name}=${input.value}` : input.name);
const inputsIn = (part) => part.querySelectorAll("input[name]:not([type=file], [type=hidden]), select, textarea");

function isChanged(input) {
  if (isTicked(input)) return input.checked !== input.defaultChecked;
  if (input.options) return input.selectedIndex !== Math.max(0, [...input.options].findIndex((x) => x.defaultSelected));
  return input.value !== input.defaultValue;
}

export function entered(form) {
  return JSON.parse(sessionStorage.getItem(keyOf(form)) || "{}");
}

export function save(form) {
  const before = entered(form);
  const kept = [...inputsIn(form)].filter((input) => isChanged(input) || nameOf(input) in before);
  const values = kept.map((input) => [nameOf(input), isTicked(input) ? input.checked : input.value]);
  try {
    sessionStorage.setItem(keyOf(form), JSON.stringify({ ...before, ...Object.fromEntries(values) }));
  } catch {
    window.onbeforeunload = (event) => event.preventDefault(); // too much to keep, so the browser asks
  }
}

export function forget(form) {
  window.onbeforeunload = null;
  if (isKept(form) && !("stays" in form.dataset)) sessionStorage.removeItem(keyOf(form));
}

export function unfold(input) {
  for (let fold = input.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
}

export function restore(form, part = form) {
  const values = entered(form);
  for (const input of inputsIn(part)) {
    if (!(nameOf(input) in values)) continue;
    input[isTicked(input) ? "checked" : "value"] = values[nameOf(input)];
    if (values[nameOf(input)] && !input.closest("#more")) unfold(input);
  }
}

export function withDraft(to) {
  const url = new URL(to, location);
  url.searchParams.set("draft", draft);
  return url;
}

export function keepDrafts() {
  address.searchParams.delete("key");
  address.searchParams.delete("lang");
  history.replaceState(null, "", withDraft(address));
  for (const link of document.querySelectorAll("a.same-page")) link.href = withDraft(link.href);
  for (const form of [...document.forms].filter(isKept)) restore(form);
  for (const kind of ["input", "change"]) {
    document.addEventListener(kind, ({ target }) => isKept(target.form) && save(target.form), true);
  }
  document.addEventListener("invalid", ({ target }) => unfold(target), true);
}
