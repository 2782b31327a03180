// What the scripts share. A script that offers something to others adds it to `Truesheet` in a .d.ts file of its own.

interface Truesheet {
  /** The way from this page to the folder of its language: "" or "../". */
  root: string;
  /** The decimal sign of the page. */
  decimal: string;
  /** The toolkit's words in the language of the page, by their English text. */
  words: Record<string, string>;
  /** Makes an element. A string among the children stays text. */
  element<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    properties?: Partial<HTMLElementTagNameMap[Tag]>,
    ...children: (Node | string)[]
  ): HTMLElementTagNameMap[Tag];
}

declare var truesheet: Truesheet;
/** The search index, once it is loaded. */
declare var truesheetParts: [id: string, title: string, address: string][];
