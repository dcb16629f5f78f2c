import { type Folder, folderOf } from '../core/bytes/folder.ts';
import type { ByteSource } from '../core/bytes/source.ts';
import type { FindingKind, FindingLog } from '../core/findings.ts';
import { type Fact, type Format, type Probe, PROBE_BYTES, type ReadContext, type Reading } from '../core/format.ts';
import { type Job, unwatchedJob, UserError } from '../core/job.ts';
import { FORMATS } from './registry.ts';
import { describeName, type NameDescription, undecodedKind } from './shared/fileNames/describe.ts';
import { withoutGzip } from './shared/gzip.ts';

const CONFIDENCES = ['possible', 'likely', 'certain'];
/** The formats that take what no other claims. */
const FALLBACKS = ['text', 'unknown'];

const EMPTY_FILE: FindingKind = { code: 'empty_file', severity: 'error', title: 'The file is empty' };

export interface OpenOptions {
  /** "FORMAT" or "FORMAT:VARIANT", to overrule detection. */
  readonly as?: string;
  readonly parameters?: ReadContext['parameters'];
}

export interface Refusal {
  readonly format: string;
  readonly reason: string;
}

/** A file with its format. Its tables fill when `reading.index` runs. */
export interface OpenFile {
  /** Inflated, where the file is gzipped. */
  readonly source: ByteSource;
  /** Its name in words, where that follows a convention. */
  readonly name?: NameDescription;
  readonly format: Format;
  readonly reading: Reading;
  readonly findings: FindingLog;
  /** Why each other format passed, where none with more than a guess claimed the file. */
  readonly refusals: readonly Refusal[];
}

interface Choice {
  readonly format: Format;
  readonly variant?: string;
  readonly refusals: readonly Refusal[];
}

function bestOf(formats: readonly Format[], probe: Probe): Choice {
  const refusals: Refusal[] = [];
  let best = { format: FORMATS[0], variant: undefined as string | undefined, score: -1 };
  for (const format of formats) {
    const detection = format.detect(probe);
    if ('refusal' in detection) {
      refusals.push({ format: format.title, reason: detection.refusal });
      continue;
    }
    const score = CONFIDENCES.indexOf(detection.confidence) + (format.names?.test(probe.name) ? 0.5 : 0);
    if (score > best.score) best = { format, variant: detection.variant, score };
  }
  return { format: best.format, variant: best.variant, refusals: best.score < 1 ? refusals : [] };
}

/** Binary formats search the whole head for a record, which a file that a text format claims can be spared. */
function detect(probe: Probe): Choice {
  const asText = bestOf(
    FORMATS.filter(({ isText }) => isText),
    probe,
  );
  return asText.refusals.length === 0 ? asText : bestOf(FORMATS, probe);
}

function overrule(probe: Probe, choice: string): Choice {
  const [id, ...rest] = choice.split(':');
  const format = FORMATS.find((candidate) => candidate.id === id.toLowerCase());
  if (!format)
    throw new UserError(`There is no format "${id}". Formats: ${FORMATS.map((known) => known.id).join(', ')}.`);
  if (rest.length === 0) {
    const detection = format.detect(probe);
    return { format, variant: 'variant' in detection ? detection.variant : undefined, refusals: [] };
  }
  const variant = rest.join(':');
  const variants = format.variants.map((known) => known.id);
  if (variants.includes(variant)) return { format, variant, refusals: [] };
  throw new UserError(`Format ${format.id} has no variant "${variant}". Variants: ${variants.join(', ') || 'none'}.`);
}

/** Adds to a reading's summary what its format cannot know. */
function extendSummary(reading: Reading, description: string | null, fact: Fact | undefined): void {
  const ownSummary = reading.summary.bind(reading);
  reading.summary = () => {
    const own = ownSummary();
    return { ...own, description: description ?? own.description, facts: fact ? [...own.facts, fact] : own.facts };
  };
}

/** `job` follows the inflation of a gzipped file. */
export async function openFile(
  stored: ByteSource,
  options: OpenOptions = {},
  folder: Folder = folderOf([]),
  job: Job = unwatchedJob,
): Promise<OpenFile> {
  const { source, fact, findings } = await withoutGzip(stored, job);
  const head = await source.read(0, PROBE_BYTES);
  const probe = { name: source.name, size: source.size, head };
  const { format, variant, refusals } = options.as ? overrule(probe, options.as) : detect(probe);
  // A gzip stream that gave nothing has already said why.
  if (source.size === 0 && findings.list().length === 0) {
    findings.add(EMPTY_FILE, null, () => 'The file is empty: it has 0 bytes. Its download or copy may have failed.');
  }
  const decoder = await format.load();
  const reading = await decoder.read({ source, head, variant, parameters: options.parameters ?? {}, folder, findings });
  const kind = source.size > 0 && FALLBACKS.includes(format.id) ? undecodedKind(source.name) : null;
  const shown = format.isText ? 'line by line' : 'as bytes';
  extendSummary(reading, kind && `${kind}, by its name. Radioscope does not decode it, and shows it ${shown}.`, fact);
  const name = describeName(source.name) ?? undefined;
  return { source, name, format, reading, findings, refusals: source.size === 0 || kind ? [] : refusals };
}
