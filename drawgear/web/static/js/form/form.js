// The form, built from the server's description of the variant. It knows no key.

import { fill, h, parseSvg } from "../kit/dom.js";
import { symbol } from "../kit/markup.js";
import { failureText, problemText } from "../kit/notices.js";
import { t } from "../kit/words.js";
import { controlOf, hasLongDefault, isBeside } from "./controls.js";

export class Form {
  #rows = new Map(); // by name: { control, problems }
  #opened = new Map(); // by name, the folds that the user has opened or closed
  #shape = "";
  #general = h(".general", { role: "alert" });
  #sections = h(".sections");

  /** `onShowLine` takes the user to a line of the file that has no field. */
  constructor(session, onShowLine) {
    this.session = session;
    this.onShowLine = onShowLine;
    const properties = { "aria-label": t("work.form"), noValidate: true, onsubmit: (event) => event.preventDefault() };
    this.element = h("form.form", properties, this.#general, this.#sections);
    session.addEventListener("update", () => this.#update());
  }

  focusMistake() {
    const first = this.#general.querySelector("button") ?? this.element.querySelector("[aria-invalid=true]");
    (first ?? this.#general).scrollIntoView({ block: "center" });
    first?.focus();
  }

  #update() {
    const { preview, failure } = this.session;
    if (failure) {
      const retry = h("button", { type: "button", onclick: () => this.session.refresh() }, t("retry"));
      fill(this.#general, failureText(failure), retry);
      return;
    }
    this.#build(preview.form);
    for (const section of preview.form) {
      if (section.picker) this.#rows.get(section.picker.name).control.show(section.picker.value);
      for (const field of section.tables.flatMap((table) => table.fields)) {
        const control = this.#rows.get(field.name)?.control;
        control?.show(field.value);
        control?.offer?.(!field.value && preview.result?.found[field.name]);
      }
    }
    this.#showProblems(preview.problems);
  }

  /** Only when more than the values has changed, and then the focus stays where it was. */
  #build(sections) {
    const shape = JSON.stringify(sections, (name, value) => (name === "value" ? undefined : value));
    if (shape === this.#shape) return;
    this.#shape = shape;
    const focused = document.activeElement;
    for (const fold of this.#sections.querySelectorAll("details")) this.#opened.set(fold.dataset.fold, fold.open);
    this.#rows.clear();
    fill(this.#sections, sections.map((section, index) => this.#section(section, index)));
    const again = !focused.isConnected && document.getElementById(focused.id);
    if (!again) return;
    reveal(again);
    again.focus({ preventScroll: true });
    if (typeof focused.selectionStart === "number" && typeof again.selectionStart === "number") {
      again.value = focused.value;
      again.setSelectionRange(focused.selectionStart, focused.selectionEnd);
    }
  }

  #section({ picker, sketch, tables }, index) {
    const [lead, ...others] = tables;
    const head = h("h2", {}, (picker ?? lead).label);
    const drawing = sketch && h("figure.sketch.live", { "aria-label": t("form.sketch") }, parseSvg(sketch));
    const name = `section-${index}`;
    return h(
      "section",
      {},
      picker ? this.#picker(picker, head) : head,
      lead && this.#leadTable(lead, name, drawing, others.filter(isNeeded)),
      others.filter((table) => !isNeeded(table)).map(this.#table, this),
    );
  }

  #picker(picker, head) {
    const field = { ...picker, control: "choice", empty: t("form.no_part") };
    const row = this.#row(field);
    fill(row.querySelector("label"), head);
    return row;
  }

  /** The essential fields in plain sight, with the sketch under the choice that it follows. */
  #leadTable(table, name, sketch, needed) {
    const rows = table.fields.filter((field) => field.first).map((field) => this.#row(field));
    const rest = table.fields.filter((field) => !field.first);
    const more = rest.length > 0 && this.#fold(name, t("form.more"), rest.some(isFilled), rest.map(this.#row, this));
    return [rows.slice(0, 1), sketch, rows.slice(1), needed.map(this.#table, this), more];
  }

  #table(table) {
    const isOff = table.optional && !table.on;
    const fields = isOff ? [] : [...table.fields].sort((one, other) => other.first - one.first);
    const rows = [table.optional && this.#switch(table), fields.map(this.#row, this)];
    const isWanted = table.name && !isOff && table.fields.some((field) => field.first || isFilled(field));
    return this.#fold(`table-${table.name}`, table.label, isWanted, rows);
  }

  #switch(table) {
    const onchange = () => this.session.change({ [table.name]: input.checked ? "on" : "" });
    const input = h("input", { type: "checkbox", id: `field-${table.name}`, checked: table.on, onchange });
    return this.#laidOut({ name: table.name, control: "flag", label: t("form.include") }, { input, element: input });
  }

  #fold(name, label, isWanted, content) {
    const open = this.#opened.get(name) ?? Boolean(isWanted);
    return h("details", { open, "data-fold": name }, h("summary", { id: `fold-${name}` }, label), content);
  }

  #row(field) {
    return this.#laidOut(field, controlOf(field, this.session));
  }

  #laidOut(field, control) {
    const problems = h(".problems", { id: `problems-${field.name}`, "aria-live": "polite" });
    control.input.id = `field-${field.name}`;
    control.input.setAttribute("aria-describedby", problems.id);
    this.#rows.set(field.name, { control, problems });
    const label = h("label", { htmlFor: control.input.id }, field.label);
    if (!isBeside(field)) {
      if (field.symbol) label.append(" ", symbol(field.symbol));
      if (field.unit) label.append(`, ${field.unit}`);
      return h(`.field.${field.control}`, {}, label, h(".entry", {}, control.element), problems);
    }
    const entry = h(".entry", {}, symbol(field.symbol) ?? h("span"), control.element, h("span.unit", {}, field.unit));
    const usual = hasLongDefault(field) && h("p.hint", {}, t("form.if_empty", { value: field.default }));
    return h(".field.beside", {}, label, entry, usual, problems);
  }

  /** Beside the key's field, else its table's; what has neither stands above the form. */
  #showProblems(problems) {
    const rowOf = ({ key }) => this.#rows.get(key) ?? this.#openTable(key);
    for (const row of this.#rows.values()) {
      const own = problems.filter((problem) => rowOf(problem) === row);
      const withPlace = row.control.input.tagName === "TEXTAREA";
      fill(row.problems, own.map((problem) => problemText(problem, { withPlace })));
      row.control.input.setAttribute("aria-invalid", own.length > 0);
      if (own.length) reveal(row.problems);
    }
    fill(this.#general, problems.filter((problem) => !rowOf(problem)).map((problem) => this.#homeless(problem)));
  }

  #openTable(key) {
    const row = this.#rows.get(key.split(".")[0]);
    return row?.control.input.tagName === "TEXTAREA" ? row : undefined;
  }

  #homeless(problem) {
    const text = problemText(problem, { withPlace: true });
    const onclick = () => this.onShowLine(problem.line);
    return [text, problem.line && h("button", { type: "button", onclick }, t("form.to_text"))];
  }
}

/** An open table that is in use describes the mechanism itself, and so comes before the details. */
function isNeeded(table) {
  return table.fields.some((field) => field.control === "code" && field.first);
}

function isFilled(field) {
  return field.value !== "" && field.value !== field.default;
}

function reveal(element) {
  const fold = element.closest("details");
  if (fold && element.tagName !== "SUMMARY") fold.open = true;
}
