// Problems in words, and notices over the page for those that have no place of their own.

import { fill, h } from "./dom.js";
import { capitalised, t } from "./words.js";

/** `withPlace` is for a problem that is shown away from its field. */
export function problemText(problem, { withPlace = false } = {}) {
  const subject = [problem.key, problem.value].filter(Boolean).join(" = ");
  const place = withPlace && subject ? [h("code", {}, subject), ": "] : null;
  const cause = place ? problem.cause : capitalised(problem.cause);
  const remedy = problem.remedy && h("span.remedy", {}, problem.remedy);
  return h("p.problem", {}, place, /[.?!]$/.test(cause) ? cause : `${cause}.`, " ", remedy);
}

export function failureText(failure) {
  const problems = failure.problems ?? [{ cause: failure.message ?? failure }];
  return problems.map((problem) => problemText(problem, { withPlace: true }));
}

/** Of a Failure or a text. It stays until it is closed or replaced. */
export function notify(failure) {
  const notices = document.getElementById("notices");
  const close = h("button", { type: "button", onclick: () => fill(notices) }, t("close"));
  fill(notices, h(".notice", {}, h("div", {}, failureText(failure)), close));
}
