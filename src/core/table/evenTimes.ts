/** Where rows are evenly spaced in time, arithmetic finds the few that are worth reading. */
import type { SampleRun } from '../samples.ts';
import { type Condition, parseBound } from './filter.ts';
import { allRows, columnOf, type RowRange, type Table } from './table.ts';

/** In seconds, far more than a stamp's rounding. The rows within it are told apart by reading them. */
const MARGIN = 1e-4;

function partDuring({ first, count, start }: SampleRun, rate: number, least: number, greatest: number): RowRange {
  const row = (step: number): number => first + Math.max(0, Math.min(count, step));
  return {
    from: row(Math.floor((least - MARGIN - start) * rate)),
    to: row(Math.ceil((greatest + MARGIN - start) * rate) + 1),
  };
}

/** One range that holds every row that may meet the conditions. */
export function rowsWorthFiltering(table: Table, conditions: readonly Condition[]): RowRange {
  const onTime = conditions.find(({ column }) => column === 'time');
  if (!table.evenTimes || !onTime || !('least' in onTime || 'greatest' in onTime)) return allRows(table);
  const bound = (text: string | undefined, open: number): number =>
    text === undefined ? open : parseBound(columnOf(table, 'time'), text).toNumber();
  const [least, greatest] = [bound(onTime.least, -Infinity), bound(onTime.greatest, Infinity)];
  const { runs, rate } = table.evenTimes;
  const parts = runs.map((run) => partDuring(run, rate, least, greatest)).filter(({ from, to }) => from < to);
  return { from: parts.at(0)?.from ?? 0, to: parts.at(-1)?.to ?? 0 };
}

/** A range that holds the row nearest to the time. */
export function rowsNearTime(table: Table, time: number): RowRange {
  if (!table.evenTimes?.runs.length) return allRows(table);
  const { runs, rate } = table.evenTimes;
  const nearestIn = ({ start, count }: SampleRun): number =>
    Math.max(start, Math.min(start + (count - 1) / rate, time));
  const distance = (run: SampleRun): number => Math.abs(nearestIn(run) - time);
  const run = runs.reduce((best, other) => (distance(other) < distance(best) ? other : best));
  return partDuring(run, rate, nearestIn(run), nearestIn(run));
}
