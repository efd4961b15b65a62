// The variants being filled in. They live in this browser alone; the server keeps nothing.

import { read, remove, storedNames, write } from "./kit/storage.js";

const PREFIX = "draft.";
const MOST_KEPT = 12;
const unkept = new Map(); // those that the browser had no room for, until the page is closed

/** `changes` are the fields typed since the server last wrote them into `text`. */
export function openDraft(text, { isOwn = false, attachments = {} } = {}) {
  const id = Date.now().toString(36) + Math.random().toString(36).slice(2, 6);
  const draft = { id, text, changes: {}, attachments, isOwn };
  const old = allDrafts();
  const untouched = old.filter((one) => !one.isOwn);
  for (const one of [...untouched.slice(MOST_KEPT), ...ownDrafts().slice(MOST_KEPT)]) forgetDraft(one);
  keepDraft(draft);
  location.hash = `work/${id}`;
}

export function findDraft(id) {
  return unkept.get(id) ?? read(PREFIX + id);
}

/** False if the browser would not take it. */
export function keepDraft(draft) {
  draft.time = Date.now();
  const isKept = write(PREFIX + draft.id, draft);
  if (isKept) unkept.delete(draft.id);
  else unkept.set(draft.id, draft);
  return isKept;
}

export function forgetDraft(draft) {
  unkept.delete(draft.id);
  remove(PREFIX + draft.id);
}

/** Those that are more than an untouched starter, the latest first. */
export function ownDrafts() {
  return allDrafts().filter((draft) => draft.isOwn);
}

function allDrafts() {
  const stored = storedNames(PREFIX).map((name) => name.slice(PREFIX.length));
  const ids = new Set([...stored, ...unkept.keys()]);
  return [...ids].map(findDraft).filter(Boolean).sort((one, other) => other.time - one.time);
}
