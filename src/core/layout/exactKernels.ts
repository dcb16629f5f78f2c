/** Whole columns with every digit. Stored integers, their decimal scales and their sums make no objects. */
import { DAY_SECONDS, isCalendarSecond } from '../time/calendar.ts';
import { stampOfUniform } from '../time/stamp.ts';
import { type ExactColumn, FIXED, MAX_PLACES, MISSING, NUMBER, TEN_TO, TIME } from '../values/exactColumn.ts';
import { type Derived, isDerived } from './derived.ts';
import { type Kernel, kernelOf, type Records, withColumns } from './kernels.ts';
import { type Entry, type Layout, partsOf } from './layout.ts';
import { valueReader } from './valueReaders.ts';

export type ExactKernel = (records: Records, from: number, to: number, out: ExactColumn) => void;

/** A stored count, each of which is worth `multiplier / 10^places`. */
interface Term {
  readonly counts: Kernel;
  readonly multiplier: number;
  readonly places: number;
}

/** Eight terms of this size add up exactly in a double. */
const MAX_TERM = 2 ** 50;
const MAX_TERMS = 8;

/** Null where the entry is not a sum of such counts. */
function termsOf(layout: Layout, entry: Entry, repeat: number): Term[] | null {
  if (isDerived(entry)) return entry.combine === 'sum' ? termsOfParts(layout, entry, repeat) : null;
  const { storage, bitLength, scale } = entry;
  const [multiplier, places] = [Number(scale?.factor.digits ?? 1), scale?.factor.places ?? 0];
  const isInteger = storage === 'signed' || storage === 'unsigned' || storage === 'bcd';
  if (!isInteger || scale?.binary || places > MAX_PLACES || 2 ** bitLength * Math.abs(multiplier) > MAX_TERM)
    return null;
  return [{ counts: kernelOf(layout, { ...entry, scale: undefined }, repeat), multiplier, places }];
}

function termsOfParts(layout: Layout, entry: Derived, repeat: number): Term[] | null {
  const parts = partsOf(layout, entry, repeat).map((part) => termsOf(layout, part, entry.repeat ?? repeat));
  const terms = parts.flatMap((own) => own ?? []);
  return parts.includes(null) || terms.length > MAX_TERMS ? null : terms;
}

function addTerm(counts: Float64Array, term: Term, places: number, from: number, to: number, out: ExactColumn): void {
  const { whole, ticks } = out;
  const [multiplier, unit, step] = [term.multiplier, TEN_TO[term.places], TEN_TO[places - term.places]];
  for (let i = from; i < to; i++) {
    const count = counts[i] * multiplier;
    const floor = Math.floor(count / unit);
    whole[i] += floor;
    ticks[i] += (count - floor * unit) * step;
  }
}

function sumKernel(terms: readonly Term[]): ExactKernel {
  const places = Math.max(...terms.map((term) => term.places));
  return (records, from, to, out) => {
    const { whole, ticks, kinds } = out;
    whole.fill(0, from, to);
    ticks.fill(0, from, to);
    withColumns(1, whole.length, ([counts]) => {
      for (const term of terms) {
        term.counts(records, from, to, counts, 0);
        addTerm(counts, term, places, from, to, out);
      }
    });
    for (let i = from; i < to; i++) {
      if (Number.isNaN(whole[i])) kinds[i] = MISSING;
      else out.setParts(i, FIXED, whole[i], ticks[i], places);
    }
  };
}

function timeKernel(seconds: ExactKernel, epochDay: number): ExactKernel {
  return (records, from, to, out) => {
    seconds(records, from, to, out);
    const { whole, kinds } = out;
    for (let i = from; i < to; i++) {
      const uniform = epochDay * DAY_SECONDS + whole[i];
      kinds[i] = isCalendarSecond(uniform) ? TIME : MISSING;
      if (kinds[i] === TIME) whole[i] = stampOfUniform(uniform);
    }
  };
}

function cellKernel(layout: Layout, id: string, repeat: number): ExactKernel {
  const read = valueReader(layout, id, repeat);
  return ({ bytes, positions }, from, to, out) => {
    for (let i = from; i < to; i++) out.set(i, read(bytes, positions[i]));
  };
}

/** A double holds these as they are, but does not tell missing data from a stored NaN or too long an integer. */
function numberKernel(numbers: Kernel, cells: ExactKernel): ExactKernel {
  return (records, from, to, out) => {
    const { whole } = out;
    numbers(records, from, to, whole, 0);
    out.kinds.fill(NUMBER, from, to);
    for (let i = from; i < to; i++) if (!(Math.abs(whole[i]) <= Number.MAX_SAFE_INTEGER)) cells(records, i, i + 1, out);
  };
}

export function exactKernelOf(layout: Layout, id: string, repeat: number): ExactKernel {
  const entry = layout.entry(id, repeat);
  if (!entry) return (_records, from, to, out) => void out.kinds.fill(MISSING, from, to);
  const cells = cellKernel(layout, id, repeat);
  const isStoredDouble = !isDerived(entry) && entry.type === 'float64' && !entry.scale;
  if (entry.type === 'integer' || isStoredDouble) return numberKernel(kernelOf(layout, entry, repeat), cells);
  if (isDerived(entry) && entry.epochDay !== undefined) {
    const terms = termsOfParts(layout, entry, repeat);
    return terms ? timeKernel(sumKernel(terms), entry.epochDay) : cells;
  }
  const terms = termsOf(layout, entry, repeat);
  return terms ? sumKernel(terms) : cells;
}
