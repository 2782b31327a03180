// What all scripts build on. The pages are whole without them. Text from a catalog is only ever set as text.

globalThis.truesheet = {
  ...JSON.parse(document.currentScript?.dataset.settings ?? "{}"),
  /** @type {Truesheet["element"]} */
  element(tag, properties = {}, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  },
};
