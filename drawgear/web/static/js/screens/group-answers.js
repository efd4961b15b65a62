// A group's answers as tables.

import { h } from "../kit/dom.js";
import { icon } from "../kit/icons.js";
import { symbol } from "../kit/markup.js";
import { problemText } from "../kit/notices.js";
import { t } from "../kit/words.js";
import { checkList } from "../views/brief.js";
import { remarkList } from "../views/view.js";

export function answerCards({ tables, mistakes, remarks }) {
  return [
    mistakes.length > 0 && h("section.card", {}, h("h3", {}, t("group.mistakes")), mistakeList(mistakes)),
    remarks.length > 0 && h("section.card", {}, h("h3", {}, t("view.remarks")), remarkList(remarks)),
    tables.map(tableCard),
  ];
}

export function mistakeList(rows) {
  const item = ({ row, name, problems }) =>
    h(
      "li",
      {},
      h("b", {}, [row && t("line", { line: row }), name].filter(Boolean).join(" · ")),
      problems.map((problem) => problemText(problem, { withPlace: true })),
    );
  return h("ul.mistakes", {}, rows.map(item));
}

function tableCard({ name, columns, rows }) {
  const heading = (label) =>
    h("th.number", { scope: "col", title: label.name }, symbol(label.symbol) ?? label.name, h("small", {}, label.unit));
  const head = h(
    "tr",
    {},
    h("th", { scope: "col" }, t("group.student")),
    h("th", { scope: "col" }, t("view.checks")),
    Object.values(columns).map(heading),
  );
  const line = (row) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, row.name),
      h("td", {}, row.failed.length ? checkList(row.failed) : passedMark()),
      Object.keys(columns).map((column) => h("td.number", {}, row.cells[column])),
    );
  const table = h("table.answers", {}, h("thead", {}, head), h("tbody", {}, rows.map(line)));
  const title = h("h3", {}, name, " ", h("span.hint", {}, t("group.count", { count: rows.length })));
  return h("section.card", {}, title, h(".wide", { tabIndex: 0 }, table));
}

function passedMark() {
  return h("span.passed", { title: t("work.passed") }, icon("passed"), h("span.unseen", {}, t("work.passed")));
}
