/**
 * The release's own small file of every format, variant and layout: the seeds of its fuzzer, which are excerpts and
 * synthetic files. In the zip each has a folder of its name, with the files that lie beside it.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { dataPath } from './facts.ts';

interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Input extends NamedBytes {
  readonly beside: readonly NamedBytes[];
}

const ZIP = dataPath('inputs.zip');

export function saveInputs(inputs: readonly Input[]) {
  const entries = inputs.flatMap((input) =>
    [input, ...input.beside].map(({ name, bytes }) => [`${input.name}/${name}`, bytes] as const),
  );
  writeFileSync(ZIP, zipSync(Object.fromEntries(entries), { level: 9, mtime: '2000-01-01T12:00:00' }));
}

export function releasedInputs(): Input[] {
  const files = Object.entries(unzipSync(readFileSync(ZIP))).map(([path, bytes]) => {
    const [folder, name] = path.split('/');
    return { folder, name, bytes };
  });
  return files
    .filter(({ folder, name }) => folder === name)
    .map((own) => ({ ...own, beside: files.filter((other) => other.folder === own.folder && other !== own) }));
}
