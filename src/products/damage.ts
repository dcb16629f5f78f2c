import { counted } from '../core/wording.ts';
import type { OpenFile } from '../formats/open.ts';

/** The note for an input that has errors or warnings. */
export function damageNotes({ source, findings }: OpenFile): string[] {
  const faults = findings.list().filter(({ severity }) => severity !== 'note');
  if (faults.length === 0) return [];
  const count = counted(faults.length, 'error or warning', 'errors or warnings');
  return [`${source.name} has ${count}, and what could be read is used, unmended. ${faults[0].message}`];
}
