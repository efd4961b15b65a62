// The variant file itself, for whatever has no field.

import { fill, h } from "../kit/dom.js";
import { problemText } from "../kit/notices.js";
import { t } from "../kit/words.js";

export class TextView {
  #input = h("textarea", { id: "variant-text", spellcheck: false, wrap: "off" });
  #problems = h(".problems");
  element = h(".view.text", {}, h("label.hint", { htmlFor: this.#input.id }, t("view.text_hint")));

  constructor(session) {
    this.session = session;
    this.#input.oninput = () => session.setText(this.#input.value);
    this.element.append(this.#input, this.#problems);
  }

  show() {
    const { draft, preview } = this.session;
    if (this.#input.value !== draft.text) this.#input.value = draft.text;
    const told = (problem) => {
      const text = problemText(problem, { withPlace: true });
      const onclick = () => this.select(problem.line);
      if (problem.line) text.prepend(h("button.link", { type: "button", onclick }, t("line", problem)), " ");
      return text;
    };
    fill(this.#problems, (preview?.problems ?? []).map(told));
  }

  select(line) {
    const lines = this.#input.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((length, one) => length + one.length + 1, 0);
    this.#input.focus();
    this.#input.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    this.#input.scrollTop = (this.#input.scrollHeight * (line - 1)) / lines.length - this.#input.clientHeight / 2;
  }
}
