// A part's main figures and its checks.

import { h } from "../kit/dom.js";
import { icon } from "../kit/icons.js";
import { marked, symbol, withUnit } from "../kit/markup.js";
import { capitalised } from "../kit/words.js";

/** Without those that only repeat a field. */
export function figureStrip(figures) {
  const item = (figure) =>
    h(
      "li",
      { title: figure.name },
      symbol(figure.symbol) ?? h("span", {}, figure.name),
      h("b", {}, withUnit(figure.value, figure.unit)),
    );
  return h("ul.strip", {}, figures.filter((figure) => !figure.given).map(item));
}

export function checkList(checks) {
  const item = (check) =>
    h(
      `li.${check.passed ? "passed" : "failed"}`,
      {},
      icon(check.passed ? "passed" : "failed"),
      h("span.title", {}, marked(capitalised(check.title)), h("span.unseen", {}, `: ${check.word}`)),
      h("span.comparison", {}, marked(check.comparison)),
    );
  return h("ul.checks", {}, checks.map(item));
}
