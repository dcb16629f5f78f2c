/** From what the caller gives, on disk or in memory, to placed files. */
import { isArchive, unpackArchive } from '../containers/archives.ts';
import { MAX_FOLDER_FILES, tooManyFiles } from '../core/folderLimit.ts';
import { UserError } from '../core/job.ts';
import { isSystemClutter } from '../core/paths.ts';
import type { Gathering, Host, PlacedFile } from './host.ts';
import { diskOf, underFolder } from './places.ts';

export type Contents = Blob | Uint8Array | ArrayBuffer;

/** A file that is not given by its place on disk. A `File` brings its own name; other contents may be given one. */
export type HeldFile = Contents | { readonly path: string; readonly data: Contents };

export type Input = string | HeldFile;

type PlacedBlob = PlacedFile & { readonly place: Blob };

const UNNAMED = 'unnamed';

function blobOf(data: unknown): Blob {
  if (data instanceof Blob) return data;
  if (data instanceof ArrayBuffer || ArrayBuffer.isView(data)) return new Blob([data as ArrayBuffer]);
  throw new UserError('Give a file as a path (in Node), a File, a Blob, bytes, or { path, data }.');
}

function placedOf(file: HeldFile): PlacedBlob {
  const {
    path,
    data = file,
    webkitRelativePath,
    name,
  } = Object(file) as Partial<File & { path: string; data: unknown }>;
  const place = blobOf(data);
  const given = data === file ? webkitRelativePath || name : path;
  return { path: given?.replace(/^(\.?\/)+/, '') || UNNAMED, size: place.size, place };
}

/** A file whose path is taken gets a folder of its own, so that it is not lost and keeps its name. */
export function placeHeld(files: readonly HeldFile[]): PlacedBlob[] {
  const taken = new Set<string>();
  return files.map(placedOf).map((file) => {
    let { path } = file;
    for (let n = 2; taken.has(path); n++) path = `${n}/${file.path}`;
    taken.add(path);
    return { ...file, path };
  });
}

/** They stand as in one folder. Those at its top count as named, and archives among those are unpacked. */
async function gatherHeld(host: Host, held: readonly HeldFile[]): Promise<Gathering> {
  const given = placeHeld(held).filter(({ path }) => !isSystemClutter(path));
  const top = /^([^/]+)\//.exec(given.at(0)?.path ?? '')?.[1];
  const isFolder = top !== undefined && given.every(({ path }) => path.startsWith(`${top}/`));
  const name = isFolder ? top : given.length === 1 ? given[0].path : 'files';
  const gathering: Gathering = {
    ...{ name, files: [], neighbours: [], findings: [], named: new Map(), refused: new Map() },
    ...{ hasTree: true, hasMembers: false, shown: (path) => path },
  };
  for (const file of given) {
    const isNamed = !file.path.includes('/');
    const source = isNamed ? host.blobSource(file.place, file.path) : null;
    if (source && (await isArchive(source))) {
      const { entries, findings } = await host.run('Unpacking', (job) => unpackArchive(source, job));
      const prefix = given.length === 1 ? '' : `${file.path}/`;
      for (const { path, blob } of entries) gathering.files.push({ path: prefix + path, size: blob.size, place: blob });
      gathering.findings.push(...findings);
    } else {
      gathering.files.push(isFolder ? { ...file, path: file.path.slice(name.length + 1) } : file);
      if (isNamed) gathering.named.set(file.path, file.path);
    }
  }
  if (gathering.files.length > MAX_FOLDER_FILES) throw tooManyFiles(name);
  return gathering;
}

export const isPath = (input: Input): input is string => typeof input === 'string';
const isHeld = (input: Input): input is HeldFile => !isPath(input);

/** Neighbours in the list that are of one kind. */
function runsOf(inputs: readonly Input[]): Input[][] {
  const runs: Input[][] = [];
  for (const [n, input] of inputs.entries()) {
    if (n > 0 && isPath(input) === isPath(inputs[n - 1])) runs[runs.length - 1].push(input);
    else runs.push([input]);
  }
  return runs;
}

/** Where paths and held files are mixed, each run of one kind stands in a numbered folder, and their order is kept. */
export async function gather(host: Host, inputs: readonly Input[]): Promise<Gathering> {
  if (inputs.every(isHeld)) return gatherHeld(host, inputs);
  if (inputs.every(isPath)) return diskOf(host, inputs[0]).gather(inputs, host);
  const parts: Gathering[] = [];
  for (const run of runsOf(inputs)) parts.push(await gather(host, run));
  const folder = (n: number): string => `${n + 1}/`;
  return {
    ...{ name: 'files', hasTree: true, hasMembers: false, shown: (path) => path },
    files: parts.flatMap(({ files }, n) => underFolder(folder(n), files)),
    neighbours: parts.flatMap(({ neighbours }, n) => underFolder(folder(n), neighbours)),
    named: new Map(parts.flatMap(({ named }, n) => [...named].map(([path, typed]) => [folder(n) + path, typed]))),
    findings: parts.flatMap(({ findings }) => findings),
    refused: new Map(parts.flatMap(({ refused }) => [...refused])),
  };
}

/** The same, where what cannot be read ends the work. */
export async function gatherAll(host: Host, inputs: readonly Input[]): Promise<Gathering> {
  const gathering = await gather(host, inputs);
  if (gathering.refused.size > 0) throw new UserError([...gathering.refused.values()].join(' '));
  return gathering;
}
