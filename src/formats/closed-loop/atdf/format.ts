import { viewOf } from '../../../core/bytes/source.ts';
import type { Format } from '../../../core/format.ts';
import {
  BLOCK_COUNT,
  opensWithBlockCount,
  formatAt,
  HEADER_FORMAT,
  is1977,
  RECORD_TYPE,
  SIGNATURE_BYTES,
  START_BYTES,
  startsRecord,
} from './records.ts';

/** Where records start. Any byte will do, since the start of the file may be damaged. */
function startsIn(view: DataView): number[] {
  const starts: number[] = [];
  for (let at = 0; at + START_BYTES <= view.byteLength; at++) if (startsRecord(view, at)) starts.push(at);
  return starts;
}

function variantOf(view: DataView, starts: number[]): string {
  if (starts.some((at) => is1977(view, at))) return '1977';
  const votes = (format: number): number => starts.filter((at) => formatAt(view, at) === format).length;
  if (votes(1977) > Math.max(votes(4), votes(8))) return '1977';
  return votes(4) > votes(8) ? '4' : '8';
}

export const atdf: Format = {
  id: 'atdf',
  title: 'ATDF (TRK-2-25)',
  description: 'The DSN’s Archival Tracking Data File: raw Doppler counts, range, ramps and angles, up to the 2000s.',
  variants: [
    { id: '8', title: 'Format 8 (since April 1997)' },
    { id: '4', title: 'Format 4 (before April 1997)' },
    { id: '1977', title: 'Layout of 1977 (from one real record)' },
  ],
  names: /tdf/i,
  // Two blocks of 28 records.
  pieceBytes: 16_128,
  samples: [
    { file: 'atdf-synthetic-pass.dat', title: 'A Mars orbiter’s raw counts, with planted faults', synthetic: true },
    { file: 'atdf-cassini-2001-330.dat', title: 'Cassini, 26 November 2001: six records' },
  ],
  detect({ head }) {
    const view = viewOf(head);
    const starts = startsIn(view);
    const opensWithHeader =
      head.length >= SIGNATURE_BYTES && formatAt(view, 0) === HEADER_FORMAT && head[8] === RECORD_TYPE.identification;
    const opensWithRecord = starts[0] === (opensWithBlockCount(head) ? BLOCK_COUNT.length : 0);
    if (opensWithHeader || opensWithRecord || starts.length > 1) {
      return { confidence: opensWithRecord ? 'certain' : 'likely', variant: variantOf(view, starts) };
    }
    return { refusal: 'It does not start with a 288-byte record of type 10, 30, 90 or 91.' };
  },
  load: async () => (await import('./decoder.ts')).decoder,
  guide: async () => (await import('./guide.ts')).guide,
};
