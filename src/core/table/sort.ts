import { type Job, stepOf } from '../job.ts';
import { exactNumber, valueText } from '../values/value.ts';
import {
  type Batch,
  BATCH_ROWS,
  columnOf,
  countOf,
  mapRows,
  readColumn,
  rowAt,
  type Rows,
  type Table,
} from './table.ts';

export interface SortOrder {
  readonly column: string;
  readonly descending: boolean;
}

const DIGIT_BITS = 11;
const DIGITS_IN_WORD = 3;
/** Doubles tell apart values of up to 15 digits. */
const MAX_DOUBLE_DIGITS = 15;

/** Rewrites doubles as pairs of words (low, high) that order as unsigned integers. NaN comes last either way. */
function orderedWords(keys: Float64Array, descending: boolean): Uint32Array {
  const words = new Uint32Array(keys.buffer, keys.byteOffset, keys.length * 2);
  for (let i = 0; i < keys.length; i++) {
    const key = (descending ? -keys[i] : keys[i]) + 0;
    keys[i] = key;
    const flip = key < 0 ? -1 : 0;
    words[2 * i] = Number.isNaN(key) ? -1 : words[2 * i] ^ flip;
    words[2 * i + 1] = Number.isNaN(key) ? -1 : words[2 * i + 1] ^ (flip | 0x80000000);
  }
  return words;
}

/** One stable pass of a radix sort. False, with nothing moved, where all keys have the same digit. */
function scatter(from: Uint32Array[], to: Uint32Array[], shift: number): boolean {
  const [keys, order] = from;
  const [nextKeys, nextOrder] = to;
  const mask = (1 << DIGIT_BITS) - 1;
  const starts = new Uint32Array(mask + 2);
  for (let i = 0; i < keys.length; i++) starts[((keys[i] >>> shift) & mask) + 1]++;
  if (starts.includes(keys.length)) return false;
  for (let digit = 1; digit <= mask; digit++) starts[digit] += starts[digit - 1];
  for (let i = 0; i < keys.length; i++) {
    const place = starts[(keys[i] >>> shift) & mask]++;
    nextKeys[place] = keys[i];
    nextOrder[place] = order[i];
  }
  return true;
}

/** The stable order of the keys, which it overwrites. A radix sort: linear, and it can pause between passes. */
export async function sortedOrder(keys: Float64Array, descending: boolean, job: Job): Promise<Uint32Array> {
  const words = orderedWords(keys, descending);
  const pair = (): Uint32Array[] => [new Uint32Array(keys.length), new Uint32Array(keys.length)];
  let [current, spare] = [pair(), pair()];
  for (let i = 0; i < keys.length; i++) current[1][i] = i;
  for (const half of [0, 1]) {
    const [halves, order] = current;
    for (let i = 0; i < keys.length; i++) halves[i] = words[2 * order[i] + half];
    for (let digit = 0; digit < DIGITS_IN_WORD; digit++) {
      if (scatter(current, spare, digit * DIGIT_BITS)) [current, spare] = [spare, current];
      await job.checkpoint((half * DIGITS_IN_WORD + digit + 1) / (2 * DIGITS_IN_WORD));
    }
  }
  return current[1];
}

async function textRanks(table: Table, column: string, rows: Rows, job: Job): Promise<Float64Array> {
  const ids = new Map<string, number>();
  const keys = new Float64Array(countOf(rows));
  for await (const batch of table.batches(rows, job)) {
    for (let i = 0; i < batch.length; i++) {
      const text = valueText(batch.value(column, i));
      if (!ids.has(text)) ids.set(text, ids.size);
      keys[batch.first + i] = ids.get(text) ?? NaN;
    }
  }
  const ranks = new Float64Array(ids.size);
  [...ids].sort(([a], [b]) => (a < b ? -1 : 1)).forEach(([text, id], rank) => (ranks[id] = text === '' ? NaN : rank));
  return keys.map((id) => ranks[id]);
}

/** What the sort key leaves out of each row's value. The key need not be the nearest double, so it is read again. */
function remainders(table: Table, column: string, rows: number[], job: Job): Promise<number[]> {
  const keys = new Float64Array(BATCH_ROWS);
  const remainder = (batch: Batch, i: number): number => {
    if (i === 0) batch.numbers(column, keys, 0);
    const exact = exactNumber(batch.value(column, i));
    return exact ? exact.minus(exactNumber(keys[i]) ?? exact).toNumber() : 0;
  };
  return mapRows(table, rows, remainder, job);
}

/** Whether the column, by a sample of its rows, holds values with more digits than a double. */
async function exceedsDouble(table: Table, column: string, rows: Rows): Promise<boolean> {
  const step = Math.max(1, Math.floor(countOf(rows) / 64));
  const sample = Array.from({ length: Math.min(countOf(rows), 64) }, (_, i) => rowAt(rows, i * step));
  const values = await mapRows(table, sample, (batch, i) => exactNumber(batch.value(column, i)));
  return values.some((value) => value && String(value.trimmed().digits).replace('-', '').length > MAX_DOUBLE_DIGITS);
}

/** Puts in their exact order the rows whose doubles are equal. */
async function breakTies(
  table: Table,
  sort: SortOrder,
  sorted: Uint32Array,
  tied: Uint8Array,
  job: Job,
): Promise<void> {
  const positions: number[] = [];
  const settle = async (): Promise<void> => {
    const rows = positions.map((position) => sorted[position]);
    const rests = await remainders(table, sort.column, rows, { checkpoint: () => job.checkpoint(1) });
    let run = 0;
    const entries = positions.map((position, i) => ({
      run: tied[position] ? run : ++run,
      row: rows[i],
      rest: rests[i],
    }));
    entries.sort((a, b) => a.run - b.run || (a.rest - b.rest) * (sort.descending ? -1 : 1));
    entries.forEach(({ row }, i) => (sorted[positions[i]] = row));
    positions.length = 0;
  };
  for (let position = 0; position < sorted.length; position++) {
    if (!tied[position] && positions.length > 64 * BATCH_ROWS) await settle();
    if (tied[position] || tied[position + 1]) positions.push(position);
  }
  await settle();
}

/** The rows in the order of a column. Equal values keep their file order, and missing data comes last. */
export async function sortRows(table: Table, sort: SortOrder, rows: Rows, job: Job): Promise<Uint32Array> {
  const { type } = columnOf(table, sort.column);
  const read = type === 'text' ? textRanks : readColumn;
  const keys = await read(table, sort.column, rows, stepOf(job, 0, 2));
  const order = await sortedOrder(keys, sort.descending, stepOf(job, 1, 2));
  const sorted = 'from' in rows && rows.from === 0 ? order : order.map((position) => rowAt(rows, position));
  if ((type === 'decimal' || type === 'time') && (await exceedsDouble(table, sort.column, rows))) {
    const words = new Uint32Array(keys.buffer);
    const tied = new Uint8Array(order.length);
    for (let i = 1; i < order.length; i++) {
      const [a, b] = [2 * order[i - 1], 2 * order[i]];
      if (words[a] === words[b] && words[a + 1] === words[b + 1] && words[a + 1] !== 0xffffffff) tied[i] = 1;
    }
    await breakTies(table, sort, sorted, tied, job);
  }
  return sorted;
}
