// Opening what the user has chosen or dropped: a variant file, or a group's list.

import { openDraft } from "../drafts.js";
import { chooseFiles, isList, isVariant, readFile } from "../kit/files.js";
import { ask } from "../kit/server.js";
import { addToGroup } from "./group-files.js";

/** Files that come with a variant are those that it names, as a frame or a table of points. */
export async function openFiles(files) {
  if (!files.length) return;
  const read = await Promise.all(files.map(readFile));
  const variant = read.find(isVariant);
  if (!variant && read.some(isList)) {
    addToGroup(read);
    location.hash = "group";
    return;
  }
  const main = variant ?? read[0];
  const { text } = await ask("open", main);
  const others = read.filter((file) => file !== main).map(({ name, data }) => [name, data]);
  openDraft(text, { isOwn: true, attachments: Object.fromEntries(others) });
}

export async function chooseAndOpen() {
  await openFiles(await chooseFiles({ multiple: true }));
}
