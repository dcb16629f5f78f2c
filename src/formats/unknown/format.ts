import { hexOf } from '../../core/bytes/bits.ts';
import type { FindingKind } from '../../core/findings.ts';
import { type Decoder, EMPTY_SUMMARY, type Format } from '../../core/format.ts';

const UNKNOWN_FORMAT: FindingKind = { code: 'unknown_format', severity: 'warning', title: 'No known format fits' };

const decoder: Decoder = {
  layouts: [],
  findingKinds: [UNKNOWN_FORMAT],
  read({ source, head, findings }) {
    const empty = source.size === 0;
    if (!empty) {
      const start = hexOf(head.subarray(0, 8));
      findings.add(UNKNOWN_FORMAT, 0, () => `The bytes fit no format that Radioscope reads. They start with ${start}.`);
    }
    const description = empty
      ? 'An empty file.'
      : 'A binary file of no known format. Its bytes can be read in the hex view.';
    return {
      tables: [],
      regions: [],
      index: () => Promise.resolve(),
      summary: () => ({ ...EMPTY_SUMMARY, description }),
      plots: () => [],
    };
  },
};

export const unknown: Format = {
  id: 'unknown',
  title: 'Unknown',
  description: 'Any other file, as bytes.',
  variants: [],
  detect: () => ({ confidence: 'possible' }),
  load: () => Promise.resolve(decoder),
};
