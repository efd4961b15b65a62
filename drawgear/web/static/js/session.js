// One draft being worked on: takes the edits, asks the server, and tells the form and the views what is current.

import { keepDraft } from "./drafts.js";
import { saveResponse } from "./kit/files.js";
import { notify } from "./kit/notices.js";
import { Latest, post } from "./kit/server.js";
import { read } from "./kit/storage.js";
import { t } from "./kit/words.js";

const TYPING_PAUSE = 200; // ms

export class Session extends EventTarget {
  preview = null; // the server's last answer
  good = null; // the last variant without mistakes, as { order, result }
  isPending = true; // something was typed that the server has not answered yet
  failure = null; // why the last question got no answer

  #latest = new Latest();
  #timer = 0;
  #hasWarned = false;

  constructor(draft) {
    super();
    this.draft = draft;
    this.refresh();
  }

  /** Whether `good` is what the form says now. */
  get isCurrent() {
    return !this.isPending && !this.failure && Boolean(this.preview?.result);
  }

  /** By a key's or a table's name; "" clears it. */
  change(changes, { isTyping = false } = {}) {
    for (const [name, value] of Object.entries(changes)) {
      delete this.draft.changes[name]; // the server makes them in order
      this.draft.changes[name] = value;
    }
    this.#edited(isTyping);
  }

  setText(text) {
    Object.assign(this.draft, { text, changes: {} });
    this.#edited(true);
  }

  /** `file` is null to remove the key's file. */
  attach(name, oldName, file) {
    delete this.draft.attachments[oldName];
    if (file) this.draft.attachments[file.name] = file.data;
    this.change({ [name]: file?.name ?? "" });
  }

  order(options = {}) {
    const { text, changes, attachments } = this.draft;
    return { text, changes: { ...changes }, attachments: { ...attachments }, options };
  }

  /** Of the form as it is now, never of the last good variant. */
  async download(job, options = {}) {
    await saveResponse(await post(job, this.order({ ...buildOptions(), ...options })));
  }

  async refresh() {
    const order = this.order();
    try {
      const preview = await this.#latest.ask("preview", order);
      if (!preview) return;
      this.preview = preview;
      this.failure = null;
      Object.assign(this.draft, { text: preview.text, changes: {}, kind: preview.kind, student: preview.student });
      this.#keep();
      if (preview.result) this.good = { order: this.order(), result: preview.result };
    } catch (failure) {
      this.failure = failure;
    }
    this.isPending = false;
    this.dispatchEvent(new Event("update"));
  }

  close() {
    clearTimeout(this.#timer);
    this.#latest.drop();
  }

  #edited(isTyping) {
    this.close(); // an answer to the older text must not undo this edit
    this.draft.isOwn = true;
    this.isPending = true;
    this.#keep();
    this.#timer = setTimeout(() => this.refresh(), isTyping ? TYPING_PAUSE : 0);
    this.dispatchEvent(new Event("edit"));
  }

  #keep() {
    if (keepDraft(this.draft) || this.#hasWarned) return;
    this.#hasWarned = true;
    notify(t("not_kept"));
  }
}

export function buildOptions() {
  return { docx: String(read("docx") ?? true), tiles: read("tiles") ? "A4" : "" };
}
