// Trying the values of two keys by dragging a point, with the mechanism, its figures and its checks following.

import { fill, h } from "../kit/dom.js";
import { marked, symbol } from "../kit/markup.js";
import { failureText } from "../kit/notices.js";
import { ask } from "../kit/server.js";
import { t } from "../kit/words.js";
import { checkList, figureStrip } from "./brief.js";
import { Chart, DIGITS } from "./chart.js";
import { Player } from "./player.js";
import { AskingView } from "./view.js";

export class PlaneView extends AskingView {
  #plane = null;
  #order = null; // that the plane was drawn for
  #isMoved = false;
  #isProbing = false;
  #isProbeDue = false;

  #chart = new Chart(() => this.#setMoved(true));
  #player = new Player({ isPlaying: false });
  #values = h("output.values");
  #apply = h("button.primary", { type: "button", onclick: () => this.#use() }, t("view.apply"));
  #back = h("button", { type: "button", onclick: () => this.#putBack() }, t("view.back"));
  #hint = h("p.hint");
  #legend = h("ul");
  #trouble = h(".trouble");
  #brief = h(".probed");
  #outcome = h(".outcome", {}, this.#player.element, this.#trouble, this.#brief);

  constructor(session) {
    super(".plane");
    this.session = session;
    const legend = h("details.legend", {}, h("summary", {}, t("view.legend")), this.#legend);
    const bar = h(".bar", {}, this.#values, h(".buttons", {}, this.#back, this.#apply));
    this.element.append(h(".columns", {}, h(".picking", {}, this.#chart.element, bar, this.#hint, legend), this.#outcome));
  }

  show(good) {
    const part = good.result.parts.find((one) => one.plane);
    const order = { ...good.order, options: { part: part.kind } };
    this.ask("plane", order, (plane) => {
      this.#plane = plane;
      this.#order = order;
      this.#chart.show(plane);
      fill(this.#legend, plane.legend.map(([mark, name]) => h("li", {}, h("b", {}, mark), h("span", {}, marked(name)))));
      this.#setMoved(false);
    });
    this.#player.wake();
  }

  hide() {
    super.hide();
    this.#player.sleep();
  }

  #changes() {
    const values = this.#plane.keys.map((key, axis) => [key, String(this.#chart.point[axis])]);
    return { ...this.#plane.settings, ...Object.fromEntries(values) };
  }

  #setMoved(isMoved) {
    const { symbols, cleared } = this.#plane;
    this.#isMoved = isMoved;
    this.#apply.disabled = !isMoved;
    this.#back.disabled = !isMoved;
    const value = (name, axis) => h("span", {}, symbol(name), ` = ${this.#chart.point[axis].toFixed(DIGITS)}`);
    fill(this.#values, symbols.map(value));
    const warning = isMoved && cleared.length > 0 && t("view.cleared", { names: cleared.join(", ") });
    fill(this.#hint, warning ? marked(warning) : t("view.drag"));
    this.#probe();
  }

  #putBack() {
    this.#chart.place(this.#plane.point);
    this.#setMoved(false);
    this.#chart.element.focus();
  }

  #use() {
    this.session.change(this.#changes());
    this.#chart.element.focus();
  }

  /** One question at a time, about wherever the point has got to: answers come in order, and none queue up. */
  async #probe() {
    this.#isProbeDue = true;
    if (this.#isProbing) return;
    this.#isProbing = true;
    this.#outcome.ariaBusy = "true";
    while (this.#isProbeDue) {
      this.#isProbeDue = false;
      try {
        this.#draw(await ask("probe", { ...this.#order, changes: this.#isMoved ? this.#changes() : {} }));
      } catch (failure) {
        fill(this.#trouble, failureText(failure));
        this.element.dataset.verdict = "impossible";
      }
    }
    this.#isProbing = false;
    this.#outcome.ariaBusy = "false";
  }

  #draw({ animation, figures, checks }) {
    this.#player.load(animation);
    fill(this.#trouble);
    const failedFirst = [...checks].sort((one, other) => one.passed - other.passed);
    fill(this.#brief, figureStrip(figures), checkList(failedFirst));
    this.element.dataset.verdict = checks.every((check) => check.passed) ? "passed" : "failed";
  }
}
