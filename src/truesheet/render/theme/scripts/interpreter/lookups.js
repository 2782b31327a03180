// Comparing values, and finding rows and values in tables.
/** @import { Table, Unit, Value } from "./types.d.ts" */
/** @import { Fraction } from "./fractions.js" */

import { compareSettled, settle } from "./fractions.js";
import { countPlaces, toPlaces } from "./rounding.js";
import {
  asNumber,
  asText,
  Fault,
  keepPresent,
  mapElements,
  Measure,
  MISSING,
  Named,
  raiseIfFault,
  Range,
} from "./values.js";

/** @param {Value} value */
const isText = (value) => typeof value === "string" || value instanceof Named;
/** The same for values that are equal. @param {Value} value */
const makeKey = (value) => isText(value) ? asText(value) : `${settle(asNumber(value))}`;
/** @param {Named} row @param {string} column */
export const getCell = (row, column) => /** @type {Value} */ (row.values.get(column));

/** @param {Value} left @param {Value} right */
export function areEqual(left, right) {
  if (isText(left)) return asText(left) === asText(right);
  return typeof left === "boolean" ? left === right : !compareSettled(asNumber(left), asNumber(right));
}

/** A range matches what it holds, and a list each element. @param {Value} cell @param {Value} wanted @returns {boolean} */
export function matches(cell, wanted) {
  if (Array.isArray(cell)) return keepPresent(cell).some((element) => matches(element, wanted));
  return cell instanceof Range ? cell.holds(asNumber(wanted)) : areEqual(cell, wanted);
}

/** What a tolerance allows. @param {Measure} value */
export function toRange(value) {
  const { number, deviation, unit } = value;
  if (!deviation) throw new Fault("fit", { value });
  const [low, high] = [deviation.lower, deviation.upper].map((offset) =>
    new Measure(toPlaces(number.value.plus(offset.value), Math.max(countPlaces(number), countPlaces(offset))), unit)
  );
  return new Range(low, high, unit);
}

/** @param {Value} value */
export const openTolerance = (value) =>
  value instanceof Measure && (value.deviation || value.fit) ? toRange(value) : value;

/** @param {Table} table @param {string} id */
export function findRow(table, id) {
  return raiseIfFault(table.rows.get(id) ?? new Fault("no-row", { table, keys: [[id]] }));
}

/** A finder of the rows that match, with an index on the columns of plain values.
 * @param {Named[]} all @param {string[]} columns @returns {(wanted: Value[]) => Named[]} */
export function indexRows(all, columns) {
  const rows = all.filter((row) => columns.every((column) => getCell(row, column) !== MISSING));
  const isPlain = columns.map((column) =>
    rows.map((row) => getCell(row, column)).every((cell) => isText(cell) || cell instanceof Measure)
  );
  const join = (/** @type {Value[]} */ cells) => JSON.stringify(cells.filter((_, at) => isPlain[at]).map(makeKey));
  /** @type {Map<string, Named[]>} */
  const index = new Map();
  for (const row of rows) {
    const key = join(columns.map((column) => getCell(row, column)));
    if (!index.get(key)?.push(row)) index.set(key, [row]);
  }
  return (wanted) =>
    (index.get(join(wanted)) ?? []).filter((row) =>
      columns.every((column, at) => matches(raiseIfFault(getCell(row, column)), wanted[at]))
    );
}

/** A reader of values off the straight lines between the points.
 * @param {Value} xs @param {Value} ys @param {Unit} unit @returns {(place: Value) => Value} */
export function makeCurve(xs, ys, unit) {
  /** @type {Map<string, {x: Fraction, y: Fraction, cell: Value}>} */
  const known = new Map();
  for (const pair of mapElements((...both) => both.map(raiseIfFault), [xs, ys])) {
    if (pair === MISSING) continue;
    const [at, cell] = /** @type {Value[]} */ (raiseIfFault(pair)), x = settle(asNumber(at)), y = asNumber(cell);
    const first = known.get(`${x}`) ?? { x, y, cell };
    if (!first.y.equals(y)) throw new Fault("curve");
    known.set(`${x}`, first);
  }
  const points = [...known.values()].sort((a, b) => a.x.compare(b.x));
  if (!points.length) throw new Fault("curve");
  return (place) => {
    const x = settle(asNumber(place)), after = points.findIndex((point) => point.x.compare(x) >= 0);
    const end = points[after], start = points[after - 1];
    if (end?.x.equals(x)) return end.cell;
    if (!start) throw new Fault("outside", { value: x, low: points[0].x, high: points.at(-1)?.x, shownIn: unit });
    return start.y.plus(end.y.minus(start.y).times(x.minus(start.x)).over(end.x.minus(start.x)));
  };
}
