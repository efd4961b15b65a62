// What the tabs of the result share.

import { fill, h } from "../kit/dom.js";
import { failureText } from "../kit/notices.js";
import { Latest } from "../kit/server.js";
import { capitalised, t } from "../kit/words.js";

/** A view that asks the server for its content, and keeps the old one in sight until the new has come. */
export class AskingView {
  #latest = new Latest();
  #asked = "";
  #failure = h(".failure", { role: "alert" });

  constructor(selector, ...children) {
    this.element = h(`.view${selector}`, {}, this.#failure, children);
  }

  /** Calls `draw` with the answer. The same question is not asked twice in a row. */
  async ask(job, order, draw) {
    const question = JSON.stringify([job, order]);
    if (question === this.#asked) return;
    this.#asked = question;
    this.#setState("working");
    try {
      const answer = await this.#latest.ask(job, order);
      if (!answer) return;
      fill(this.#failure);
      draw(answer);
      this.#setState("ready");
    } catch (failure) {
      this.#asked = "";
      const retry = h("button", { type: "button", onclick: () => this.ask(job, order, draw) }, t("retry"));
      fill(this.#failure, failureText(failure), retry);
      this.#setState("failed");
    }
  }

  /** The tab is no longer in sight. */
  hide() {
    if (this.element.dataset.state !== "working") return;
    this.#latest.drop();
    this.#asked = "";
  }

  #setState(state) {
    this.element.dataset.state = state;
    this.element.ariaBusy = String(state === "working");
  }
}

export function remarkList(remarks) {
  return remarks.length > 0 && h("ul.remarks", {}, remarks.map((remark) => h("li", {}, capitalised(remark))));
}
