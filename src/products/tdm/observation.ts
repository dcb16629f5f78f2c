/** What a row of a tracking file becomes in a message. */
import type { Instant } from '../../core/time/instant.ts';
import type { Decimal } from '../../core/values/decimal.ts';
import type { Row } from './row.ts';

/** In the order that the standard prescribes. */
// prettier-ignore
export const METADATA_KEYWORDS = [
  'TIME_SYSTEM', 'START_TIME', 'STOP_TIME', 'PARTICIPANT_1', 'PARTICIPANT_2', 'PARTICIPANT_3', 'MODE', 'PATH',
  'TRANSMIT_BAND', 'RECEIVE_BAND', 'TURNAROUND_NUMERATOR', 'TURNAROUND_DENOMINATOR', 'TIMETAG_REF',
  'INTEGRATION_INTERVAL', 'INTEGRATION_REF', 'FREQ_OFFSET', 'RANGE_MODE', 'RANGE_MODULUS', 'RANGE_UNITS', 'ANGLE_TYPE',
  'TRANSMIT_DELAY_1', 'RECEIVE_DELAY_1', 'RECEIVE_DELAY_3',
] as const;

export type Metadata = Partial<Record<(typeof METADATA_KEYWORDS)[number], string | number | Decimal>>;

export interface Observation {
  /** As the notes count it: "ramp". */
  readonly kind: string;
  /** Observations share a segment only where their comments and metadata agree. */
  readonly comments: readonly string[];
  readonly metadata: Metadata;
  readonly time: Instant;
  /** By data keyword. A received frequency is the whole one, with no offset taken off. */
  readonly values: Readonly<Record<string, Decimal>>;
  /** When a ramp stops holding, where the file says so. */
  readonly until?: Instant;
}

/** A string says why the row is left out. */
export type Outcome = Observation | string;

/** By table id. A converter may remember earlier rows, so each pass makes its own. */
export type Converters = Readonly<Partial<Record<string, (row: Row, time: Instant) => Outcome>>>;

export const INVALID = 'marked as invalid or out of lock';
export const MISSING = 'a needed value is missing or impossible';
export const UNKNOWN_LINK = 'the file does not say whether the link was one-way, two-way or three-way';
