// Sends a form without leaving its page, so that a refusal loses nothing, not even the files that were chosen.
import { draft, forget, unfold, withDraft } from "./drafts.js";

let thisVisit;
window.addEventListener("pageshow", () => (thisVisit = crypto.randomUUID()));

function setBusy(form, busy) {
  form.setAttribute("aria-busy", busy);
  const notice = form.querySelector(".busy");
  if (notice) notice.textContent = busy ? document.body.dataset.busy : "";
}

export function complain(form, text) {
  const notice = Object.assign(document.createElement("p"), { className: "verdict error", textContent: text });
  showProblems(form, Object.assign(notice, { id: "problems", role: "alert", tabIndex: -1 }), []);
}

function showProblems(form, notice, names) {
  document.getElementById("problems")?.remove();
  const anchor = form.matches("#typed") ? form : form.querySelector(".busy")?.parentElement.closest("form > *") || form;
  anchor.before(notice);
  const marked = [...form.querySelectorAll("[name]")].filter((input) => names.includes(input.name));
  for (const input of form.querySelectorAll("[aria-invalid]")) input.removeAttribute("aria-invalid");
  for (const input of marked) {
    input.setAttribute("aria-invalid", "true");
    input.setAttribute("aria-describedby", "problems");
    unfold(input);
  }
  notice.focus();
  form.dispatchEvent(new Event("refused"));
}

// Gives the address to go on to, or nothing if the form was refused.
export async function post(form, body) {
  // Files that are dropped after Back are a new case, while a typed form that is sent again corrects its own.
  body.set("draft", form.matches(".upload") ? thisVisit : draft);
  setBusy(form, true);
  try {
    const answer = await (await fetch(form.action, { method: "POST", body, headers: { "X-Stay": "yes" } })).json();
    if (answer.to) return answer.to;
    const holder = Object.assign(document.createElement("template"), { innerHTML: answer.problems });
    showProblems(form, holder.content.firstElementChild, answer.inputs);
  } catch {
    complain(form, document.body.dataset.unreachable);
  } finally {
    setBusy(form, false);
  }
}

export function goOn(form, to) {
  forget(form);
  const url = withDraft(to);
  if (url.pathname === "/") url.searchParams.delete("draft");
  if (url.pathname !== location.pathname) return location.assign(url);
  history.replaceState(null, "", url);
  location.reload();
}

export async function send(form) {
  if (form.getAttribute("aria-busy") === "true") return;
  const to = await post(form, new FormData(form));
  if (to) goOn(form, to);
}
