/** A segment of received frequency, range, phase or angles. */
import type { Link } from '../../core/observations/link.ts';
import { TextBuffer } from '../../export/textBuffer.ts';
import type { Observations } from '../../tracking/observations.ts';
import type { Pass } from '../../tracking/passes.ts';
import type { Account } from './account.ts';
import { addFull, addTime, addValue, isRounded, timeText } from './digits.ts';
import { keywordOf } from './headings.ts';
import { type Heading, positiveText, segmentText } from './kvn.ts';
import { ROUNDED, type Segment } from './segment.ts';

/** The observations of a block that share a segment. */
export interface Run {
  readonly pass: Pass;
  readonly link: Link;
  readonly heading: Heading;
  readonly observations: Observations;
  readonly indices: number[];
  /** The steady transmitted frequency. Null where there are ramps, or it is not known. */
  readonly sent: number | null;
  /** Taken off each received frequency. */
  readonly offset: number | null;
}

const NOUNS = {
  frequency: 'received frequency value',
  range: 'range value',
  phase: 'phase count',
  angle: 'angle record',
};
const ONE_WAY = 'TRANSMIT_FREQ_2 is the nominal downlink of the spacecraft, not a measurement.';
const UNRAMPED = 'No ramps are known. TRANSMIT_FREQ_1 is the uplink that the records give.';
const STEADY =
  'It holds for all of this segment, and has the time of its first observation. A change starts a new segment.';
const NOT_KNOWN = 'The transmitted frequency is not known.';
const TURN = 360;

/** False for the second angle of one record. */
export function isNextRow({ origins, row }: Observations, before: number, i: number): boolean {
  const isAngle = origins[i].link.kind === 'angle';
  return !isAngle || before < 0 || row[before] !== row[i] || origins[before].source !== origins[i].source;
}

const lacksSent = ({ pass, link, sent }: Run): boolean => sent === null && !pass.uplink && link.kind !== 'angle';

function remarksOn(run: Run): string[] {
  const { pass, link, sent } = run;
  const remarks = {
    'with no ramps: the uplink is taken to be the steady frequency that each record gives':
      sent !== null && link.ways > 1,
    'without the transmitted frequency, which no input gives': lacksSent(run),
    'without a turnaround ratio, which the file does not give': link.ways > 1 && !link.turnaround,
    'for which the receiver is taken to have kept to each record’s reference frequency, as no input has its ramps':
      link.kind === 'frequency' && link.rampedReceiver && !pass.receiverRamps,
    'as measured, with the station’s and the spacecraft’s delays still in': link.kind === 'range' && !link.calibrated,
    'whose modulus the file does not give': link.kind === 'range' && Number.isNaN(link.modulus),
  };
  return Object.entries(remarks).flatMap(([remark, holds]) => (holds ? [remark] : []));
}

function count(run: Run, account: Account): void {
  const { link, observations, indices, offset } = run;
  const { origins, whole, fraction } = observations;
  let [rows, rounded, before] = [0, 0, -1];
  for (const i of indices) {
    if (isNextRow(observations, before, i)) rows++;
    if (link.kind !== 'phase' && isRounded(whole[i] - (offset ?? 0), fraction[i], origins[i].link.places)) rounded++;
    before = i;
  }
  account.write(NOUNS[link.kind], rows);
  account.remark('value', ROUNDED, rounded);
  for (const remark of remarksOn(run)) account.remark(NOUNS[link.kind], remark, rows);
}

// A segment's text is made with no wait, so all share it.
const lines = new TextBuffer();

function text(run: Run): string {
  const { link, heading, indices, sent, offset } = run;
  const { origins, second, subsecond, whole, fraction } = run.observations;
  const [START_TIME, STOP_TIME] = [indices[0], indices[indices.length - 1]].map((i) =>
    timeText(second[i], subsecond[i]),
  );
  const comments = [...heading.comments];
  const data: string[] = [];
  if (lacksSent(run)) comments.push(NOT_KNOWN);
  if (sent !== null) {
    comments.push(link.ways === 1 ? ONE_WAY : UNRAMPED, STEADY);
    data.push(`TRANSMIT_FREQ_${link.ways === 1 ? 2 : 1} = ${START_TIME} ${positiveText(sent)}`);
  }
  // A phase count alone may have any number of digits.
  const addDigits = link.kind === 'phase' ? addFull : addValue;
  const shared = link.kind === 'angle' ? null : `${keywordOf(link)} = `;
  for (const i of indices) {
    const own = origins[i].link;
    if (lines.length > 0) lines.add('\n');
    lines.add(shared ?? `${keywordOf(own)} = `);
    addTime(lines, second[i], subsecond[i]);
    lines.add(' ');
    addDigits(lines, link.kind === 'angle' ? whole[i] % TURN : whole[i] - (offset ?? 0), fraction[i], own.places);
  }
  data.push(lines.take());
  const metadata = { ...heading.metadata, START_TIME, STOP_TIME, FREQ_OFFSET: positiveText(offset ?? 0) };
  return segmentText({ comments, metadata }, data);
}

export function observationSegment(run: Run): Segment {
  return { count: (account) => count(run, account), text: () => text(run) };
}
