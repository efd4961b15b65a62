// The mechanism in motion; in a project, one part at a time.

import { Tabs } from "../kit/tabs.js";
import { Player } from "./player.js";
import { AskingView } from "./view.js";

export class MotionView extends AskingView {
  #player = new Player({ isPlaying: true });
  #tabs = new Tabs(".chips", () => this.onPart(this.show(this.good)));

  constructor(onPart) {
    super(".motion");
    this.onPart = onPart;
    this.element.append(this.#tabs.element, this.#player.element);
  }

  show(good) {
    this.good = good;
    const parts = good.result.parts.filter((part) => part.moves);
    this.#tabs.offer(parts.map(({ kind, name }) => ({ id: kind, label: name })));
    const options = { part: this.#tabs.chosen };
    this.ask("animation", { ...good.order, options }, (animation) => this.#player.load(animation));
    this.#player.wake();
    return parts.find((part) => part.kind === options.part);
  }

  hide() {
    super.hide();
    this.#player.sleep();
  }
}
