/** From paths on disk to the files of one delivery. */
import { stat } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import type { DeliveryFinding } from '../../archive/model.ts';
import { directoriesAbove } from '../../archive/paths.ts';
import { isArchive, unpackArchive } from '../../containers/archives.ts';
import { directoryOf } from '../../core/paths.ts';
import { hasMembers } from '../../library/delivery/members.ts';
import type { Gathering, PlacedFile, Watch } from '../../library/host.ts';
import { diskFolder } from '../diskFolder.ts';
import { openFileSource, UnreadableFile } from '../fileSource.ts';
import { type Tree, isWithin, walk } from './walk.ts';

type Kind = 'folder' | 'archive' | 'file';

async function kindOf(typed: string): Promise<Kind> {
  if ((await stat(typed).catch(() => null))?.isDirectory()) return 'folder';
  const source = await openFileSource(typed);
  return (await isArchive(source).finally(() => source.close())) ? 'archive' : 'file';
}

async function unpack(typed: string, prefix: string, { run }: Watch): Promise<Tree> {
  const source = await openFileSource(typed);
  const { entries, findings } = await run('Unpacking', (job) => unpackArchive(source, job)).finally(() =>
    source.close(),
  );
  return { placed: entries.map(({ path, blob }) => ({ path: prefix + path, size: blob.size, place: blob })), findings };
}

function commonFolder([first = '.', ...others]: readonly string[]): string {
  let folder = resolve(first);
  for (const other of others) while (!isWithin(folder, other) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

/** Files that were named get the paths that were typed, and so do those beside and below them. */
function asTyped(named: Gathering['named'], hasTree: boolean): Gathering['shown'] {
  const directories = new Map([...named].map(([path, typed]) => [directoryOf(path), dirname(typed)]));
  return (path) => {
    const above = hasTree ? undefined : directoriesAbove(path).find((directory) => directories.has(directory));
    return (
      named.get(path) ?? (above === undefined ? path : join(directories.get(above) ?? '', path.slice(above.length)))
    );
  };
}

export async function gather(paths: readonly string[], watch: Watch): Promise<Gathering> {
  const refused = new Map<string, string>();
  const refuse = (typed: string, error: unknown): void => {
    if (!(error instanceof UnreadableFile)) throw error;
    refused.set(typed, error.message);
  };
  const inputs = new Map<string, { typed: string; kind: Kind }>();
  for (const typed of paths) {
    await kindOf(typed).then(
      (kind) => inputs.set(resolve(typed), { typed, kind }),
      (error: unknown) => refuse(typed, error),
    );
  }
  const base = commonFolder([...inputs].map(([place, { kind }]) => (kind === 'file' ? dirname(place) : place)));
  const pathOf = (place: string): string => relative(base, place).split(sep).join('/');
  const placedAt = async (place: string): Promise<PlacedFile> => ({
    path: pathOf(place),
    size: (await stat(place)).size,
    place,
  });

  const [files, named, directories] = [new Map<string, PlacedFile>(), new Map<string, string>(), new Set<string>()];
  const findings: DeliveryFinding[] = [];
  for (const [place, { typed, kind }] of inputs) {
    if (kind === 'file') {
      files.set(pathOf(place), await placedAt(place));
      named.set(pathOf(place), typed);
      directories.add(dirname(place));
      continue;
    }
    const prefix = place === base ? '' : `${pathOf(place)}/`;
    try {
      const tree = kind === 'archive' ? await unpack(typed, prefix, watch) : walk(typed, prefix);
      for (const file of tree.placed) files.set(file.path, file);
      findings.push(...tree.findings);
    } catch (error) {
      refuse(typed, error);
    }
  }

  const neighbours = new Map<string, PlacedFile>();
  const roots = new Set<string>();
  for (const [place, { typed, kind }] of inputs) {
    const root = dirname(place);
    if (kind !== 'file' || roots.has(root) || !(await hasMembers(openFileSource(place)))) continue;
    roots.add(root);
    try {
      const tree = walk(root, root === base ? '' : `${pathOf(root)}/`);
      for (const file of tree.placed) if (!files.has(file.path)) neighbours.set(file.path, file);
      findings.push(...tree.findings);
    } catch (error) {
      refuse(typed, error);
    }
  }
  for (const directory of directories) {
    for (const name of await diskFolder(directory).names()) {
      const place = join(directory, name);
      const neighbour = files.has(pathOf(place)) ? null : await placedAt(place).catch(() => null);
      if (neighbour) neighbours.set(neighbour.path, neighbour);
    }
  }
  const name = basename(inputs.size === 1 ? [...inputs.keys()][0] : base);
  const hasTree = named.size < inputs.size;
  return {
    name,
    files: [...files.values()],
    neighbours: [...neighbours.values()],
    named,
    hasTree,
    hasMembers: roots.size > 0,
    findings,
    refused,
    shown: asTyped(named, hasTree),
  };
}
