/** Where an axis has its ticks, and what they and the axis say. */
import { dateOfDay, dayOfDate } from '../time/calendar.ts';
import { type DateStyle, Instant } from '../time/instant.ts';
import { dayOfStamp, stampOfDay, stampOfUniform, uniformOfStamp } from '../time/stamp.ts';
import { grouped } from '../wording.ts';
import type { Size } from './marks.ts';
import { type Axis, isClock, shareOf, type Span } from './plot.ts';
import { yearlessTime } from './yearless.ts';

export interface Scales {
  readonly xAxis: Axis;
  readonly yAxis: Axis;
  /** Less `xOrigin`. */
  readonly x: Span;
  readonly xOrigin: number;
  /** Less `origin`. */
  readonly y: Span;
  readonly origin: number;
  /** Set for an axis that has nothing to measure, and so no ticks. */
  readonly blank?: { readonly x: boolean; readonly y: boolean };
  /** Its labels are short, and need less margin. */
  readonly narrow?: boolean;
}

export interface Ticks {
  readonly at: number[];
  readonly labels: string[];
  readonly title: string;
}

/** In pixels. A label that would be cut off at the right is left out. */
const [CHARACTER_WIDTH, LEAST_RIGHT_MARGIN] = [6, 30];
const [MINUTE, HOUR, DAY] = [60, 3600, 86400];
const MONTH = 30.44 * DAY;
const CLOCK_STEPS = [
  ...[1, 2, 5, 10, 15, 30].flatMap((step) => [step, step * MINUTE]),
  ...[1, 2, 3, 6, 12].map((hours) => hours * HOUR),
].sort((a, b) => a - b);
/** An axis names an origin where its numbers would share leading digits, and be long. */
const SHARED_DIGITS = 3;
const SHORT_DIGITS = 5;

function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

function multiples([least, greatest]: Span, step: number): number[] {
  const first = Math.ceil(least / step);
  const count = Math.min(Math.floor(greatest / step) - first + 1, 100);
  return Array.from({ length: count > 0 ? count : 0 }, (_, n) => (first + n) * step);
}

function placesOf(step: number): number {
  return Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
}

/** All the labels of an axis take one form, which is the exponential where plain ones would be too long. */
function numberLabels(values: readonly number[], step: number): string[] {
  const places = placesOf(step);
  const isLong = places > 6 || values.some((value) => Math.abs(value) >= 1e8);
  return values.map((value) => {
    if (Math.abs(value) < step / 2) return '0';
    const digits = Math.floor(Math.log10(Math.abs(value)) + 1e-9) - Math.floor(Math.log10(step) + 1e-9);
    const text = isLong
      ? value.toExponential(Math.min(digits, 16))
      : places > 0
        ? value.toFixed(places)
        : grouped(Math.round(value));
    return text.replace('+', '').replaceAll('-', '−');
  });
}

function titleOf({ label, unit }: Axis, origin = 0): string {
  const less = origin === 0 ? '' : ` ${origin > 0 ? '−' : '+'} ${grouped(BigInt(Math.abs(origin)))}`;
  return `${label}${less}${unit ? ` (${unit})` : ''}`;
}

function linearTicks(axis: Axis, [least, greatest]: Span, origin: number, count: number): Ticks {
  const length = greatest - least;
  const size = Math.abs(origin + least);
  const isNarrow =
    size > Math.max(length, 0.1) * 10 ** SHARED_DIGITS && size / Math.min(length, 1) > 10 ** SHORT_DIGITS;
  const round = 10 ** Math.max(0, Math.ceil(Math.log10(length)));
  const named = isNarrow ? Math.trunc((origin + (origin + least > 0 ? greatest : least)) / round) * round : 0;
  const shift = origin - named;
  const step = roundStep(length / count);
  const values = multiples([least + shift, greatest + shift], step);
  return {
    at: values.map((value) => value - shift),
    labels: numberLabels(values, step),
    title: titleOf(axis, named),
  };
}

/** On the first days of months, or of years. */
function calendarTicks(span: Span, origin: number, wantedMonths: number, style: DateStyle): Ticks {
  const step = [1, 2, 3, 6].find((months) => months >= wantedMonths) ?? 12 * roundStep(Math.max(1, wantedMonths / 12));
  const [first, last] = span
    .map((stamp) => dateOfDay(dayOfStamp(stamp)))
    .map(({ year, month }) => 12 * year + month - 1);
  const at = multiples([first, last], step)
    .map((months) => stampOfDay(dayOfDate(Math.floor(months / 12), (months % 12) + 1, 1)))
    .filter((stamp) => stamp >= span[0]);
  const length = step >= 12 ? 'YYYY'.length : style === 'calendar' ? 'YYYY-MM'.length : Infinity;
  const labels = at.map((stamp) => Instant.ofStamp(stamp, 0).dateText(style).slice(0, length));
  return { at: at.map((stamp) => stamp - origin), labels, title: 'UTC' };
}

