// The first screen: pick a kind by its picture, type a code, or go on with earlier work.

import { forgetDraft, openDraft, ownDrafts } from "../drafts.js";
import { fill, h, parseSvg } from "../kit/dom.js";
import { actionButton, icon, iconButton } from "../kit/icons.js";
import { problemText } from "../kit/notices.js";
import { ask } from "../kit/server.js";
import { t, welcome } from "../kit/words.js";
import { header, heading } from "./header.js";
import { chooseAndOpen, openFiles } from "./opening.js";

const MOST_PARTS_PICTURED = 4;
const pictures = new Map(); // by kind, a promise of its SVG

export function startScreen() {
  const ways = [
    way(t("start.open"), t("start.open_hint"), actionButton("", chooseAndOpen, icon("open"), t("start.open_go"))),
    way(t("start.group"), t("start.group_hint"), h("a.button", { href: "#group" }, t("start.group_go"))),
  ];
  const byCode = welcome.coded.length > 0 && way(t("start.code"), t("start.code_hint"), codeForm(welcome.coded[0]));
  const main = h(
    "main.page",
    {},
    h(".hero", {}, h("div", {}, heading(t("start.title")), h("p.lead", {}, t("start.lead"))), byCode),
    recent(),
    h("h2", {}, t("start.pick")),
    h(".kinds", {}, Object.entries(welcome.kinds).map(kindCard)),
    h(".ways", {}, ways),
    h("footer", {}, `drawgear ${welcome.version}`),
  );
  return { element: h(".start", {}, header(), main), takeFiles: openFiles };
}

async function begin(options) {
  openDraft((await ask("new", { options })).text);
}

function kindCard([kind, name]) {
  const isProject = kind === welcome.project.kind;
  const shown = isProject ? welcome.project.parts.slice(0, MOST_PARTS_PICTURED) : [kind];
  const card = actionButton(".kind", () => begin({ kind }), h("span.pictures.live", {}, shown.map(picture)), name);
  card.dataset.kind = kind;
  return card;
}

/** A card works without its picture. */
function picture(kind) {
  if (!pictures.has(kind)) pictures.set(kind, fetch(`page/picture/${kind}`).then((response) => response.json()));
  const place = h("span", { "aria-hidden": "true" });
  pictures
    .get(kind)
    .then(({ svg }) => svg && place.append(parseSvg(svg)))
    .catch(() => pictures.delete(kind));
  return place;
}

function way(title, hint, control) {
  return h("section.card.way", {}, h("h3", {}, title), h("p.hint", {}, hint), control);
}

function codeForm(kind) {
  const problems = h(".problems", { id: "code-problems", role: "alert" });
  const input = h("input", {
    id: "code",
    inputMode: "numeric",
    autocomplete: "off",
    placeholder: t("start.code_example"),
    "aria-label": t("start.code"),
    "aria-describedby": problems.id,
  });
  const onsubmit = (event) => {
    event.preventDefault();
    begin({ kind, code: input.value.trim() }).catch((failure) => {
      input.setAttribute("aria-invalid", true);
      fill(problems, failure.problems.map((problem) => problemText(problem)));
    });
  };
  return h("form", { onsubmit }, h(".row", {}, input, h("button.primary", {}, t("start.code_go"))), problems);
}

function recent() {
  const section = h("section.recent");
  const when = new Intl.DateTimeFormat(welcome.language, { dateStyle: "medium", timeStyle: "short" });
  const item = (draft) => {
    const forget = () => {
      forgetDraft(draft);
      draw();
    };
    const details = [draft.student, when.format(draft.time)].filter(Boolean).join(" · ");
    const name = h("b", {}, welcome.kinds[draft.kind] ?? t("work.form"));
    const link = h("a", { href: `#work/${draft.id}` }, name, h("span.hint", {}, details));
    return h("li", {}, link, iconButton("close", t("start.forget"), forget));
  };
  const draw = () => {
    const drafts = ownDrafts();
    fill(section, drafts.length > 0 && [h("h2", {}, t("start.recent")), h("ul", {}, drafts.map(item))]);
  };
  draw();
  return section;
}
