// The control for each sort of field. Each is { input, element, show(value) }; `input` takes the focus.
// One that is typed into has offer(found) too, which shows what holds while it is empty.

import { fill, h } from "../kit/dom.js";
import { chooseFiles, readFile } from "../kit/files.js";
import { actionButton, iconButton } from "../kit/icons.js";
import { t } from "../kit/words.js";

const LEAST_ROWS = 3;
const LONGEST_PLACEHOLDER = 12;

export function controlOf(field, session) {
  const set = (value, options) => session.change({ [field.name]: value }, options);
  const makers = { choice, flag, file, lines, code: lines };
  return (makers[field.control] ?? text)(field, set, session);
}

/** Then it is told under the label, since it would not fit in the field. */
export function hasLongDefault(field) {
  return isBeside(field) && field.default.length > LONGEST_PLACEHOLDER;
}

export function isBeside(field) {
  return ["number", "short"].includes(field.control);
}

function typed(input, set) {
  input.oninput = () => set(input.value, { isTyping: true });
  // What is being typed is left alone, though the server writes "2," or "2,5" in its own way.
  const show = (value) => {
    if (document.activeElement !== input || input.value.trim() === "") input.value = value;
  };
  return { input, element: input, show };
}

function text(field, set) {
  const input = h("input", {
    type: field.control === "date" ? "date" : "text",
    // A phone's keypad for numbers has no minus.
    inputMode: field.control === "number" && !field.signed ? "decimal" : null,
    title: field.hint,
    autocomplete: "off",
    spellcheck: false,
  });
  const offer = (found) => {
    const usual = hasLongDefault(field) ? "" : field.default;
    input.placeholder = found ? t("form.found", { value: found }) : usual;
  };
  const control = { ...typed(input, set), offer };
  if (!field.choices.length) return control;
  const offers = field.choices.map(([value, label]) => h("option", { value }, label));
  const list = h("datalist", { id: `choices-${field.name}` }, offers);
  input.setAttribute("list", list.id);
  return { ...control, element: [input, list] };
}

function lines(field, set) {
  const isCode = field.control === "code";
  const input = h("textarea", { spellcheck: false, placeholder: isCode ? "" : t("form.one_a_line") });
  if (isCode) input.wrap = "off";
  const control = typed(input, set);
  const show = (value) => {
    control.show(value);
    input.rows = Math.max(LEAST_ROWS, input.value.split("\n").length + 1);
  };
  return { ...control, show };
}

function choice(field, set) {
  const input = h("select", { onchange: () => set(input.value) });
  const isDefault = ([value]) => value === field.default;
  const show = (value) => {
    const options = [...field.choices];
    if (field.empty || !field.required) {
      if (!options.some(isDefault)) options.unshift(["", field.empty ?? (field.default || t("form.unset"))]);
    } else if (!value) {
      options.unshift(["", t("form.choose")]);
    }
    if (value && !options.some(([one]) => one === value)) options.push([value, value]);
    if (options.map(([one]) => one).join() !== [...input.options].map((option) => option.value).join()) {
      fill(input, options.map(([one, label]) => h("option", { value: one }, label)));
    }
    input.value = value || (options.some(isDefault) ? field.default : "");
  };
  return { input, element: input, show };
}

function flag(field, set) {
  const input = h("input", { type: "checkbox", onchange: () => set(String(input.checked)) });
  const show = (value) => {
    input.checked = (value || field.default) === "true";
  };
  return { input, element: input, show };
}

function file(field, set, session) {
  let name = "";
  const choose = async () => {
    const [chosen] = await chooseFiles();
    if (chosen) session.attach(field.name, name, await readFile(chosen));
  };
  const input = actionButton("", choose, t("form.attach"));
  const current = h("span.attached");
  const show = (value) => {
    if (value === name) return;
    name = value;
    const detach = () => {
      session.attach(field.name, name, null);
      input.focus();
    };
    fill(current, name && [h("span", {}, name), iconButton("close", t("form.detach"), detach)]);
  };
  return { input, element: [input, current], show };
}