function clockStep(wanted: number): number {
  if (wanted < 1) return roundStep(wanted * 1.3);
  return CLOCK_STEPS.find((step) => step >= wanted) ?? roundStep(Math.max(1, wanted / DAY)) * DAY;
}

/** A date is given where it changes. */
function clockLabels(times: readonly (readonly [date: string, clock: string])[], step: number): string[] {
  return times.map(([date, whole], n) => {
    const clock = step >= MINUTE ? whole.slice(0, 5) : whole;
    return step >= DAY ? date : n > 0 && date === times[n - 1][0] ? clock : `${clock}\n${date}`;
  });
}

function timeTicks([least, greatest]: Span, origin: number, count: number, style: DateStyle): Ticks {
  const wanted = (greatest - least) / count;
  if (wanted > 20 * DAY) return calendarTicks([least, greatest], origin, wanted / MONTH, style);
  const step = clockStep(wanted);
  const whole = Math.floor(uniformOfStamp(least) / Math.max(step, 1)) * Math.max(step, 1);
  const at = multiples([uniformOfStamp(least) - whole, uniformOfStamp(greatest) - whole], step).map((t) =>
    stampOfUniform(whole + t),
  );
  const instants = at.map((stamp) => Instant.ofStamp(stamp, Math.min(placesOf(step), 6)));
  const times = instants.map((instant) => [instant.dateText(style), instant.clockText()] as const);
  return { at: at.map((stamp) => stamp - origin), labels: clockLabels(times, step), title: 'UTC' };
}

function yearlessTicks(span: Span, origin: number, count: number): Ticks {
  const step = clockStep((span[1] - span[0]) / count);
  const at = multiples(span, step);
  const times = at.map((seconds) => yearlessTime(seconds, Math.min(placesOf(step), 6)));
  return { at: at.map((seconds) => seconds - origin), labels: clockLabels(times, step), title: 'UTC' };
}

/** The span and the ticks are logarithms. */
function logTicks(axis: Axis, span: Span, count: number): Ticks {
  const decades = span[1] - span[0];
  if (decades < 1) {
    const { at, labels } = linearTicks(axis, [10 ** span[0], 10 ** span[1]], 0, count);
    return { at: at.map(Math.log10), labels, title: titleOf(axis) };
  }
  const step = Math.ceil(decades / count);
  const factors = decades * 3 <= count || decades < 2 ? [1, 2, 5] : [1];
  const values = multiples([span[0] - 1, span[1]], step)
    .flatMap((exponent) => factors.map((factor) => Number(`${factor}e${exponent}`)))
    .filter((value) => Math.log10(value) >= span[0] && Math.log10(value) <= span[1]);
  const isPlain = span[0] > -4 && span[1] < 6;
  return {
    at: values.map(Math.log10),
    labels: values.map((value) => (isPlain ? String(value) : value.toExponential(0)).replace('-', '−')),
    title: titleOf(axis),
  };
}

/** The span is less `origin`. About `count` ticks fit. */
export function ticksOf(axis: Axis, span: Span, origin: number, count: number, style: DateStyle): Ticks {
  const room = Math.max(count, 2);
  if (axis.scale === 'log') return logTicks(axis, span, room);
  if (axis.yearless) return yearlessTicks([span[0] + origin, span[1] + origin], origin, room);
  return axis.scale === 'time'
    ? timeTicks([span[0] + origin, span[1] + origin], origin, room, style)
    : linearTicks(axis, span, origin, room);
}

/** For an area of this size within the axes. Their places are shares of the axis, from 0 to 1. */
export function axisTicks(
  scales: Scales,
  along: 'x' | 'y',
  { width, height }: Size,
  style: DateStyle = 'calendar',
): Ticks {
  const { xAxis, yAxis, x, y, xOrigin, origin } = scales;
  const ticks =
    along === 'x'
      ? ticksOf(xAxis, x, xOrigin, width / (isClock(xAxis) ? 90 : 62), style)
      : ticksOf(yAxis, y, origin, Math.max(4, height / 36), style);
  if (scales.blank?.[along]) return { ...ticks, at: [], labels: [] };
  const at = ticks.at.map((value) => shareOf(value, scales[along]));
  const fits = (label: string, n: number): boolean =>
    along === 'y' || (label.split('\n')[0].length * CHARACTER_WIDTH) / 2 <= (1 - at[n]) * width + LEAST_RIGHT_MARGIN;
  return { ...ticks, at, labels: ticks.labels.map((label, n) => (fits(label, n) ? label : '')) };
}
