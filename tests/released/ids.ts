/** The ids of formats, makers and findings, and of what each of the release's inputs opens as. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type * as Folders from '../../src/core/bytes/folder.ts';
import type * as Library from '../../src/index.ts';
import type * as Guide from '../../src/worker/guide.ts';
import { load } from './checkout.ts';
import type { Facts } from './facts.ts';
import type { Input } from './inputs.ts';

const idsOf = (things: readonly { id: string }[] = []) => things.map(({ id }) => id);
const libraryOf = (checkout: string) => load<typeof Library>(checkout, 'src/index.ts');

export async function idFacts(checkout: string): Promise<Facts> {
  const { FORMATS, MAKERS, unwatchedJob } = await libraryOf(checkout);
  const { formatEntry } = await load<typeof Guide>(checkout, 'src/worker/guide.ts');
  const facts: Facts = { formats: idsOf(FORMATS), makers: idsOf(MAKERS) };
  for (const { id, variants, parameters, samples = [] } of FORMATS) {
    facts[`${id} variants`] = idsOf(variants);
    facts[`${id} parameters`] = idsOf(parameters);
    facts[`${id} samples`] = samples.map(({ file }) => file);
    for (const record of (await formatEntry(unwatchedJob, id))?.records ?? []) {
      facts[`${id} ${record.id} fields`] = [...new Set(idsOf(record.entries))];
    }
  }
  for (const { id, settings } of MAKERS) {
    facts[`${id} settings`] = settings.flatMap(({ id: name, default: usual, choices = [] }) => [
      usual === undefined ? name : `${name}:${usual}`,
      ...choices.map((choice) => `${name}=${choice}`),
    ]);
  }
  // Each checkout's own tests hold this page to its source.
  const manual = readFileSync(join(checkout, 'docs/findings.md'), 'utf8');
  facts['finding codes'] = [...new Set([...manual.matchAll(/^\| `(\w+)` /gm)].map(([, code]) => code))].sort();
  return facts;
}

export async function tableFacts(checkout: string, inputs: readonly Input[]): Promise<Facts> {
  const { bufferSource, openFile, unwatchedJob } = await libraryOf(checkout);
  const { folderOf } = await load<typeof Folders>(checkout, 'src/core/bytes/folder.ts');
  const facts: Facts = {};
  for (const { name, bytes, beside } of inputs) {
    const folder = folderOf(beside.map((other) => bufferSource(other.name, other.bytes)));
    const { format, reading } = await openFile(bufferSource(name, bytes), {}, folder);
    await reading.index(unwatchedJob);
    facts[`${name} is`] = [[format.id, reading.variant].filter(Boolean).join(':')];
    facts[`${name} tables in order`] = idsOf(reading.tables);
    facts[`${name} plots`] = [reading.plots(), reading.rasters?.()].flatMap((plots) => idsOf(plots));
    facts[`${name} streams`] = idsOf(reading.streams?.());
    for (const { id, columns } of reading.tables) facts[`${name} ${id} in order`] = idsOf(columns);
  }
  return facts;
}
