import { UserError } from '../../core/job.ts';
import type { Axis, Span } from '../../core/plot/plot.ts';
import { Instant } from '../../core/time/instant.ts';
import { numberIn, type PlotOptions } from './options.ts';

/** Any leap year will do to count the seconds to a day of the year. */
const LEAP_YEAR = '2004';

function yearlessSeconds(text: string): number {
  if (!text.includes('T')) return numberIn(text);
  const [start, time] = ['001', text].map((day) => Instant.parse(`${LEAP_YEAR}-${day}`)?.stamp() ?? NaN);
  return time - start;
}

function placeOn({ scale, yearless, label }: Axis, flag: string, text: string): number {
  const [value, wanted] =
    scale === 'time'
      ? [Instant.parse(text)?.stamp() ?? NaN, 'a UTC time, such as 2005-10-10T12:00:00']
      : yearless
        ? [yearlessSeconds(text), 'a day of the year and a time, such as 318T04:45:00']
        : [numberIn(text), `a number on the axis “${label}”`];
  if (Number.isFinite(value)) return value;
  throw new UserError(`${flag} must be ${wanted}, and is "${text}".`);
}

/** What --from and --to give on this axis, with an end of `whole` for the one that is left out. */
export function chosenSpan({ from, to }: PlotOptions, axis: Axis, whole: Span): Span | null {
  if (from === undefined && to === undefined) return null;
  const start = from === undefined ? whole[0] : placeOn(axis, '--from', from);
  const stop = to === undefined ? whole[1] : placeOn(axis, '--to', to);
  if (start < stop) return [start, stop];
  throw new UserError(
    from === undefined
      ? 'The plot starts after --to.'
      : to === undefined
        ? 'The plot ends before --from.'
        : '--from must come before --to.',
  );
}
