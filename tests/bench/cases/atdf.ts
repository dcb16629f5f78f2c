import { join } from 'node:path';
import { writeSyntheticAtdf } from '../../fixtures/atdf.ts';
import { benchIndexing } from '../indexing.ts';

/** 1 GB. */
const DAYS = 40;

export async function run(folder: string) {
  const path = join(folder, 'synthetic.tdf');
  await writeSyntheticAtdf(path, DAYS);
  await benchIndexing(path, { format: 'atdf', rows: DAYS * 86400 * 10, errors: [] }, folder);
}
