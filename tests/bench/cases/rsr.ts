import { join } from 'node:path';
import { writeSyntheticRsr } from '../../fixtures/rsr.ts';
import { benchIndexing } from '../indexing.ts';

/** 1 GB, at a million 8-bit samples a second. */
const SECONDS = 500;

export async function run(folder: string) {
  const path = join(folder, 'synthetic.rsr');
  const { records } = await writeSyntheticRsr(path, { seconds: SECONDS });
  await benchIndexing(path, { format: 'rsr', rows: records, errors: [] }, folder);
}
