import type { OpenFile } from '../../formats/open.ts';

const FORMATS = ['odf', 'tnf', 'atdf'];

export const DEFAULT_ORIGINATOR = 'RADIOSCOPE';

export function roleOf(file: OpenFile): string | null {
  return FORMATS.includes(file.format.id) ? 'tracking data' : null;
}
