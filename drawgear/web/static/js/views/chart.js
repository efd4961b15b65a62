// A chart over two keys, with a point that follows the pointer or the arrow keys.

import { clamp, h, parseSvg, pointIn, svgElement } from "../kit/dom.js";
import { t } from "../kit/words.js";

export const DIGITS = 3;
const KEY_STEP = 0.01;
const SHIFT_STEP = 0.1;
const HANDLE_RADIUS = 2.6;

export class Chart {
  #plane = null;
  #svg = null;
  #handle = svgElement("circle", { class: "handle", r: HANDLE_RADIUS });
  point = [0, 0];

  constructor(onMove) {
    this.onMove = onMove;
    const element = h(".chart.live", { tabIndex: 0, role: "application", "aria-label": t("view.drag") });
    this.element = element;
    element.onpointerdown = (event) => {
      element.setPointerCapture(event.pointerId);
      this.#follow(event);
    };
    element.onpointermove = (event) => {
      if (element.hasPointerCapture(event.pointerId)) this.#follow(event);
    };
    element.onkeydown = (event) => this.#onKey(event);
  }

  show(plane) {
    this.#plane = plane;
    this.#svg = parseSvg(plane.svg);
    const home = svgElement("circle", { class: "home", r: HANDLE_RADIUS / 2, ...this.#onPaper(plane.point) });
    this.#svg.append(home, this.#handle);
    this.element.replaceChildren(this.#svg);
    this.place(plane.point);
  }

  place(point) {
    this.point = point;
    for (const [name, value] of Object.entries(this.#onPaper(point))) this.#handle.setAttribute(name, value);
  }

  #onPaper(point) {
    const { low, high, plot } = this.#plane;
    const [across, up] = point.map((value, axis) => (value - low[axis]) / (high[axis] - low[axis]));
    return { cx: plot.left + across * (plot.right - plot.left), cy: -(plot.bottom + up * (plot.top - plot.bottom)) };
  }

  #follow(event) {
    if (!this.#plane) return;
    const { low, high, plot } = this.#plane;
    const { x, y } = pointIn(this.#svg, event);
    const shares = [(x - plot.left) / (plot.right - plot.left), (-y - plot.bottom) / (plot.top - plot.bottom)];
    this.#moveTo(shares.map((share, axis) => low[axis] + share * (high[axis] - low[axis])));
  }

  #onKey(event) {
    const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] }[event.key];
    if (!way || !this.#plane) return;
    event.preventDefault();
    const step = event.shiftKey ? SHIFT_STEP : KEY_STEP;
    this.#moveTo(this.point.map((value, axis) => value + way[axis] * step));
  }

  #moveTo(point) {
    const { low, high } = this.#plane;
    this.place(point.map((value, axis) => Number(clamp(value, low[axis], high[axis]).toFixed(DIGITS))));
    this.onMove();
  }
}
