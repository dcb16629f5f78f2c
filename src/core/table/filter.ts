import { type Job, UserError } from '../job.ts';
import { Instant } from '../time/instant.ts';
import { Decimal } from '../values/decimal.ts';
import { exactNumber, valueNumber, valueText } from '../values/value.ts';
import { grouped } from '../wording.ts';
import { type Batch, BATCH_ROWS, type Column, columnOf, countOf, rowAt, type Rows, type Table } from './table.ts';

/** Kept rows are numbered in 32 bits. */
const MAX_ROWS = 2 ** 32;
/** Room for the kept rows grows from this, as a recording's samples are too many to set aside a place for each. */
const FIRST_ROOM = 2 ** 23;

/** Bounds are text, so that they keep every digit. Both are included. Missing data meets only `missing`. */
export type Condition = { readonly column: string } & (
  | { readonly oneOf: readonly number[] }
  | { readonly least?: string; readonly greatest?: string }
  | { readonly contains: string }
  | { readonly missing: boolean }
);

/** Clears `keep[i]` for each row of the batch that fails. */
export type RowTest = (batch: Batch, keep: Uint8Array) => void;

/** A bound as the user typed it: a time for a column of times, else a number. */
export function parseBound(column: Column, text: string): Decimal {
  const typed = text.trim().replace('−', '-');
  const bound = column.type === 'time' ? Instant.parse(typed)?.exactStamp() : Decimal.parse(typed);
  if (bound) return bound;
  const expected = column.type === 'time' ? 'a time such as 2007-06-04 10:30 or 2007-155T10:30:15' : 'a number';
  throw new UserError(`"${text}" is not ${expected}.`);
}

/** Doubles decide all rows but those from `low` to `high`, within rounding of the bound, which are compared exactly. */
interface Bound {
  readonly exact: Decimal | null;
  readonly low: number;
  readonly high: number;
}

function boundOf(column: Column, text: string | undefined, open: number): Bound {
  if (text === undefined) return { exact: null, low: open, high: open };
  const exact = parseBound(column, text);
  const limit = column.type === 'float32' ? Math.fround(exact.toNumber()) : exact.toNumber();
  const rounded = (column.type === 'decimal' || column.type === 'time') && Number.isFinite(limit);
  const doubt = rounded ? Math.abs(limit) * 1e-15 : 0;
  return { exact, low: limit - doubt, high: limit + doubt };
}

/** Clears the rows that are surely out of range, and says whether any is too close to a bound to tell. */
function dropBeyond(values: Float64Array, length: number, least: Bound, greatest: Bound, keep: Uint8Array): boolean {
  const outerLow = +least.low,
    innerLow = +least.high,
    innerHigh = +greatest.low,
    outerHigh = +greatest.high;
  let close = 0;
  // Without branches, which noisy data would mispredict half the time.
  for (let i = 0; i < length; i++) {
    const value = values[i];
    const kept = keep[i] & +(value >= outerLow) & +(value <= outerHigh);
    keep[i] = kept;
    close |= kept & (+(value < innerLow) | +(value > innerHigh));
  }
  return close !== 0;
}

function rangeTest(column: Column, least: Bound, greatest: Bound, values: Float64Array): RowTest {
  const rests = new Float64Array(BATCH_ROWS);
  /** `wrong` is how a value that fails compares with the bound. */
  const settle = (batch: Batch, keep: Uint8Array, { exact, low, high }: Bound, wrong: number): void => {
    if (!exact || low === high) return;
    // Less the bound's whole part, doubles tell these rows apart, so a run of one value is compared once.
    batch.numbers(column.id, rests, Math.trunc(low));
    let last = NaN;
    let passes = false;
    for (let i = 0; i < batch.length; i++) {
      if (!keep[i] || values[i] < low || values[i] > high) continue;
      if (rests[i] !== last) passes = (exactNumber(batch.value(column.id, i))?.compare(exact) ?? wrong) !== wrong;
      last = rests[i];
      if (!passes) keep[i] = 0;
    }
  };
  return (batch, keep) => {
    batch.numbers(column.id, values, 0);
    if (!dropBeyond(values, batch.length, least, greatest, keep)) return;
    settle(batch, keep, least, -1);
    settle(batch, keep, greatest, 1);
  };
}

