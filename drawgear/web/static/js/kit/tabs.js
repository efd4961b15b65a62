// A row of tabs, worked by pointer or by the arrow keys.

import { fill, h } from "./dom.js";

export class Tabs {
  chosen = null;
  #tabs = [];

  constructor(selector, onChoose) {
    this.element = h(selector, { role: "tablist", onkeydown: (event) => this.#onKey(event) });
    this.onChoose = onChoose;
  }

  /** Of { id, label }. If the chosen one has gone, the first is chosen. */
  offer(tabs) {
    if (JSON.stringify(tabs) !== JSON.stringify(this.#tabs)) {
      this.#tabs = tabs;
      const button = ({ id, label }) =>
        h("button", { type: "button", role: "tab", "data-tab": id, onclick: () => this.choose(id) }, label);
      fill(this.element, tabs.map(button));
      this.element.hidden = tabs.length < 2;
    }
    if (!tabs.some((tab) => tab.id === this.chosen)) this.chosen = tabs[0]?.id ?? null;
    this.#mark();
  }

  choose(id) {
    this.chosen = id;
    this.#mark();
    this.element.querySelector("[aria-selected=true]")?.scrollIntoView({ block: "nearest", inline: "nearest" });
    this.onChoose(id);
  }

  #mark() {
    for (const button of this.element.children) {
      const isChosen = button.dataset.tab === this.chosen;
      button.setAttribute("aria-selected", isChosen);
      button.tabIndex = isChosen ? 0 : -1;
    }
  }

  #onKey(event) {
    const now = this.#tabs.findIndex((tab) => tab.id === this.chosen);
    const next = { ArrowRight: now + 1, ArrowLeft: now - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    this.choose(this.#tabs.at(next % this.#tabs.length).id);
    this.element.querySelector("[aria-selected=true]").focus();
  }
}
