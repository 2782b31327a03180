// Keeps a form's inputs in the address, as KEY.INPUT=text. Other parameters stay as they are.
/** @import { Address, Texts } from "./types.d.ts" */

/** @param {string} key @param {string} anchor @returns {Address} */
export function setUpAddress(key, anchor) {
  const prefix = `${key}.`;
  /** @type {string | undefined} Set while the browser refuses to change the address. */
  let refused;

  /** @param {Texts} texts */
  function makeAddress(texts) {
    const address = new URL(location.href);
    const kept = [...address.searchParams].filter(([name]) => !name.startsWith(prefix));
    const own = Object.entries(texts).flatMap(([name, list]) => list.map((text) => [prefix + name, text]));
    address.search = new URLSearchParams([...kept, ...own]).toString();
    return address.href;
  }

  return {
    read() {
      /** @type {Texts} */
      const texts = Object.create(null);
      for (const [name, text] of new URLSearchParams(location.search)) {
        if (name.startsWith(prefix)) (texts[name.slice(prefix.length)] ??= []).push(text);
      }
      return texts;
    },
    write(texts) {
      refused = makeAddress(texts);
      try {
        if (refused !== location.href) history.replaceState(history.state, "", refused);
        refused = undefined;
      } catch { // Safari allows only so many changes a minute. The next key tries again.
      }
    },
    make() {
      return Object.assign(new URL(refused ?? location.href), { hash: anchor }).href;
    },
  };
}
