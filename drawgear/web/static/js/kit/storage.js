// The browser's own storage, which may be full or switched off.

const PREFIX = "drawgear.";

function attempt(action, otherwise) {
  try {
    return action();
  } catch {
    return otherwise;
  }
}

export function read(name) {
  return attempt(() => JSON.parse(localStorage.getItem(PREFIX + name)), null);
}

/** False if it could not be kept. */
export function write(name, value) {
  return attempt(() => {
    localStorage.setItem(PREFIX + name, JSON.stringify(value));
    return true;
  }, false);
}

export function remove(name) {
  attempt(() => localStorage.removeItem(PREFIX + name));
}

export function storedNames(start) {
  const names = attempt(() => Object.keys(localStorage), []);
  return names.filter((name) => name.startsWith(PREFIX + start)).map((name) => name.slice(PREFIX.length));
}
