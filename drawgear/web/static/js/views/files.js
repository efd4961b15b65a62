// The files to download: all at once, or one.

import { fill, h } from "../kit/dom.js";
import { actionButton, icon } from "../kit/icons.js";
import { write } from "../kit/storage.js";
import { t } from "../kit/words.js";
import { buildOptions } from "../session.js";
import { AskingView } from "./view.js";

export class FilesView extends AskingView {
  #single = h(".single");

  constructor(session) {
    super(".files.scrolling");
    this.session = session;
    const all = actionButton(".primary", () => session.download("build"), icon("download"), t("work.download"));
    const save = actionButton("", () => session.download("save"), icon("save"), t("work.save"));
    const onChange = () => this.show(this.good);
    const switches = [wordSwitch(onChange), keptSwitch("tiles", Boolean(buildOptions().tiles), t("files.tiles"), onChange)];
    this.element.append(
      h("section.card", {}, h("h3", {}, t("files.all")), h(".row", {}, all, switches)),
      h("section.card", {}, h("h3", {}, t("files.one")), this.#single),
      h("section.card", {}, h("h3", {}, t("files.variant")), save),
    );
  }

  show(good) {
    this.good = good;
    this.ask("files", { ...good.order, options: buildOptions() }, ({ files }) => {
      const purposes = { pdf: t("files.type.pdf"), dxf: t("files.type.dxf"), docx: t("files.type.docx") };
      const purposeOf = (file) => purposes[file.split(".").at(-1)] ?? t("files.type.other");
      const button = (file) => actionButton("", () => this.session.download("file", { file }), icon("download"), file);
      const group = (purpose) => {
        const own = files.filter((file) => purposeOf(file) === purpose);
        return own.length > 0 && [h("h4", {}, purpose), h(".row", {}, own.map(button))];
      };
      fill(this.#single, [...Object.values(purposes), t("files.type.other")].map(group));
    });
  }
}

export function wordSwitch(onChange) {
  return keptSwitch("docx", buildOptions().docx === "true", t("files.word"), onChange);
}

/** The browser remembers it under `name`. */
function keptSwitch(name, checked, label, onChange) {
  const input = h("input", { type: "checkbox", checked });
  input.onchange = () => {
    write(name, input.checked);
    onChange?.();
  };
  return h("label.switch", {}, input, label);
}
