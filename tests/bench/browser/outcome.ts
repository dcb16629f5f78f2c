import type { OpenFile } from '../../../src/formats/open.ts';

export interface Outcome {
  format: string;
  /** Of the main table. */
  rows: number;
  /** The codes of the errors found. */
  errors: string[];
}

export function outcomeOf({ format, reading, findings }: OpenFile): Outcome {
  const errors = findings.list().filter(({ severity }) => severity === 'error');
  return { format: format.id, rows: reading.tables[0]?.rowCount ?? 0, errors: errors.map(({ code }) => code) };
}
