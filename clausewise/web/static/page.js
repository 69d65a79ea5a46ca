// The pages work without scripts. These keep what was entered, take dropped folders, and save a trip to the server.
import { keepDrafts } from "./drafts.js";
import { takeFiles } from "./dropping.js";
import { followPointing } from "./pointing.js";
import { send } from "./sending.js";
import { followMarkets, showTablesAsRead } from "./typing.js";

document.documentElement.classList.add("scripted");
keepDrafts();
followMarkets();
showTablesAsRead();
followPointing();
takeFiles();

document.addEventListener("submit", (event) => {
  if (event.defaultPrevented || event.target.method !== "post") return;
  event.preventDefault();
  send(event.target);
});
document.getElementById("problems")?.focus();
