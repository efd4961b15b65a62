// The bar at the top of every screen.

import { h } from "../kit/dom.js";
import { t, welcome } from "../kit/words.js";

export function header(...content) {
  const logo = h("a.logo", { href: "#", title: t("home") }, h("img", { src: "static/logo.svg", alt: "" }));
  logo.append(h("span", {}, "drawgear"));
  logo.setAttribute("aria-label", t("home"));
  const options = Object.entries(welcome.languages).map(([code, name]) =>
    h("option", { value: code, lang: code, selected: code === welcome.language }, name),
  );
  const onchange = (event) => dispatchEvent(new CustomEvent("language-chosen", { detail: event.target.value }));
  const language = h("select.language", { "aria-label": t("language.switch"), onchange }, options);
  return h("header.top", {}, logo, h(".middle", {}, content), language);
}

/** It takes the focus when its screen opens, so that a screen reader names the screen. */
export function heading(text) {
  document.title = text ? `${text} · drawgear` : "drawgear";
  return h("h1", { tabIndex: -1 }, text);
}
