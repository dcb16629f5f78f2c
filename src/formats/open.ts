import { type Folder, folderOf } from '../core/bytes/folder.ts';
import { bufferSource, type ByteSource } from '../core/bytes/source.ts';
import { type FindingKind, FindingLog } from '../core/findings.ts';
import {
  type Decoder,
  type Fact,
  type Format,
  type Probe,
  PROBE_BYTES,
  type ReadContext,
  type Reading,
} from '../core/format.ts';
import { type Job, unwatchedJob, UserError } from '../core/job.ts';
import { FORMATS } from './registry.ts';
import { type Diagnosis, impostorIn } from './shared/asArchived/impostors.ts';
import { disguiseOf, type Recognise, swappedForms, textModeIn, type Trial } from './shared/asArchived/transfer.ts';
import { attachedDataStart, excuseWrapping, type Wrapping } from './shared/asArchived/wrapping.ts';
import { describeName, type NameDescription, undecodedKind } from './shared/fileNames/describe.ts';
import { withoutGzip } from './shared/gzip.ts';
import { unknown } from './unknown/format.ts';

const CONFIDENCES = ['possible', 'likely', 'certain'];
/** The formats that take what no other claims. */
const FALLBACKS = ['text', 'unknown'];
const BINARY_FORMATS = FORMATS.filter(({ id, isText }) => !isText && !FALLBACKS.includes(id));

const EMPTY_FILE: FindingKind = { code: 'empty_file', severity: 'error', title: 'The file is empty' };

export interface OpenOptions {
  /** "FORMAT" or "FORMAT:VARIANT", to overrule detection. */
  readonly as?: string;
  readonly parameters?: ReadContext['parameters'];
  /** Reads a file with an attached PDS3 label as that label, even where a format knows its records. */
  readonly prefersLabel?: boolean;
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
  /** With only the parameters that this file's variant takes. */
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
  // A TNF's own header is much like a label.
  const isSettled = asText.refusals.length === 0 && !(probe.head.includes(0) && isGuess(asText.format, probe));
  const choice = isSettled ? asText : bestOf(FORMATS, probe);
  return isSwapped(choice.format, probe) ? bestOf([unknown], probe) : choice;
}

/** Swapped words of small numbers look like sound ones a byte or three away, so a format may think them likely. */
function isSwapped(format: Format, probe: Probe): boolean {
  if (!BINARY_FORMATS.includes(format) || !isGuess(format, probe)) return false;
  return swappedForms(probe.head).some((head) => !isGuess(format, { ...probe, head }));
}

function isGuess(format: Format, probe: Probe): boolean {
  const detection = format.detect(probe);
  return 'refusal' in detection || detection.confidence !== 'certain';
}

