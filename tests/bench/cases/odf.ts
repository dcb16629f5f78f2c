import { join } from 'node:path';
import { writeSyntheticOdf } from '../../fixtures/odf.ts';
import { benchIndexing } from '../indexing.ts';

/** 500 MB, at 36 bytes a record. */
const ROWS = 13_888_000;

export async function run(folder: string) {
  const path = join(folder, 'synthetic.odf');
  await writeSyntheticOdf(path, ROWS);
  await benchIndexing(path, { format: 'odf', rows: ROWS, errors: [] }, folder);
}
