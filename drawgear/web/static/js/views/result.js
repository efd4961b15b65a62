// The tabs of the result, with the main figures under them.

import { fill, h } from "../kit/dom.js";
import { Tabs } from "../kit/tabs.js";
import { t } from "../kit/words.js";
import { checkList, figureStrip } from "./brief.js";
import { FiguresView } from "./figures.js";
import { FilesView } from "./files.js";
import { MotionView } from "./motion.js";
import { NoteView } from "./note.js";
import { PlaneView } from "./plane.js";
import { SheetsView } from "./sheets.js";
import { TextView } from "./text.js";

export class Result {
  tabs = new Tabs(".tabs", () => this.#update());
  #panel = h(".panel", { role: "tabpanel" });
  #badge = h(".badge", { role: "status" });
  #brief = h(".brief");
  #empty = h("p.empty");
  #shown = null;

  constructor(session) {
    this.session = session;
    const onPart = (part) => this.#showBrief(part);
    this.views = {
      sheets: new SheetsView(onPart),
      motion: new MotionView(onPart),
      plane: new PlaneView(session),
      figures: new FiguresView(),
      note: new NoteView(),
      files: new FilesView(session),
      text: new TextView(session),
    };
    const frame = h(".frame", {}, this.#panel, this.#badge);
    this.element = h("section.result", { "aria-label": t("work.result") }, this.tabs.element, frame, this.#brief);
    session.addEventListener("update", () => this.#update());
    session.addEventListener("edit", () => this.#markState());
    this.#update();
  }

  showLine(line) {
    this.tabs.choose("text");
    this.views.text.select(line);
  }

  close() {
    this.#shown?.hide?.();
  }

  #update() {
    const { good, isPending } = this.session;
    this.tabs.offer(offered(good?.result.parts ?? []));
    const chosen = this.views[this.tabs.chosen];
    const view = good || chosen === this.views.text ? chosen : null;
    if (view !== this.#shown || !view) {
      this.close();
      this.#shown = view;
      fill(this.#panel, view?.element ?? this.#empty);
    }
    this.#empty.textContent = isPending ? "" : t("work.mend");
    this.#showBrief(view?.show(good));
    this.#markState();
  }

  /** A view gives the part that it shows, if its figures belong under it. */
  #showBrief(part) {
    fill(this.#brief, part && [figureStrip(part.figures), checkList(part.checks.filter((check) => !check.passed))]);
  }

  #markState() {
    const { good, isPending, isCurrent } = this.session;
    const isStale = Boolean(good) && !isPending && !isCurrent && this.#shown !== this.views.text;
    const state = isPending ? "pending" : isStale ? "stale" : "current";
    this.element.dataset.state = state;
    this.#badge.textContent = isStale && !this.session.failure ? t("work.stale") : "";
    this.#badge.dataset.working = t("work.working");
  }
}

function offered(parts) {
  const plane = parts.find((part) => part.plane)?.plane;
  const tabs = {
    sheets: t("tab.sheets"),
    motion: parts.some((part) => part.moves) && t("tab.motion"),
    plane,
    figures: t("tab.figures"),
    note: t("tab.note"),
    files: t("tab.files"),
    text: t("tab.text"),
  };
  return Object.entries(tabs).flatMap(([id, label]) => (label ? [{ id, label }] : []));
}
