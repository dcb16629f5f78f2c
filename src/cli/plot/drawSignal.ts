import { type CarrierTrack, trackCarrier } from '../../analysis/signal/carrier/track.ts';
import { heldAt, type Job, stepOf, UserError } from '../../core/job.ts';
import type { Size } from '../../core/plot/marks.ts';
import type { Span } from '../../core/plot/plot.ts';
import { trackIntervals, USUAL_SPECTRA } from '../../core/plot/signalLook.ts';
import type { SampleStream } from '../../core/samples.ts';
import { piecesIn } from '../../core/table/evenTimes.ts';
import { spectralPool } from '../../node/spectral/pool.ts';
import { skyOf } from '../../pictures/signal/sky.ts';
import { surveyedPictures } from '../../pictures/signal/surveyedPictures.ts';
import { picturedTrack } from '../../pictures/signal/trackPictures.ts';
import { curvesSvg } from '../../pictures/svg/curvesSvg.ts';
import type { Sheet } from '../../pictures/svg/sheet.ts';
import { surveySvg } from '../../pictures/svg/signalSvg.ts';
import type { Member } from '../../tracking/observations.ts';
import { chosenSpan } from './chosenSpan.ts';
import type { Drawn } from './draw.ts';
import type { Drawing } from './entry.ts';
import type { PlotOptions } from './options.ts';

/** What the title, the axes and the notes take at most. With no more cells than pixels, no thin line is lost. */
const SURROUND: Size = { width: 210, height: 150 };

function streamOf({ reading, source }: Member, id?: string): SampleStream {
  const streams = reading.streams?.() ?? [];
  const stream = streams.find((own) => own.id === (id ?? own.id));
  if (stream) return stream;
  throw new UserError(
    `${source.name} has no stream "${id ?? ''}". It has: ${streams.map((own) => own.id).join(', ')}.`,
  );
}

function spanOf(stream: SampleStream, options: PlotOptions): Span | null {
  const { runs, rate, timeAxis } = stream;
  const first = runs.reduce((least, { start }) => Math.min(least, start), Infinity);
  const last = runs.reduce((greatest, { start, count }) => Math.max(greatest, start + count / rate), -Infinity);
  const span = chosenSpan(options, timeAxis, [first, last]);
  if (span && piecesIn(stream, span).length === 0) throw new UserError('No sample lies between --from and --to.');
  return span;
}

export async function drawSignal(
  plain: Sheet,
  file: Member,
  drawing: Extract<Drawing, { plot: string }>,
  options: PlotOptions,
  job: Job,
): Promise<Drawn> {
  const stream = streamOf(file, options.stream);
  const [sheet, span] = [{ ...plain, subject: `${plain.subject} · ${stream.title}` }, spanOf(stream, options)];
  const size = { width: options.width - SURROUND.width, height: options.height - SURROUND.height };
  const seconds = stream.runs.reduce((sum, { count }) => sum + count, 0) / stream.rate;
  const interval = options.countTime ?? trackIntervals(stream.rate, seconds).usual;
  const tracking = { span, interval };
  const look = { file: 0, size, span, freeSpace: null };
  const notesOn = ({ length }: CarrierTrack): string[] =>
    length === 0 ? [`No carrier stands out of the noise in intervals of ${interval} s.`] : [];
  if (drawing.kind === 'track') {
    const tracked = { stream, track: await trackCarrier(stream, tracking, job) };
    const { plots } = picturedTrack({ ...tracked, ...(await skyOf(file, tracked, heldAt(job, 1))) }, look);
    const notes = notesOn(tracked.track);
    return { svg: curvesSvg(sheet, () => plots[drawing.plot], [`Intervals of ${interval} s`, ...notes]), notes };
  }
  const track = options.track && (await trackCarrier(stream, tracking, stepOf(job, 0, 2)));
  const {
    band = null,
    fft: fftLength = USUAL_SPECTRA.fftLength,
    window = USUAL_SPECTRA.window,
    average: averaging = null,
  } = options;
  const steadiedBy = options.track === 'steady' && track?.length ? track : undefined;
  const found = await surveyedPictures(
    { file: 0, stream, size, steadiedBy },
    { span, band, fftLength, window, averaging },
    { pool: spectralPool() },
    track ? stepOf(job, 1, 2) : job,
  );
  const line = track && options.track === 'draw' ? picturedTrack({ stream, track, remarks: [] }, look).line : undefined;
  return {
    svg: surveySvg(sheet, found, drawing.plot, { levels: options.levels, track: line }),
    notes: track ? notesOn(track) : [],
  };
}
