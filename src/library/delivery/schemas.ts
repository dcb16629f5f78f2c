/** Schema validation: the dictionaries that are given, and their use. */
import type { DeliveryFiles } from '../../archive/model.ts';
import { isDictionaryName } from '../../archive/schemas/addresses.ts';
import { withSchemas } from '../../archive/schemas/withSchemas.ts';
import type { FileSummary } from '../../archive/summary.ts';
import type { Gathering, Host, PlacedFile } from '../host.ts';
import { gatherAll, type Input, isPath } from '../inputs.ts';
import { filesAt, underFolder } from '../places.ts';

/** Each path is a shelf of its own, and the held files are one. */
export async function dictionariesIn(host: Host, inputs: readonly Input[] = []): Promise<DeliveryFiles> {
  const held = inputs.filter((input) => !isPath(input));
  const shelves = [...inputs.filter(isPath).map((path) => [path]), ...(held.length > 0 ? [held] : [])];
  const placed: PlacedFile[][] = [];
  for (const [n, shelf] of shelves.entries()) {
    const { files, findings } = await gatherAll(host, shelf);
    for (const { message } of findings) host.note(`${host.spell('schemas')}: ${message}`);
    const found = files.filter(({ path }) => isDictionaryName(path));
    const name = shelf.find(isPath) ?? 'what was given';
    if (found.length === 0) host.note(`${host.spell('schemas')}: ${name} holds no .xsd and no .sch file.`);
    placed.push(underFolder(`${n}/`, found));
  }
  return filesAt(host, placed.flat());
}

export function validated(
  host: Host,
  { files, neighbours }: Gathering,
  summaries: readonly FileSummary[],
  given: DeliveryFiles,
): Promise<FileSummary[]> {
  const reachable = filesAt(host, [...neighbours, ...files]);
  return host.run('Validating', (job) => withSchemas(reachable, summaries, { given, start: host.startValidator }, job));
}
