import { join } from 'node:path';
import { writeSyntheticAtdf } from '../../fixtures/atdf.ts';
import { benchIndexing } from '../indexing.ts';

/** 500 MB. */
const DAYS = 20;

export async function run(folder: string) {
  const path = join(folder, 'synthetic.tdf');
  await writeSyntheticAtdf(path, DAYS);
  await benchIndexing(path, { format: 'atdf', rows: DAYS * 86400 * 10, errors: [] }, folder);
}
