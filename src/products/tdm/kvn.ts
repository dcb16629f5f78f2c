/** The text of a message: CCSDS 503.0-B-2, keyword = value form. */
import type { Instant } from '../../core/time/instant.ts';
import { Decimal } from '../../core/values/decimal.ts';
import { type Metadata, METADATA_KEYWORDS } from './observation.ts';
import type { Segment } from './segments.ts';

const MAX_DIGITS = 16;
const MAX_LINE = 254;
const TIME_PLACES = 9;
const MEGAHERTZ = Decimal.of(1e6);

const isFrequency = (keyword: string): boolean => keyword.startsWith('RECEIVE_FREQ');
const digitsOf = (text: string): number => text.length - Number(text.startsWith('-')) - Number(text.includes('.'));

function fixedText(value: Decimal): string {
  const text = value.toString();
  return value.places === 0 ? `${text}.0` : text.replace(/(?<=\.\d+?)0+$/, '');
}

/** At most 16 digits: in fixed point, unless an exponent keeps more of them. */
export function numberText(value: Decimal): string {
  const fixed = fixedText(value);
  const excess = digitsOf(fixed) - MAX_DIGITS;
  if (excess <= 0) return fixed;
  const exponent = digitsOf(value.digits.toString()) - 1 - value.places;
  if (exponent >= 0 && exponent < MAX_DIGITS - 1) return numberText(value.rounded(MAX_DIGITS - 1 - exponent));
  const mantissa = new Decimal(value.digits, value.places + exponent).rounded(MAX_DIGITS - 1);
  const carries = digitsOf(mantissa.toString()) > MAX_DIGITS;
  const power = exponent + Number(carries);
  return `${fixedText(carries ? mantissa.dividedBy(Decimal.of(10), 1) : mantissa)}E${power < 0 ? '' : '+'}${power}`;
}

function timeText(time: Instant): string {
  const { seconds } = time;
  const shown = seconds.places > TIME_PLACES ? time.plus(seconds.rounded(TIME_PLACES).minus(seconds)) : time;
  return `${shown.dateText('calendar')}T${shown.clockText().replace(/\.0*$|(?<=\.\d+?)0+$/, '')}`;
}

function commentLine(text: string): string {
  return `COMMENT ${text.replace(/[^ -~]/g, '?')}`.slice(0, MAX_LINE);
}

export function headerText(source: string, originator: string, created: Date): string {
  return [
    'CCSDS_TDM_VERS = 2.0',
    commentLine(`Converted by Radioscope from ${source}`),
    `CREATION_DATE = ${created.toISOString().slice(0, 19)}`,
    `ORIGINATOR = ${originator}\n`,
  ].join('\n');
}

/** `rounded` counts the values that had more digits than the standard allows. */
export function segmentText({ comments, metadata, entries, start, stop }: Segment): { text: string; rounded: number } {
  // Taking off whole megahertz leaves room for nine decimals.
  const first = Object.entries(entries[0].values).find(([keyword]) => isFrequency(keyword));
  const offset = first?.[1].dividedBy(MEGAHERTZ, 0).times(MEGAHERTZ);
  const span = { START_TIME: timeText(start), STOP_TIME: timeText(stop) };
  const all: Metadata = { ...metadata, ...span, TIME_SYSTEM: 'UTC', MODE: 'SEQUENTIAL', FREQ_OFFSET: offset };
  const lines = ['', 'META_START', ...comments.map(commentLine)];
  for (const keyword of METADATA_KEYWORDS) {
    const value = all[keyword];
    if (value !== undefined) lines.push(`${keyword} = ${value instanceof Decimal ? numberText(value) : value}`);
  }
  lines.push('META_STOP', 'DATA_START');
  let rounded = 0;
  for (const { time, values } of entries) {
    const when = timeText(time);
    for (const [keyword, whole] of Object.entries(values)) {
      const value = offset && isFrequency(keyword) ? whole.minus(offset) : whole;
      let text = fixedText(value);
      if (digitsOf(text) > MAX_DIGITS && !keyword.includes('PHASE_CT')) {
        text = numberText(value);
        if (Decimal.of(text).compare(value) !== 0) rounded++;
      }
      lines.push(`${keyword} = ${when} ${text}`);
    }
  }
  lines.push('DATA_STOP', '');
  return { text: lines.join('\n'), rounded };
}
