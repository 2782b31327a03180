// What the scripts of calculators and configurators offer each other.

import type { Fault } from "../engine/types.d.ts";

/** The text of each input's controls, by its name. A list has one for each row. */
export type Texts = Record<string, string[]>;

/** Gives one of the toolkit's words by its name in words.py, with its placeholders filled. */
export type Say = (word: string, values?: Record<string, string | number | undefined>) => string;

export interface Controls {
  /** Without the rows that are empty throughout, and the lists that are. */
  read(): Texts;
  /** Changes the inputs that `texts` names. */
  write(texts: Texts): void;
  /** Puts faults and notes beside their controls, and takes all others away. Gives the faults that have no control. */
  mark(faults: Fault[], notes?: Fault[]): Fault[];
  /** Shows what an empty control, or one with a unit of its own, stands for. */
  explain(values: Record<string, { finer: string }>): void;
  findLabel(name: string): string;
  /** What a choice stands for, if the catalog says. */
  findMeaning(name: string, id: string): string | undefined;
}

export interface Address {
  /** The parameters of this form, without its key. */
  read(): Texts;
  write(texts: Texts): void;
  /** The whole address, which leads to this form. */
  make(): string;
}
