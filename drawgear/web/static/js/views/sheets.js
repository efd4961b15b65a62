// The sheets, one at a time.

import { fill, h, parseSvg, svgElement } from "../kit/dom.js";
import { Tabs } from "../kit/tabs.js";
import { AskingView, remarkList } from "./view.js";
import { Zoom } from "./zoom.js";

export class SheetsView extends AskingView {
  #zoom = new Zoom();
  #tabs = new Tabs(".chips", () => this.onPart(this.show(this.good)));
  #remarks = h(".sheet-remarks");
  #drawn = null;

  /** `onPart` hears which part the chosen sheet belongs to. */
  constructor(onPart) {
    super(".sheets");
    this.onPart = onPart;
    this.element.append(this.#tabs.element, this.#zoom.element, this.#remarks);
  }

  show(good) {
    this.good = good;
    const { parts } = good.result;
    this.#tabs.offer(parts.flatMap((part) => part.sheets).map(({ name, title }) => ({ id: name, label: title })));
    const sheet = this.#tabs.chosen;
    this.ask("sheet", { ...good.order, options: { sheet } }, (answer) => {
      const svg = parseSvg(answer.svg);
      const { x, y, width, height } = svg.viewBox.baseVal;
      svg.prepend(svgElement("rect", { class: "paper", x, y, width, height }));
      this.#zoom.show(svg, sheet === this.#drawn);
      this.#drawn = sheet;
      fill(this.#remarks, remarkList(answer.remarks));
    });
    return parts.find((part) => part.sheets.some(({ name }) => name === sheet));
  }
}
