/** Which format a file has, or why none fits. */
import { type Diagnosis, impostorIn, packingOf } from '../containers/transfer/impostors.ts';
import { disguiseOf, type Recognise, swappedForms } from '../containers/transfer/transfer.ts';
import { attachedDataStart } from '../containers/transfer/wrapping.ts';
import { isZip } from '../containers/zip/signature.ts';
import type { ByteSource } from '../core/bytes/source.ts';
import { type Format, type Probe, PROBE_BYTES } from '../core/format.ts';
import { UserError } from '../core/job.ts';
import { sigmf } from './open-loop/sigmf/format.ts';
import { unknown } from './plain/unknown/format.ts';
import { FORMATS } from './registry.ts';

const CONFIDENCES = ['possible', 'likely', 'certain'];
/** The formats that take what no other claims. */
export const FALLBACKS = ['table', 'text', 'unknown'];
export const BINARY_FORMATS = FORMATS.filter(({ id, isText }) => !isText && !FALLBACKS.includes(id));

export interface ChoiceOptions {
  /** "FORMAT" or "FORMAT:VARIANT", to overrule detection. */
  readonly as?: string;
  /** Reads a file with an attached PDS3 label as that label, even where a format knows its records. */
  readonly prefersLabel?: boolean;
}

export interface Refusal {
  readonly format: string;
  readonly reason: string;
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

/** With two zeros in a row among its first bytes, which not even UTF-16 has. */
function startsAsBinary(head: Uint8Array): boolean {
  return head.subarray(0, 32).some((byte, at) => byte === 0 && head[at + 1] === 0);
}

/** Binary formats search the whole head for a record, which a file that a text format claims can be spared. */
function detect(probe: Probe): Choice {
  // Its samples can look like anything, and its archive is a tar.
  if (!isGuess(sigmf, probe)) return bestOf([sigmf], probe);
  if (isZip(probe.head) || packingOf(probe.head)) return bestOf([unknown], probe);
  // A sure signature in bytes that start as no text does spares the search of every text format.
  const asRecords = startsAsBinary(probe.head) ? binaryFormatOf(probe) : null;
  if (asRecords && !isGuess(asRecords.format, probe)) return asRecords;
  const asText = bestOf(
    FORMATS.filter(({ isText }) => isText),
    probe,
  );
  // A TNF's own header is much like a label.
  const isSettled = asText.refusals.length === 0 && !(probe.head.includes(0) && isGuess(asText.format, probe));
  // Rows of numbers in plain text are no binary records either.
  const isTable = asText.format.id === 'table' && !probe.head.includes(0);
  const choice = isSettled || isTable ? asText : bestOf(FORMATS, probe);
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
export async function choose(
  source: ByteSource,
  probe: Probe,
  { as, prefersLabel }: ChoiceOptions,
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
export function diagnose(probe: Probe, { isText }: Format): Diagnosis | null {
  const recognise: Recognise = (head) => {
    const format = binaryFormatOf({ ...probe, head })?.format;
    return format ? { format, isGuess: isGuess(format, { ...probe, head }) } : null;
  };
  return impostorIn(probe) ?? (isText ? null : disguiseOf(probe.head, recognise));
}
