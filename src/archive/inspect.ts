/** Reads one file of a delivery, and keeps only its summary. */
import { createMD5, type IHasher } from 'hash-wasm';
import type { Folder } from '../core/bytes/folder.ts';
import { scan, windows } from '../core/bytes/scan.ts';
import type { ByteSource } from '../core/bytes/source.ts';
import { Cancelled, type Job, stepOf } from '../core/job.ts';
import { messageOf } from '../core/wording.ts';
import { type OpenFile, openFile, type OpenOptions } from '../formats/open.ts';
import { labelOf } from '../formats/shared/label/reading.ts';
import { declarationsOf, type LineAt, listingOf } from './declarations.ts';
import { findingOf, KINDS } from './findingKinds.ts';
import { folderIn, pathIn, sizeIn } from './folder.ts';
import { manifestIn } from './manifest.ts';
import type { DeliveryFiles } from './model.ts';
import type { FileSummary } from './summary.ts';
import { thumbnailOf } from './thumbnail.ts';

export type { FileSummary };

const STEPS = { md5: 0, open: 1, index: 2, coverage: 3, places: 4, thumbnail: 5 };
/** Past this, a place in a text has its byte but no line. */
const MAX_LINED_BYTES = 8 << 20;

/** Making a hasher costs more than hashing a small file. */
const idleHashers: IHasher[] = [];

async function md5Of(source: ByteSource, job: Job): Promise<string> {
  const hasher = (idleHashers.pop() ?? (await createMD5())).init();
  await scan(source, job, ({ bytes }) => (hasher.update(bytes), bytes.length));
  const digest = hasher.digest();
  idleHashers.push(hasher);
  return digest;
}

async function linesOf(source: ByteSource, job: Job): Promise<LineAt> {
  const starts = [0];
  for await (const window of windows(source, job, 0, Math.min(source.size, MAX_LINED_BYTES))) {
    const { bytes, base } = window;
    for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) starts.push(base + at + 1);
    window.consumed = bytes.length;
  }
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (starts[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    return offset < MAX_LINED_BYTES ? low : undefined;
  };
}

async function contentOf(file: OpenFile, pathOf: (name: string) => string, job: Job): Promise<Partial<FileSummary>> {
  const { reading, source, format } = file;
  const label = labelOf(reading);
  const found = file.findings.list();
  const hasLines = label ?? (format.isText && found.some(({ offset }) => offset !== null));
  const lineAt: LineAt = hasLines ? await linesOf(source, job) : () => undefined;
  const findings = found.map((finding) => {
    if (finding.file) return { ...finding, file: pathOf(finding.file) };
    const line = finding.offset === null ? undefined : lineAt(finding.offset);
    return line ? { ...finding, line } : finding;
  });
  const { start, stop, spacecraft, stations, bands } = reading.summary();
  const manifest = format.id === 'text' ? await manifestIn(source) : undefined;
  return {
    format: format.id,
    findings,
    start: start?.toString(),
    stop: stop?.toString(),
    spacecraft: spacecraft.map(({ id }) => id),
    stations: stations.map(({ id }) => id),
    bands,
    declared: label ? declarationsOf(label, reading, pathOf, lineAt) : undefined,
    listing: label ? await listingOf(label, reading, { pathOf, lineAt, job }) : manifest,
  };
}

/** Throws only `Cancelled`. What was learnt before a failure is kept beside the finding on it. */
export async function inspectFile(
  files: DeliveryFiles,
  path: string,
  job: Job,
  options: OpenOptions = {},
): Promise<FileSummary> {
  const step = (name: keyof typeof STEPS): Job => stepOf(job, STEPS[name], Object.keys(STEPS).length);
  const nothing = { findings: [], spacecraft: [], stations: [], bands: [], lanes: [] };
  const summary: FileSummary = { path, size: sizeIn(files, path), format: 'unknown', ...nothing };
  const learn = (more: Partial<FileSummary>): FileSummary => Object.assign(summary, more);
  const folder = folderIn(files, path);
  let stored: Awaited<ReturnType<DeliveryFiles['open']>> | undefined;
  try {
    stored = await files.open(path);
    learn({ size: stored.size, md5: await md5Of(stored, step('md5')) });
    // A thumbnail shows the file alone: a plot that summed its neighbours would read the whole folder for each.
    let isAlone = false;
    const beside: Folder = {
      names: () => (isAlone ? Promise.resolve([]) : folder.names()),
      open: (name) => folder.open(name),
    };
    const file = await openFile(stored, { ...options, prefersLabel: true }, beside, step('open'));
    learn({ format: file.format.id });
    await file.reading.index(step('index'));
    learn({ lanes: (await file.reading.coverage?.(step('coverage'))) ?? [] });
    learn(await contentOf(file, (name) => pathIn(files, path, name), step('places')));
    isAlone = true;
    return learn({ thumbnail: await thumbnailOf(file, step('thumbnail')) });
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    const failure = findingOf(KINDS.unreadable, `The file could not be read to its end. ${messageOf(error)}`);
    return learn({ findings: [failure, ...summary.findings] });
  } finally {
    await Promise.allSettled([folder.close(), stored?.close?.()]);
  }
}
