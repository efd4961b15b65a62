// The markup of sheets and notes: _[index], ^[superscript], $symbols$, and a backslash before a plain sign.

import { h } from "./dom.js";

const TOKEN = /\\(.)|([_^])\[([^\]]*)\]|(\$)|([^\\_^$]+|.)/gs;

export function marked(markup, { isSymbol = false } = {}) {
  const nodes = [];
  for (const [, escaped, mark, small, dollar, text] of markup.matchAll(TOKEN)) {
    if (dollar) isSymbol = !isSymbol;
    else if (mark) nodes.push(h(mark === "_" ? "sub" : "sup", {}, small));
    else nodes.push(isSymbol ? h("var", {}, escaped ?? text) : (escaped ?? text));
  }
  return nodes;
}

export function symbol(markup) {
  return markup ? h("span.symbol", {}, marked(markup.replaceAll("$", ""), { isSymbol: true })) : null;
}

export function withUnit(value, unit) {
  return !unit || unit === "°" ? value + unit : `${value}\u00a0${unit}`;
}
