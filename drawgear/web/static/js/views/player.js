// Plays an animation in a loop, with a pause button and a slider to scrub it.

import { fill, h, parseSvg, svgElement } from "../kit/dom.js";
import { icon } from "../kit/icons.js";
import { marked } from "../kit/markup.js";
import { t } from "../kit/words.js";

export class Player {
  #animation = null;
  #scenes = [];
  #phase = 0; // the share of the loop that has passed
  #frame = -1;
  #request = 0;
  #stage = h(".scenes.live");
  #reading = h("span.reading");
  #button = h("button.plain.play", { type: "button", onclick: () => this.#setPlaying(!this.#isPlaying) });
  #slider = h("input", { type: "range", min: 0, value: 0, "aria-label": t("view.position") });
  #isPlaying = false;

  constructor({ isPlaying }) {
    this.element = h(".player", {}, this.#stage, h(".transport", {}, this.#button, this.#slider, this.#reading));
    this.#slider.oninput = () => {
      this.#setPlaying(false);
      this.#phase = (Number(this.#slider.value) + 0.5) / this.#animation.readings.length;
      this.#draw();
    };
    this.#setPlaying(isPlaying && !matchMedia("(prefers-reduced-motion: reduce)").matches);
  }

  /** A new animation goes on from where the old one was. */
  load(animation) {
    this.#animation = animation;
    this.#scenes = animation.scenes.map((scene) => {
      const svg = parseSvg(scene.svg);
      const bodies = [...svg.children].slice(1);
      const { x, y, width, height } = svg.viewBox.baseVal;
      const overlay = svgElement("g", { class: "overlay" });
      // An inner svg clips the drawing to its view, however wide the figure is.
      const clipped = svgElement("svg", { x, y, width, height, viewBox: svg.getAttribute("viewBox") });
      clipped.append(...svg.children, overlay);
      svg.append(clipped);
      const figure = h("figure", {}, svg, scene.title && h("figcaption", {}, scene.title));
      return { ...scene, bodies, overlay, figure };
    });
    fill(this.#stage, this.#scenes.map((scene) => scene.figure));
    this.#slider.max = animation.readings.length - 1;
    this.#frame = -1;
    this.#draw();
  }

  /** For when it comes into sight, and goes out of it. */
  wake() {
    this.sleep();
    if (!this.#isPlaying) return;
    let last = null;
    const tick = (now) => {
      if (this.#animation && last !== null) {
        this.#phase = (this.#phase + (now - last) / 1000 / this.#animation.seconds) % 1;
        this.#draw();
      }
      last = now;
      this.#request = requestAnimationFrame(tick);
    };
    this.#request = requestAnimationFrame(tick);
  }

  sleep() {
    cancelAnimationFrame(this.#request);
  }

  #setPlaying(isPlaying) {
    this.#isPlaying = isPlaying;
    this.#button.title = isPlaying ? t("view.pause") : t("view.play");
    this.#button.setAttribute("aria-label", this.#button.title);
    fill(this.#button, icon(isPlaying ? "pause" : "play"));
    if (this.element.isConnected) this.wake();
  }

  #draw() {
    const { readings } = this.#animation;
    const frame = Math.floor(this.#phase * readings.length);
    if (frame === this.#frame) return;
    this.#frame = frame;
    for (const { bodies, places, frames, overlay } of this.#scenes) {
      bodies.forEach((body, index) => body.setAttribute("transform", places[index][frame]));
      const drawn = parseSvg(`<g xmlns="http://www.w3.org/2000/svg">${frames[frame] ?? ""}</g>`);
      overlay.replaceChildren(drawn);
    }
    this.#slider.value = frame;
    fill(this.#reading, marked(readings[frame]));
  }
}
