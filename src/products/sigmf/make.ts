import { UserError } from '../../core/job.ts';
import type { SampleStream } from '../../core/samples.ts';
import type { RowRange } from '../../core/table/table.ts';
import { counted, grouped } from '../../core/wording.ts';
import type { OpenFile } from '../../formats/open.ts';
import type { ProductFile, Products, Settings } from '../product.ts';
import { dataPieces, datatypeOf } from './data.ts';
import { metaPieces, runsWithin } from './meta.ts';

function sampleNumber(text: string | undefined, what: string, fallback: number): number {
  if (!text?.trim()) return fallback;
  if (/^\d{1,15}$/.test(text.trim())) return Number(text);
  throw new UserError(`The ${what} must be a whole number from 0, such as 16000, not "${text}".`);
}

function spanOf(settings: Settings): RowRange {
  const from = sampleNumber(settings.from, 'first sample', 0);
  const to = sampleNumber(settings.to, 'end sample', Infinity);
  if (from >= to) throw new UserError(`The end sample (${to}) must be greater than the first sample (${from}).`);
  return { from, to };
}

function streamsOf({ source, format, reading }: OpenFile, id: string): SampleStream[] {
  const streams = (reading.streams?.() ?? []).filter(({ runs }) => runs.length > 0);
  if (streams.length === 0) {
    throw new UserError(
      `${source.name} holds no samples: it was read as ${format.title}. SigMF needs an open-loop recording.`,
    );
  }
  const chosen = streams.filter((stream) => id === 'all' || stream.id === id);
  if (chosen.length > 0) return chosen;
  throw new UserError(`${source.name} has no stream "${id}". It has: ${streams.map((known) => known.id).join(', ')}.`);
}

const lengthOf = ({ runs }: SampleStream): number => runs.reduce((total, { count }) => total + count, 0);

function recordingOf(name: string, file: OpenFile, stream: SampleStream, span: RowRange): Products {
  const origin = `${stream.title}: samples ${span.from} to ${span.to - 1} of ${file.source.name}, ${file.format.title}.`;
  const gaps = runsWithin(stream, span).length - 1;
  const notes = [
    `${name} has ${counted(span.to - span.from, 'sample')} as ${datatypeOf(stream)}, at ${stream.rate} a second.`,
  ];
  if (gaps > 0) notes.push(`${name} has ${counted(gaps, 'break')} in time; a new capture starts at each.`);
  if (stream.timeAxis.scale !== 'time')
    notes.push(`${name} has no start time, as the date of the recording is not known.`);
  if (!stream.skyFrequency) notes.push(`${name} has no frequency, as the recording does not state its tuning.`);
  const files: ProductFile[] = [
    { name: `${name}.sigmf-meta`, isText: true, pieces: (job) => metaPieces(stream, span, origin, job) },
    { name: `${name}.sigmf-data`, isText: false, pieces: (job) => dataPieces(stream, span, job) },
  ];
  return { files, notes };
}

export function makeSigmf(inputs: readonly OpenFile[], settings: Settings): Products {
  if (inputs.length === 0) throw new UserError('SigMF needs an open-loop recording.');
  const { from, to } = spanOf(settings);
  const names = new Set<string>();
  const parts = inputs.flatMap((file) => {
    const streams = streamsOf(file, settings.stream?.trim() || 'all');
    const longest = Math.max(...streams.map(lengthOf));
    if (from >= longest) {
      throw new UserError(
        `${file.source.name} has ${counted(longest, 'sample')}, so there is no sample ${grouped(from)}.`,
      );
    }
    return streams.map((stream): Products => {
      // The ending stays, as it may be all that tells two channels' files apart.
      const stem = `${file.source.name.replace(/[^\w-]/g, '_')}_${stream.id}`;
      if (from >= lengthOf(stream))
        return { files: [], notes: [`${stem} is left out: it ends before sample ${grouped(from)}.`] };
      let name = stem;
      for (let copy = 2; names.has(name.toLowerCase()); copy++) name = `${stem}-${copy}`;
      names.add(name.toLowerCase());
      return recordingOf(name, file, stream, { from, to: Math.min(to, lengthOf(stream)) });
    });
  });
  return { files: parts.flatMap(({ files }) => files), notes: parts.flatMap(({ notes }) => notes) };
}
