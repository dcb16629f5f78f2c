/** From files, folders and archives to the indexed files of a working set. */
import { folderIn } from '../archive/folder.ts';
import type { DeliveryFiles } from '../archive/model.ts';
import { stepOf, UserError } from '../core/job.ts';
import { meets } from '../formats/closed-loop/uplinkCheck.ts';
import { openWithLabel } from '../formats/labelBeside.ts';
import { type OpenFile, openFile, type OpenOptions } from '../formats/open.ts';
import { faultSentences } from './findingWords.ts';
import type { Host } from './host.ts';
import { gatherAll, type Input, isPath } from './inputs.ts';
import { diskPaths, filesAt } from './places.ts';

export interface WorkingFiles {
  readonly files: readonly OpenFile[];
  /** All that was read from disk. */
  readonly paths: readonly string[];
  /** The files on disk that were named one by one, as they were typed. */
  readonly named: ReadonlyMap<OpenFile, string>;
  /** Takes on a further file, to be closed with the rest. */
  keep(source: Awaited<ReturnType<DeliveryFiles['open']>>, path: string): void;
  close(): Promise<unknown>;
}

export interface FileUse {
  readonly what: string;
  readonly suits: (file: OpenFile) => boolean;
  /** A named file that no specific format knows is read through the label beside it. */
  readonly throughLabel?: boolean;
  /** Asked of one that suits, once it is indexed. */
  readonly keeps?: (file: OpenFile, isNamed: boolean) => boolean;
}

/** But for missing ramps that another of the files has. */
function ownFaults(files: ReadonlyMap<OpenFile, string>): string[] {
  const ramps = [...files.keys()].flatMap(({ reading }) => reading.uplinks?.().ramps ?? []);
  return [...files].flatMap(([{ reading, findings }, name]) => {
    const needs = reading.uplinks?.().unmet ?? [];
    const isMet = needs.every((need) => ramps.some((span) => span.station === need.station && meets(span, need)));
    const excused = new Set(isMet ? needs.map(({ kind }) => kind.code) : []);
    const faults = findings.list().filter(({ code }) => !excused.has(code));
    return faultSentences(faults, `${name}: `);
  });
}

/** Opens those of `use`. A file of no use is passed over, with a word if it was named. */
export async function openWorkingFiles(
  host: Host,
  inputs: readonly Input[],
  options: OpenOptions,
  use: FileUse,
): Promise<WorkingFiles> {
  const { files: placed, neighbours, named, findings } = await gatherAll(host, inputs);
  for (const { message } of findings) host.note(message);
  const all = filesAt(host, [...placed, ...neighbours]);
  const closers: (() => unknown)[] = [];
  const closeAll = (): Promise<unknown> => Promise.all(closers.map((close) => close()));
  const [files, typedAs] = [new Map<OpenFile, string>(), new Map<OpenFile, string>()];
  try {
    await host.run('Reading', async (job) => {
      for (const [n, { path, place }] of placed.entries()) {
        const [step, stored, folder] = [stepOf(job, n, placed.length), await all.open(path), folderIn(all, path)];
        const close = (): Promise<unknown> => Promise.allSettled([stored.close?.(), folder.close()]);
        closers.push(close);
        const open = use.throughLabel && named.has(path) ? openWithLabel : openFile;
        const file = await open(stored, options, folder, step);
        const suits = use.suits(file);
        if (suits) await file.reading.index(step);
        if (suits && (use.keeps?.(file, named.has(path)) ?? true)) {
          files.set(file, named.get(path) ?? path);
          if (named.has(path) && typeof place === 'string') typedAs.set(file, named.get(path) ?? path);
          continue;
        }
        await closers.pop()?.();
        if (named.has(path))
          host.note(`${named.get(path)} is read as ${file.format.title}, which holds no ${use.what}.`);
      }
    });
    ownFaults(files).forEach((fault) => host.note(fault));
    if (files.size === 0) throw new UserError(`None of the files holds ${use.what}.`);
  } catch (error) {
    await closeAll();
    throw error;
  }
  const paths = [...inputs.filter(isPath), ...diskPaths(placed)];
  const keep: WorkingFiles['keep'] = (source, path) => {
    closers.push(() => source.close?.());
    paths.push(path);
  };
  return { files: [...files.keys()], paths, named: typedAs, keep, close: closeAll };
}
