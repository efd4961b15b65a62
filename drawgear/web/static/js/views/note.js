// The explanatory note, page by page as it will be printed.

import { fill, h } from "../kit/dom.js";
import { t } from "../kit/words.js";
import { AskingView, remarkList } from "./view.js";

export class NoteView extends AskingView {
  #pages = h(".pages.scrolling", { tabIndex: 0 });

  constructor() {
    super(".note");
    this.element.append(this.#pages);
  }

  show(good) {
    this.ask("note", good.order, ({ pages, remarks }) => {
      const page = ({ png, width, height, text }, index) =>
        h(
          "figure",
          {},
          h("img", { src: `data:image/png;base64,${png}`, width, height, alt: text, loading: "lazy" }),
          h("figcaption", {}, t("view.note_page", { number: index + 1, count: pages.length })),
        );
      fill(this.#pages, remarkList(remarks), pages.map(page));
    });
  }
}
