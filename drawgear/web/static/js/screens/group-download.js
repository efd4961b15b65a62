// Building a whole group, with its progress shown.

import { fill, h } from "../kit/dom.js";
import { saveBlob, saveResponse } from "../kit/files.js";
import { actionButton, icon } from "../kit/icons.js";
import { failureText } from "../kit/notices.js";
import { Failure, post, unreachable } from "../kit/server.js";
import { t } from "../kit/words.js";
import { buildOptions } from "../session.js";
import { wordSwitch } from "../views/files.js";
import { mistakeList } from "./group-answers.js";
import { groupOrder } from "./group-files.js";

export class GroupDownload {
  #controller = null;
  #button = h("button.primary", { type: "button", onclick: () => (this.#controller ? this.stop() : this.#run()) });
  #bar = h("progress", { hidden: true, "aria-labelledby": "group-progress" });
  #status = h("span.hint", { id: "group-progress", role: "status" });
  #trouble = h("div");

  constructor() {
    const workbook = async () => saveResponse(await post("workbook", groupOrder()));
    const answers = actionButton(".workbook", workbook, icon("download"), t("group.table"));
    const row = h(".row", {}, answers, this.#button, wordSwitch(), this.#bar, this.#status);
    this.element = h("section.card.building", {}, row, this.#trouble);
    this.#setRunning(null);
  }

  stop() {
    this.#controller?.abort();
  }

  async #run() {
    const controller = new AbortController();
    const order = groupOrder(buildOptions());
    const pieces = [];
    const skipped = [];
    this.#setRunning(controller);
    fill(this.#trouble);
    try {
      for await (const event of events(await post("group", order, controller.signal))) {
        if (event.problems) throw new Failure(event.problems);
        if (event.bytes) pieces.push(new Blob([bytesOf(event.bytes)]));
        if (event.skipped) skipped.push(event.skipped);
        Object.assign(this.#bar, { max: event.count, value: event.done });
        this.#status.textContent = t("group.progress", event);
        if (!event.finished) continue;
        saveBlob(new Blob(pieces, { type: "application/zip" }), order.name.replace(/(\.\w+)?$/, ".zip"));
        this.#status.textContent = t("group.finished", { built: event.count - skipped.length, count: event.count });
        fill(this.#trouble, skipped.length > 0 && [h("h3", {}, t("group.skipped")), mistakeList(skipped)]);
        return;
      }
      unreachable();
    } catch (failure) {
      this.#status.textContent = "";
      if (!controller.signal.aborted) fill(this.#trouble, failureText(failure));
    } finally {
      this.#setRunning(null);
    }
  }

  #setRunning(controller) {
    this.#controller = controller;
    this.#bar.hidden = !controller;
    this.#bar.removeAttribute("value");
    fill(this.#button, controller ? t("group.stop") : [icon("download"), t("group.download")]);
  }
}

/** The response has a line of JSON for each. */
async function* events(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let begun = "";
  while (true) {
    const { value, done } = await reader.read().catch(unreachable);
    if (done) return;
    const lines = value.split("\n");
    lines[0] = begun + lines[0];
    begun = lines.pop();
    yield* lines.map((line) => JSON.parse(line));
  }
}

function bytesOf(base64) {
  const letters = atob(base64);
  const bytes = new Uint8Array(letters.length);
  for (let index = 0; index < letters.length; index++) bytes[index] = letters.charCodeAt(index);
  return bytes;
}