function testsOf(table: Table, condition: Condition, values: Float64Array): RowTest[] {
  const column = columnOf(table, condition.column);
  const byText = (passes: (text: string) => boolean): RowTest[] => [
    (batch, keep) => {
      for (let i = 0; i < batch.length; i++) if (keep[i] && !passes(valueText(batch.value(column.id, i)))) keep[i] = 0;
    },
  ];
  if ('contains' in condition) {
    const wanted = condition.contains.toLowerCase();
    return byText((text) => text.toLowerCase().includes(wanted));
  }
  if ('missing' in condition && column.type === 'text') return byText((text) => (text === '') === condition.missing);
  if ('missing' in condition || 'oneOf' in condition) {
    const wanted = 'oneOf' in condition ? condition.oneOf : [NaN];
    const keepsWanted = 'oneOf' in condition || condition.missing;
    return [
      (batch, keep) => {
        if (column.type === 'integer' && batch.isSteady?.(column.id)) {
          if (wanted.includes(valueNumber(batch.value(column.id, 0))) !== keepsWanted) keep.fill(0);
          return;
        }
        batch.numbers(column.id, values, 0);
        // Codes come in runs, so the last answer usually holds.
        let last = NaN;
        let passes = false;
        for (let i = 0; i < batch.length; i++) {
          if (values[i] !== last) passes = wanted.includes((last = values[i])) === keepsWanted;
          if (!passes) keep[i] = 0;
        }
      },
    ];
  }
  if (condition.least === undefined && condition.greatest === undefined) return [];
  return [
    rangeTest(
      column,
      boundOf(column, condition.least, -Infinity),
      boundOf(column, condition.greatest, Infinity),
      values,
    ),
  ];
}

/** A function that marks with 1 the rows of a batch that meet every condition. Its result is reused. */
export function rowMatcher(table: Table, conditions: readonly Condition[]): (batch: Batch) => Uint8Array {
  const values = new Float64Array(BATCH_ROWS);
  const keep = new Uint8Array(BATCH_ROWS);
  const tests = conditions.flatMap((condition) => testsOf(table, condition, values));
  return (batch) => {
    keep.fill(1);
    for (const test of tests) test(batch, keep);
    return keep;
  };
}

/** Appends to `kept[0..count)` the positions, from `first`, that are marked. Returns the new count. */
function gather(keep: Uint8Array, first: number, length: number, kept: Uint32Array, count: number): number {
  for (let i = 0; i < length; i++) {
    kept[count] = first + i;
    count += keep[i];
  }
  return count;
}

/** `maxKept` bounds the memory: past it, the filter stops with a message. */
export async function filterRows(
  table: Table,
  conditions: readonly Condition[],
  rows: Rows,
  job: Job,
  maxKept = Infinity,
): Promise<Uint32Array> {
  const total = countOf(rows);
  if (total > 0 && rowAt(rows, total - 1) >= MAX_ROWS)
    throw new UserError(
      `A filter reaches only the first ${grouped(MAX_ROWS)} rows, and this table has ${grouped(table.rowCount)}.`,
    );
  const matches = rowMatcher(table, conditions);
  let kept = new Uint32Array(Math.min(total, FIRST_ROOM));
  let count = 0;
  for await (const batch of table.batches(rows, job)) {
    if (count + batch.length > kept.length) {
      const larger = new Uint32Array(Math.min(total, 2 * kept.length, maxKept + BATCH_ROWS));
      larger.set(kept);
      kept = larger;
    }
    count = gather(matches(batch), ('from' in rows ? rows.from : 0) + batch.first, batch.length, kept, count);
    if (count > maxKept) throw new UserError(`More than ${grouped(maxKept)} rows meet this filter. Narrow it.`);
  }
  if (!('from' in rows)) for (let i = 0; i < count; i++) kept[i] = rows[kept[i]];
  return count === kept.length ? kept : kept.slice(0, count);
}
