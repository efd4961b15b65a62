// Asking the server.

import { t, welcome } from "./words.js";

/** A refusal, with its problems as the server words them. */
export class Failure extends Error {
  constructor(problems) {
    super(problems[0]?.cause);
    this.problems = problems;
  }

  static of(cause) {
    return new Failure([{ cause }]);
  }
}

export async function post(job, order, signal) {
  const request = { method: "POST", body: JSON.stringify(order), signal };
  const response = await fetch(`page/${job}?language=${welcome.language}`, request).catch(unreachable);
  if (response.ok) return response;
  throw new Failure((await response.json().catch(unreachable)).problems);
}

export async function ask(job, order, signal) {
  return (await post(job, order, signal)).json().catch(unreachable);
}

export function unreachable() {
  throw Failure.of(t("offline"));
}

/** Questions of which only the last matters: a late answer never comes after a newer question. */
export class Latest {
  #controller = null;

  /** Null if it was overtaken. */
  async ask(job, order) {
    this.drop();
    this.#controller = new AbortController();
    const { signal } = this.#controller;
    try {
      const answer = await ask(job, order, signal);
      return signal.aborted ? null : answer;
    } catch (failure) {
      if (signal.aborted) return null;
      throw failure;
    }
  }

  drop() {
    this.#controller?.abort();
  }
}
