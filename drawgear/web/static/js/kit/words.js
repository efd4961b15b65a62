// The page's language, its words, and what the server offers to make.

import { read, write } from "./storage.js";

export let welcome = { words: {}, language: "" };

/** Without a choice, now or earlier, the server follows the browser. */
export async function loadWords(chosen) {
  if (chosen) write("language", chosen);
  const language = chosen ?? read("language") ?? "";
  const response = await fetch(`page/start?language=${encodeURIComponent(language)}`);
  welcome = await response.json();
  document.documentElement.lang = welcome.language;
}

/** An entry of [page] in templates/messages/<language>/web.toml. */
export function t(key, values = {}) {
  return welcome.words[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
