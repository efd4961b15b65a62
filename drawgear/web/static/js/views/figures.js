// All the checks, remarks and figures.

import { fill, h } from "../kit/dom.js";
import { marked, symbol } from "../kit/markup.js";
import { t } from "../kit/words.js";
import { checkList } from "./brief.js";
import { remarkList } from "./view.js";

export class FiguresView {
  element = h(".view.figures.scrolling", { tabIndex: 0 });

  show({ result }) {
    const remarks = result.remarks.length > 0 && card(t("view.remarks"), remarkList(result.remarks));
    const parts = result.parts.map((part) => [
      result.parts.length > 1 && h("h2", {}, part.name),
      h(
        ".cards",
        {},
        part.checks.length > 0 && card(t("view.checks"), checkList(part.checks)),
        part.sections.map((section) => card(section.title, table(section))),
      ),
    ]);
    fill(this.element, remarks, parts);
  }
}

function card(title, content) {
  return h("section.card", {}, h("h3", {}, title), content);
}

function table({ columns, rows }) {
  const headings = columns.map((column) => h("th.number", { scope: "col" }, column));
  const head = columns.length > 0 && h("thead", {}, h("tr", {}, h("td", { colSpan: 2 }), headings, h("td")));
  const line = (row) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, marked(row.name)),
      h("td", {}, symbol(row.symbol)),
      row.values.map((value) => h("td.number", {}, value)),
      h("td.unit", {}, row.unit),
    );
  return h("table", {}, head, h("tbody", {}, rows.map(line)));
}
