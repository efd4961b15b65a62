// Shows the screen that the address names: the start, a draft, or a group's list.

import { findDraft } from "./drafts.js";
import { notify } from "./kit/notices.js";
import { loadWords } from "./kit/words.js";
import { groupScreen } from "./screens/group.js";
import { startScreen } from "./screens/start.js";
import { workScreen } from "./screens/work.js";

let current = null;

function screenOfAddress() {
  const [name, id] = location.hash.slice(1).split("/");
  if (name === "group") return groupScreen();
  const draft = name === "work" && findDraft(id);
  return draft ? workScreen(draft) : startScreen();
}

function show() {
  const isFirst = current === null;
  current?.leave?.();
  current = screenOfAddress();
  document.getElementById("screen").replaceChildren(current.element);
  scrollTo(0, 0);
  if (!isFirst) document.querySelector("h1").focus();
}

addEventListener("hashchange", show);
addEventListener("language-chosen", async (event) => {
  await loadWords(event.detail).catch(notify);
  show();
  document.querySelector(".language").focus();
});
// A file dropped beside its target would otherwise replace the page.
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  current?.takeFiles?.([...event.dataTransfer.files]).catch(notify);
});

await loadWords();
show();
