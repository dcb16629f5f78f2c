import { withoutGzip } from '../containers/gzip/gunzip.ts';
import { textModeIn, type Trial } from '../containers/transfer/transfer.ts';
import { excuseWrapping, type Wrapping } from '../containers/transfer/wrapping.ts';
import { type Folder, folderOf } from '../core/bytes/folder.ts';
import { bufferSource, type ByteSource } from '../core/bytes/source.ts';
import { type FindingKind, FindingLog } from '../core/findings.ts';
import { type Decoder, type Fact, type Format, PROBE_BYTES, type ReadContext, type Reading } from '../core/format.ts';
import { type Job, unwatchedJob } from '../core/job.ts';
import { BINARY_FORMATS, type ChoiceOptions, choose, diagnose, FALLBACKS, type Refusal } from './detection.ts';
import { describeName, type NameDescription, undecodedKind } from './esa/names/describe.ts';

const EMPTY_FILE: FindingKind = { code: 'empty_file', severity: 'error', title: 'The file is empty' };

export type { Refusal };

export interface OpenOptions extends ChoiceOptions {
  readonly parameters?: ReadContext['parameters'];
  readonly dataName?: ReadContext['dataName'];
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
  /** Set where it is read through the label beside it. */
  readonly label?: ByteSource;
  readonly findings: FindingLog;
  /** Why each other format passed, where none with more than a guess claimed the file. */
  readonly refusals: readonly Refusal[];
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
    dataName: options.dataName,
    findings,
  };
  const reading = await decoder.read(context);
  if (wrapping) extendIndex(reading, context, decoder, wrapping);
  const kind = source.size > 0 && FALLBACKS.includes(format.id) ? undecodedKind(source.name) : null;
  const shown = format.id === 'table' ? 'as a plain table' : format.isText ? 'line by line' : 'as bytes';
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
