/** From a span of a recording's samples to its pictures. */
import { EVERYWHERE } from '../../analysis/decimate.ts';
import type { CarrierTrack } from '../../analysis/signal/carrier/track.ts';
import { withoutDrift } from '../../analysis/signal/carrier/withoutDrift.ts';
import { runSurvey, type SurveyOptions } from '../../analysis/signal/runSurvey.ts';
import type { Survey, SurveyRequest } from '../../analysis/signal/survey.ts';
import type { Job } from '../../core/job.ts';
import type { Span } from '../../core/plot/plot.ts';
import type { SampleStream } from '../../core/samples.ts';
import { piecesIn } from '../../core/table/evenTimes.ts';
import type { StreamTrack } from '../../tracking/carrier/rows.ts';
import { type PicturedStream, type SampleCurve, signalPictures, type SignalPictures } from './signalPictures.ts';

export type SignalLook = Omit<SurveyRequest, 'columns' | 'rows' | 'keepsMean'>;

interface Subject extends PicturedStream {
  /** Where the stream is only pieces of a file, their number. */
  readonly sketch?: number;
  /** The track whose carrier is moved to 0 Hz. */
  readonly steadiedBy?: CarrierTrack;
}

interface Options extends Pick<SurveyOptions, 'pool'> {
  /** Called often during a long survey. The function that it is given makes a snapshot. */
  readonly offer?: (soFar: () => SignalPictures) => void;
}

const CELLS = { width: 800, height: 400 };
/** Up to this many, the waveform is the samples themselves. */
const MAX_SHOWN_SAMPLES = 20_000;

async function fewSamples(job: Job, stream: SampleStream, span: Span | null): Promise<SampleCurve[] | null> {
  const pieces = piecesIn(stream, span ?? EVERYWHERE);
  if (pieces.reduce((sum, { from, to }) => sum + to - from, 0) > MAX_SHOWN_SAMPLES) return null;
  const curves: SampleCurve[] = stream.complex ? [[], []] : [[]];
  for (const { from, to, start } of pieces) {
    for await (const { first, values } of stream.blocks(from, to, job)) {
      values.forEach((y, i) => {
        const row = first + Math.floor(i / curves.length);
        curves[i % curves.length].push({ x: start + (row - from) / stream.rate, y, row, joined: row > from });
      });
    }
  }
  return curves;
}

/** What a real stream always holds on each side of its carrier. Beyond that lies its mirror image. */
function bandAbout({ stream, track: { frequency } }: StreamTrack): Span | null {
  if (stream.complex) return null;
  const least = frequency.reduce((a, b) => Math.min(a, b), Infinity);
  const greatest = frequency.reduce((a, b) => Math.max(a, b), 0);
  return [-least, stream.rate / 2 - greatest];
}

export async function surveyedPictures(
  { file, stream: recorded, size, sketch, steadiedBy: track }: Subject,
  look: SignalLook,
  { pool, offer }: Options,
  job: Job,
): Promise<SignalPictures> {
  const stream = track ? withoutDrift(recorded, track) : recorded;
  const samples = await fewSamples(job, stream, look.span);
  const first = piecesIn(stream, look.span ?? EVERYWHERE).at(0);
  const skyFrequency = first && (await stream.skyFrequency?.(first.from));
  const pictures = (found: Survey): SignalPictures =>
    signalPictures({ file, stream, size, sketch: !!sketch, samples, skyFrequency, isSteadied: !!track }, found);
  const steadied = track && { keepsMean: true, band: look.band ?? bandAbout({ stream: recorded, track }) };
  const { width, height } = size ?? CELLS;
  const request = { ...look, ...steadied, columns: sketch ?? width, rows: height };
  return pictures(
    await runSurvey(stream, request, { pool, onPartial: (soFar) => offer?.(() => pictures(soFar())) }, job),
  );
}
