import { join } from 'node:path';
import { writeSyntheticTnf } from '../../fixtures/tnf.ts';
import { benchIndexing } from '../indexing.ts';

const BYTES = 1e9;
/** A tenth of the file and 150 MB: interleaved records are unevenly spaced, so every offset is kept. */
const MEMORY_AIM = 0.25;

export async function run(folder: string) {
  const path = join(folder, 'synthetic.tnf');
  const rows = await writeSyntheticTnf(path, BYTES);
  await benchIndexing(path, { format: 'tnf', rows, errors: [] }, folder, MEMORY_AIM);
}
