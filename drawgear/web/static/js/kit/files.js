// Files from the user's disk, and onto it.

import { h } from "./dom.js";
import { Failure, unreachable } from "./server.js";
import { t, welcome } from "./words.js";

const MEGABYTE = 1024 * 1024;
const URL_LIFE = 60_000; // ms; the browser reads a download after the click

/** Resolves to no files if the dialog is closed. */
export function chooseFiles({ multiple = false } = {}) {
  return new Promise((resolve) => {
    const input = h("input", { type: "file", multiple });
    input.onchange = () => resolve([...input.files]);
    input.oncancel = () => resolve([]);
    input.click();
  });
}

/** Its name, and its data in base64. */
export async function readFile(file) {
  if (file.size > welcome.largest_upload) {
    throw Failure.of(t("too_large", { name: file.name, megabytes: Math.floor(welcome.largest_upload / MEGABYTE) }));
  }
  const url = await new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
  return { name: file.name, data: url.split("base64,").slice(1).join("") };
}

export function isList(file) {
  const name = file.name.toLowerCase();
  return !isVariant(file) && welcome.list_endings.some((ending) => name.endsWith(ending));
}

export function isVariant(file) {
  return /\.toml(\.txt)?$/i.test(file.name);
}

export function saveBlob(blob, name) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE);
}

export async function saveResponse(response) {
  const name = response.headers.get("Content-Disposition").split("UTF-8''")[1];
  saveBlob(await response.blob().catch(unreachable), decodeURIComponent(name));
}