function binaryFormatOf(probe: Probe): Choice | null {
  const choice = bestOf(BINARY_FORMATS, probe);
  return choice.refusals.length === 0 ? choice : null;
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

/** The choice for a file, and the head that its decoder goes by: that of the records, where a label is attached. */
async function choose(
  source: ByteSource,
  probe: Probe,
  { as, prefersLabel }: OpenOptions,
): Promise<Choice & { head: Uint8Array; labelBytes: number }> {
  const own = as ? overrule(probe, as) : detect(probe);
  const seeksRecords = as ? BINARY_FORMATS.includes(own.format) : !prefersLabel;
  const isLabel = seeksRecords && (as ? detect(probe) : own).format.id === 'pds3-label';
  const start = isLabel ? await attachedDataStart(source) : null;
  if (start !== null) {
    const inner = { name: probe.name, size: probe.size - start, head: await source.read(start, PROBE_BYTES) };
    const choice = as ? overrule(inner, as) : binaryFormatOf(inner);
    if (choice) return { ...choice, head: inner.head, labelBytes: start };
  }
  return { ...own, head: probe.head, labelBytes: 0 };
}

/** Why no format claims a file, where that can be told. */
function diagnose(probe: Probe, { isText }: Format): Diagnosis | null {
  const recognise: Recognise = (head) => {
    const format = binaryFormatOf({ ...probe, head })?.format;
    return format ? { format, isGuess: isGuess(format, { ...probe, head }) } : null;
  };
  return impostorIn(probe) ?? (isText ? null : disguiseOf(probe.head, recognise));
}

/** Ends the pass over binary records with a search for the cause of their faults. */
function extendIndex(reading: Reading, context: ReadContext, decoder: Decoder, wrapping: Wrapping): void {
  const ownIndex = reading.index.bind(reading);
  reading.index = async (job) => {
    await ownIndex(job);
    for (const region of [reading.regions.at(0), reading.regions.at(-1)]) {
      if (region) Object.assign(region, wrapping.named(region));
    }
    const trial: Trial = async (bytes) => {
      const [source, findings] = [bufferSource(context.source.name, bytes), new FindingLog()];
      const other = await decoder.read({
        ...context,
        source,
        head: bytes.subarray(0, PROBE_BYTES),
        headOffset: 0,
        findings,
      });
      await other.index({ checkpoint: () => job.checkpoint(1) });
      return findings.list();
    };
    const cause = await textModeIn(context.source, context.findings.list(), trial);
    if (cause) context.findings.add(cause.kind, null, () => cause.message);
  };
}

/** Adds to a reading's summary what its format cannot know. */
function extendSummary(reading: Reading, description: string | null, fact: Fact | undefined): void {
  const ownSummary = reading.summary.bind(reading);
  reading.summary = () => {
    const own = ownSummary();
    return { ...own, description: description ?? own.description, facts: fact ? [...own.facts, fact] : own.facts };
  };
}

function forVariant(format: Format, variant: string | undefined): Format {
  const parameters = format.parameters?.filter((parameter) => (parameter.variant ?? variant) === variant);
  return parameters?.length === format.parameters?.length ? format : { ...format, parameters };
}

/** `job` follows the inflation of a gzipped file. */
export async function openFile(
  stored: ByteSource,
  options: OpenOptions = {},
  folder: Folder = folderOf([]),
  job: Job = unwatchedJob,
): Promise<OpenFile> {
  const { source, fact, findings } = await withoutGzip(stored, job);
  const probe = { name: source.name, size: source.size, head: await source.read(0, PROBE_BYTES) };
  const { format, variant, refusals, head, labelBytes } = await choose(source, probe, options);
  // A gzip stream that gave nothing has already said why.
  if (source.size === 0 && findings.list().length === 0) {
    findings.add(EMPTY_FILE, null, () => 'The file is empty: it has 0 bytes. Its download or copy may have failed.');
  }
  const decoder = await format.load();
  const wrapping = BINARY_FORMATS.includes(format) ? await excuseWrapping(source, format, labelBytes, findings) : null;
  const diagnosis = FALLBACKS.includes(format.id) ? diagnose(probe, format) : null;
  if (diagnosis) {
    findings.add(diagnosis.kind, 0, () => diagnosis.message);
    // That no format fits is the same cause.
    findings.excuse(() => true);
  }
  const context = {
    source,
    head,
    headOffset: labelBytes,
    variant,
    parameters: options.parameters ?? {},
    folder,
    findings,
  };
  const reading = await decoder.read(context);
  if (wrapping) extendIndex(reading, context, decoder, wrapping);
  const kind = source.size > 0 && FALLBACKS.includes(format.id) ? undecodedKind(source.name) : null;
  const shown = format.isText ? 'line by line' : 'as bytes';
  const byName = kind && `${kind}, by its name. Radioscope does not decode it, and shows it ${shown}.`;
  extendSummary(reading, diagnosis?.message ?? byName, fact);
  const name = describeName(source.name) ?? undefined;
  return {
    source,
    name,
    format: forVariant(format, reading.variant),
    reading,
    findings,
    refusals: source.size === 0 || kind || diagnosis ? [] : refusals,
  };
}
