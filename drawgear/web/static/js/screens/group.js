// The teacher's screen: drop in a list, see the answers, download the group.

import { fill, h } from "../kit/dom.js";
import { chooseFiles, readFile, saveResponse } from "../kit/files.js";
import { actionButton, icon, iconButton } from "../kit/icons.js";
import { failureText } from "../kit/notices.js";
import { Latest, post } from "../kit/server.js";
import { t, welcome } from "../kit/words.js";
import { answerCards } from "./group-answers.js";
import { GroupDownload } from "./group-download.js";
import { addToGroup, group, groupOrder, removeFromGroup, roleOf, setRole } from "./group-files.js";
import { header, heading } from "./header.js";

export function groupScreen() {
  const latest = new Latest();
  const files = h("ul.chosen");
  const answers = h(".group-answers");
  let download = null;

  function leave() {
    latest.drop();
    download?.stop();
  }

  async function refresh() {
    leave();
    fill(files, [group.list, ...group.attached].filter(Boolean).map((file) => fileItem(file, refresh)));
    fill(answers, group.list && h("p.hint", { role: "status" }, t("group.reading")));
    if (!group.list) return;
    try {
      const found = await latest.ask("answers", groupOrder());
      if (!found) return;
      download = new GroupDownload();
      fill(answers, found.tables.length > 0 && download.element, answerCards(found));
    } catch (failure) {
      fill(answers, h("section.card", { role: "alert" }, failureText(failure)));
    }
  }

  async function takeFiles(chosen) {
    if (!chosen.length) return;
    addToGroup(await Promise.all(chosen.map(readFile)));
    refresh();
  }

  const choose = async () => takeFiles(await chooseFiles({ multiple: true }));
  const target = h(
    "section.drop",
    {},
    h("b", {}, t("group.drop")),
    actionButton(".choose", choose, icon("open"), t("group.choose")),
    h("p.hint", {}, t("group.others")),
    files,
  );
  const main = h("main.page", {}, heading(t("group.title")), h("p.lead", {}, t("group.lead")), target, answers);
  main.append(blankList());
  refresh();
  return { element: h(".group", {}, header(), main), leave, takeFiles };
}

function blankList() {
  const options = Object.entries(welcome.kinds).map(([value, name]) =>
    h("option", { value, selected: value === welcome.coded[0] }, name),
  );
  const kind = h("select", { id: "blank-kind" }, options);
  const save = async () => saveResponse(await post("blank", { options: { kind: kind.value } }));
  const label = h("label.hint", { htmlFor: kind.id }, t("group.blank"));
  return h(".row.blank", {}, label, kind, actionButton("", save, icon("download"), t("group.blank_go")));
}

/** A file's part is guessed from its ending, and can be set right. */
function fileItem(file, onChange) {
  const roles = { list: t("group.role.list"), base: t("group.role.base"), attached: t("group.role.attached") };
  const options = Object.entries(roles).map(([value, name]) =>
    h("option", { value, selected: value === roleOf(file) }, name),
  );
  const onchange = (event) => {
    setRole(file, event.target.value);
    onChange();
  };
  const remove = () => {
    removeFromGroup(file);
    onChange();
  };
  const role = h("select", { "aria-label": file.name, onchange }, options);
  return h("li", {}, h("span", {}, file.name), role, iconButton("close", t("form.detach"), remove));
}
