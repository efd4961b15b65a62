// Icons, as strokes on a grid of 20 by 20, and the buttons that carry them.

import { h, svgElement } from "./dom.js";
import { notify } from "./notices.js";

const PATHS = {
  download: "M10 3v10M6 9.5l4 4 4-4M4 17h12",
  open: "M2.5 15.5v-11h5l2 2h8v9z",
  save: "M4 3.5h9.5l3 3v10h-12.5zM7 3.5v4h5v-4M7 16.5v-5h6.5v5",
  plus: "M10 4v12M4 10h12",
  minus: "M4 10h12",
  fit: "M3 7.5V3h4.5M12.5 3H17v4.5M17 12.5V17h-4.5M7.5 17H3v-4.5",
  play: "M6.5 4v12l10-6z",
  pause: "M7 4v12M13 4v12",
  close: "M5 5l10 10M15 5L5 15",
  passed: "M4 10.5l4 4 8-9",
  failed: "M10 3l8 14H2zM10 8.5v3.5M10 14.5v.1",
};

export function icon(name) {
  const svg = svgElement("svg", { viewBox: "0 0 20 20", class: "icon", "aria-hidden": "true" });
  svg.append(svgElement("path", { d: PATHS[name] }));
  return svg;
}

export function iconButton(name, label, onclick) {
  return h("button.plain", { type: "button", title: label, "aria-label": label, onclick }, icon(name));
}

/** A button that shows it is at work until its action ends, and tells of a failure. */
export function actionButton(selector, action, ...children) {
  const button = h(`button${selector}`, { type: "button" }, children);
  button.onclick = async () => {
    if (button.ariaBusy === "true") return;
    button.ariaBusy = "true";
    await Promise.resolve(action()).catch(notify);
    button.ariaBusy = "false";
  };
  return button;
}
