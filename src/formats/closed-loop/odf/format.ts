import { latin1, readSmallBits } from '../../../core/bytes/bits.ts';
import { viewOf } from '../../../core/bytes/source.ts';
import type { Format } from '../../../core/format.ts';
import { FORMAT_1_TYPES, FORMAT_2_TYPES } from './dataTypes.ts';
import { BLOCK_BYTES, hasHeaderShape, isHeader, KEY, RECORD_BYTES } from './records.ts';

const RECORDS_SAMPLED = 64;
const LABEL_HEADER_START = [0, 0, 0, KEY.label, 0, 0, 0, 0, 0, 0, 0, 1];

/** Where each group's first header stands. Any byte will do, since the start of the file may be damaged. */
function headersIn(head: Uint8Array): Map<number, number> {
  const view = viewOf(head);
  const headers = new Map<number, number>();
  for (let at = 0; at + RECORD_BYTES <= head.length; at++) {
    if (head[at + 11] !== 1 || !isHeader(view, at) || !hasHeaderShape(view, at)) continue;
    if (!headers.has(view.getInt32(at))) headers.set(view.getInt32(at), at);
  }
  return headers;
}

/** A record's format id is only one vote, since some files of format 1 claim to be format 2. */
function variantOf(head: Uint8Array, headers: Map<number, number>): string {
  const view = viewOf(head);
  const dataOf = (key: number): number => (headers.get(key) ?? head.length) + RECORD_BYTES;
  const [label, identifier, first] = [KEY.label, KEY.identifier, KEY.orbit].map(dataOf);
  const spacecraft = label + RECORD_BYTES <= head.length ? view.getUint32(label + 16) : NaN;
  const captions = latin1(head.subarray(identifier, identifier + RECORD_BYTES));
  const captionVote = Number(captions.includes('OD-SAMPL-ID')) - Number(captions.includes('ANCILLARY'));
  let votesForOne = captionVote / 2;
  const end = Math.min(head.length, first + RECORDS_SAMPLED * RECORD_BYTES);
  for (let at = first; at + RECORD_BYTES <= end && !isHeader(view, at); at += RECORD_BYTES) {
    const field = (firstBit: number, length: number): number => readSmallBits(head, at, firstBit - 1, length);
    votesForOne += Number(field(129, 3) === 1) - Number(field(129, 3) === 2) + captionVote / 2;
    votesForOne += Number(field(150, 6) in FORMAT_1_TYPES) - Number(field(148, 6) in FORMAT_2_TYPES);
    votesForOne += 2 * (Number(field(160, 8) === spacecraft) - Number(field(168, 10) === spacecraft));
  }
  return votesForOne > 0 ? '1' : '2';
}

export const odf: Format = {
  id: 'odf',
  title: 'ODF (TRK-2-18)',
  description: 'The DSN’s Orbit Data File: Doppler, range, angles and VLBI, with the ramps of the uplink.',
  variants: [
    { id: '2', title: 'Format 2 (since April 1997)' },
    { id: '1', title: 'Format 1 (1988)' },
  ],
  marksItsEnd: true,
  names: /odf/i,
  pieceBytes: BLOCK_BYTES,
  samples: [
    { file: 'odf-synthetic-pass.dat', title: 'A Mars orbiter at two stations, with planted faults', synthetic: true },
    { file: 'odf-messenger-2007-155.dat', title: 'MESSENGER, 4 June 2007: the first 16 records' },
    {
      file: 'odf-synthetic-judged.dat',
      title: 'One pass to judge: kinks, wild points and a wrong range',
      synthetic: true,
    },
    { file: 'odf-synthetic-orbit.dat', title: 'A pass with its SPICE kernel, for residuals', synthetic: true },
  ],
  detect({ head }) {
    const headers = headersIn(head);
    const opensWithHeader = [...headers.values()].includes(0);
    if (opensWithHeader || headers.size > 1) {
      return { confidence: opensWithHeader ? 'certain' : 'likely', variant: variantOf(head, headers) };
    }
    const start = head.subarray(0, LABEL_HEADER_START.length);
    if (start.length >= 4 && start.every((byte, i) => byte === LABEL_HEADER_START[i])) return { confidence: 'likely' };
    return { refusal: 'It does not start with a group header: a 36-byte record whose first word is 101, 107 or 109.' };
  },
  load: async () => (await import('./decoder.ts')).decoder,
  guide: async () => (await import('./guide.ts')).guide,
};
