// The files of a group: its list, its common settings, and what those name. They last until the page is closed.

import { isList, isVariant } from "../kit/files.js";

export const group = { list: null, base: null, attached: [] };

/** Of several tables given together the first is the list; a table given later replaces it. */
export function addToGroup(files) {
  const list = files.find(isList);
  const base = files.find(isVariant);
  const others = files.filter((file) => file !== list);
  const isReplaced = (old) => others.some((file) => file.name === old.name);
  group.list = list ?? group.list;
  group.attached = [...group.attached.filter((old) => !isReplaced(old)), ...others];
  // A later .toml is a wording that the settings name, unless it is a newer copy of them.
  group.base = group.attached.find((file) => file.name === group.base?.name) ?? base ?? null;
}

export function removeFromGroup(file) {
  group.attached = group.attached.filter((one) => one !== file);
  if (group.list === file) group.list = null;
  if (group.base === file) group.base = null;
}

export function setRole(file, role) {
  removeFromGroup(file);
  if (role === "list") {
    if (group.list) group.attached.push(group.list);
    group.list = file;
    return;
  }
  group.attached.push(file);
  if (role === "base") group.base = file;
}

export function roleOf(file) {
  if (file === group.list) return "list";
  return file === group.base ? "base" : "attached";
}

export function groupOrder(options = {}) {
  const attachments = Object.fromEntries(group.attached.map(({ name, data }) => [name, data]));
  return { ...group.list, attachments, options: { ...options, base: group.base?.name ?? "" } };
}
