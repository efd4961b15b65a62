// The form beside its result. A narrow screen shows one of the two at a time.

import { Form } from "../form/form.js";
import { fill, h } from "../kit/dom.js";
import { actionButton, icon } from "../kit/icons.js";
import { Tabs } from "../kit/tabs.js";
import { t, welcome } from "../kit/words.js";
import { Session } from "../session.js";
import { Result } from "../views/result.js";
import { header, heading } from "./header.js";
import { chooseAndOpen, openFiles } from "./opening.js";

export function workScreen(draft) {
  const session = new Session(draft);
  const sides = new Tabs(".sides", (side) => {
    element.dataset.side = side;
  });
  sides.offer([
    { id: "form", label: t("work.form") },
    { id: "result", label: t("work.result") },
  ]);
  const result = new Result(session);
  const form = new Form(session, (line) => {
    sides.choose("result");
    result.showLine(line);
  });
  const showMistake = () => {
    sides.choose("form");
    form.focusMistake();
  };
  const showFigures = () => {
    sides.choose("result");
    result.tabs.choose("figures");
  };

  const title = heading(welcome.kinds[draft.kind] ?? "");
  const verdict = h("button.verdict", { type: "button", hidden: true });
  session.addEventListener("update", () => {
    if (!session.preview) return;
    title.textContent = heading(welcome.kinds[session.preview.kind]).textContent;
    verdict.onclick = session.preview.result ? showFigures : showMistake;
    showVerdict(verdict, session.preview);
  });

  const actions = h(
    ".actions",
    {},
    action("", "open", t("work.open"), chooseAndOpen),
    action("", "save", t("work.save"), () => session.download("save")),
    action(".primary", "download", t("work.download"), () => session.download("build")),
  );
  const toResult = () => result.element.querySelector("[aria-selected=true]").focus();
  const skip = h("button.skip", { type: "button", onclick: toResult }, t("skip"));
  const main = h("main", {}, h(".filling", {}, skip, form.element, h(".status", {}, verdict)), result.element);
  const element = h(".work", { "data-side": "form" }, header(title, actions), main, sides.element);
  const leave = () => {
    session.close();
    result.close();
  };
  return { element, leave, takeFiles: openFiles };
}

function action(style, picture, label, work) {
  const button = actionButton(`.${picture}${style}`, work, icon(picture), h("span", {}, label));
  button.title = label;
  button.setAttribute("aria-label", label);
  return button;
}

function showVerdict(button, { problems, result }) {
  const failed = result?.parts.flatMap((part) => part.checks).filter((check) => !check.passed) ?? [];
  let verdict = ["passed", t("work.passed")];
  if (failed.length) verdict = ["failed", t("work.failed", { count: failed.length })];
  if (!result) verdict = ["mistaken", t("work.mistakes", { count: problems.length })];
  const remarks = result?.remarks.length > 0 && h("span.hint", {}, t("work.remarks", { count: result.remarks.length }));
  button.hidden = false;
  button.dataset.verdict = verdict[0];
  fill(button, icon(verdict[0] === "passed" ? "passed" : "failed"), h("span", {}, verdict[1]), remarks);
}
