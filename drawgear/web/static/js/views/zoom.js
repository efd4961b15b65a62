// Zoom and pan of a drawing: by wheel, drag, pinch, double click and keys.

import { clamp, h, pointIn } from "../kit/dom.js";
import { iconButton } from "../kit/icons.js";
import { t } from "../kit/words.js";

const STEP = 1.5;
const MOST_ZOOM = 40;
const WHEEL_PER_DOUBLING = 350; // pixels
const PIXELS_PER_LINE = 30;
const PAN_SHARE = 0.1; // of the view, for an arrow key
const MARGIN = 0.015; // of the whole's width

export class Zoom {
  #svg = null;
  #whole = null;
  #zoom = 1;
  #centre = { x: 0, y: 0 };
  #pointers = new Map();

  constructor() {
    const stage = h(".stage", { tabIndex: 0, role: "group", "aria-label": t("view.sheet_keys") });
    const tools = h(
      ".tools",
      {},
      iconButton("plus", t("view.zoom_in"), () => this.#zoomBy(STEP)),
      iconButton("minus", t("view.zoom_out"), () => this.#zoomBy(1 / STEP)),
      iconButton("fit", t("view.fit"), () => this.#zoomBy(0)),
    );
    this.stage = stage;
    this.element = h(".zoom", {}, stage, tools);
    stage.addEventListener("wheel", (event) => this.#onWheel(event), { passive: false });
    stage.ondblclick = (event) => this.#zoomBy(STEP ** 2, event);
    stage.onkeydown = (event) => this.#onKey(event);
    stage.onpointerdown = (event) => {
      stage.setPointerCapture(event.pointerId);
      this.#pointers.set(event.pointerId, event);
    };
    stage.onpointermove = (event) => this.#onMove(event);
    stage.onlostpointercapture = (event) => this.#pointers.delete(event.pointerId);
  }

  /** `keepPlace` is for a new state of the same sheet. */
  show(svg, keepPlace) {
    const { x, y, width, height } = svg.viewBox.baseVal;
    const margin = MARGIN * width;
    this.#whole = { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
    this.#svg = svg;
    if (!keepPlace) this.#zoom = 1;
    this.stage.replaceChildren(svg);
    this.#apply();
  }

  /** The point under `event` stays where it is. */
  #zoomBy(factor, event) {
    if (!this.#svg) return;
    const zoom = clamp(this.#zoom * factor, 1, MOST_ZOOM);
    const fixed = event ? pointIn(this.#svg, event) : this.#centre;
    const share = this.#zoom / zoom;
    this.#centre = {
      x: fixed.x + (this.#centre.x - fixed.x) * share,
      y: fixed.y + (this.#centre.y - fixed.y) * share,
    };
    this.#zoom = zoom;
    this.#apply();
  }

  #panBy(across, down) {
    if (!this.#svg) return;
    const pixelsPerUnit = this.#svg.getScreenCTM().a;
    this.#centre = { x: this.#centre.x + across / pixelsPerUnit, y: this.#centre.y + down / pixelsPerUnit };
    this.#apply();
  }

  #apply() {
    const whole = this.#whole;
    const width = whole.width / this.#zoom;
    const height = whole.height / this.#zoom;
    const x = clamp(this.#centre.x - width / 2, whole.x, whole.x + whole.width - width);
    const y = clamp(this.#centre.y - height / 2, whole.y, whole.y + whole.height - height);
    this.#centre = { x: x + width / 2, y: y + height / 2 };
    this.#svg.setAttribute("viewBox", `${x} ${y} ${width} ${height}`);
  }

  #onWheel(event) {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? PIXELS_PER_LINE : 1);
    this.#zoomBy(2 ** (-pixels / WHEEL_PER_DOUBLING), event);
  }

  #onMove(event) {
    const before = this.#pointers.get(event.pointerId);
    if (!before) return;
    this.#pointers.set(event.pointerId, event);
    const other = [...this.#pointers.values()].find((pointer) => pointer !== event);
    if (other) {
      const gap = (pointer) => Math.hypot(pointer.clientX - other.clientX, pointer.clientY - other.clientY) || 1;
      this.#zoomBy(gap(event) / gap(before), other);
    } else {
      this.#panBy(before.clientX - event.clientX, before.clientY - event.clientY);
    }
  }

  #onKey(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const pan = PAN_SHARE * this.stage.clientWidth;
    const factor = { "+": STEP, "=": STEP, "-": 1 / STEP, 0: 0 }[event.key];
    const way = { ArrowLeft: [-pan, 0], ArrowRight: [pan, 0], ArrowUp: [0, -pan], ArrowDown: [0, pan] }[event.key];
    if (way) this.#panBy(...way);
    else if (factor !== undefined) this.#zoomBy(factor);
    else return;
    event.preventDefault();
  }
}
