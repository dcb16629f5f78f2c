import { join } from 'node:path';
import { writeSyntheticOdf } from '../../fixtures/odf.ts';
import { benchIndexing } from '../indexing.ts';

/** 1 GB, at 36 bytes a record. */
const ROWS = 27_800_000;

export async function run(folder: string) {
  const path = join(folder, 'synthetic.odf');
  await writeSyntheticOdf(path, ROWS);
  await benchIndexing(path, { format: 'odf', rows: ROWS, errors: [] }, folder);
}
