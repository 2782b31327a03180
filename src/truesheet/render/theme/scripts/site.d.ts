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
  /** For each row, the cell in each column. A merged cell stands in every place that it covers. */
  listCells(section: HTMLTableSectionElement): HTMLTableCellElement[][];
  /** Prepares an index, and gives the function that searches it, with the best hit first. */
  makeFinder(index: SearchIndex): (query: string) => SearchHit[];
  /** The text of a cell without its footnote marks. */
  readText(cell: Element): string;
  /** The lowest and highest value of a cell that holds a number or a range. `ofSource`: before it was rounded to this unit. */
  readExtent(cell: HTMLElement, ofSource?: boolean): [number, number] | undefined;
  /** Gives the function that orders two cells of a column, upward with 1 and downward with -1. */
  makeCellOrder(sign: number): (a: HTMLElement, b: HTMLElement) => number;
  /** A typed limit in the unit of its column: null if nothing is typed, NaN if it is not understood. */
  readLimit(text: string, units: FittingUnits | null): { limit: number; isConverted: boolean } | null;
  /** Makes the form of a table's filters. */
  makeFilter(facets: Facet[], rows: HTMLTableCellElement[][], onChange: () => void): TableFilter;
}

/** As in render/web/assets.py. */
interface SearchIndex {
  entries: [
    name: string,
    title: string,
    address: string,
    kind: "sheet" | "row" | "cell" | "topic",
    aliases: string[],
  ][];
  codes: [pattern: string, title: string, address: string, sheets: [fields: number[], Record<string, number>][]][];
}

interface SearchHit {
  name: string;
  title: string;
  address: string;
  isSheet?: boolean;
  /** It may be another size than the one typed, so Enter does not open it. */
  isDoubtful?: boolean;
}

/** As in quantities/fitting_units.py. */
interface FittingUnits {
  symbol: string;
  whole: [text: string, factor: number, offset: number][];
  factors: [text: string, factor: number][][];
}

/** A column that can be sorted and filtered. */
type Facet = [name: string, units: FittingUnits | null];

interface TableFilter {
  /** Null if no column has anything to filter by. */
  form: HTMLDetailsElement | null;
  /** What paper says in its place. */
  note: HTMLElement;
  fields: (HTMLInputElement | HTMLSelectElement)[];
  /** The rows that pass, or null while no field asks for anything. */
  apply(): Set<HTMLTableCellElement[]> | null;
}

declare var truesheet: Truesheet;
/** The search index, once it is loaded. */
declare var truesheetParts: SearchIndex;
