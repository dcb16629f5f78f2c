/** A carrier's track as the plots of the Signal view. */
import { EVERYWHERE } from '../../analysis/decimate.ts';
import { BREAK, emptyPoints, type Points, pushPoint } from '../../analysis/series.ts';
import type { Span } from '../../analysis/seriesSet.ts';
import type { CarrierTrack } from '../../analysis/signal/carrier/track.ts';
import type { Axis } from '../../core/plot/plot.ts';
import type { TRACK_TITLES } from '../../core/plot/signalLook.ts';
import type { RowRange } from '../../core/table/table.ts';
import type { StreamTrack } from '../../tracking/carrier/rows.ts';
import type { Picture } from '../picture.ts';
import { freeSpaceLevel } from './freeSpace.ts';
import { type PicturedStream, type StreamCurve, streamPicture } from './signalPictures.ts';
import type { Sky } from './sky.ts';

export type TrackPlot = keyof typeof TRACK_TITLES;

export interface TrackLook extends Omit<PicturedStream, 'stream'> {
  readonly span: Span | null;
  readonly freeSpace: Span | null;
}

export interface PicturedTrack {
  readonly interval: number;
  /** How many intervals have a carrier: in all, and within the span. */
  readonly length: number;
  readonly shown: number;
  readonly lostCount: number;
  readonly lostSeconds: number;
  /** Within the span, with those joined that a picture could not tell apart. */
  readonly lost: readonly Span[];
  /** Frequency within the band, against time. */
  readonly line: Points;
  readonly hasSky: boolean;
  readonly remarks: readonly string[];
  readonly hasFreeSpace: boolean;
  readonly plots: Readonly<Record<TrackPlot, Picture>>;
}

/** In intervals. A longer step from one point to the next is a gap. */
const LONGEST_STEP = 1.5;
const LOST_MARKS = 1000;

/** Those whose middles lie in the span. */
export function intervalsIn({ time, length }: CarrierTrack, [start, stop]: Span): RowRange {
  let [from, to] = [0, length];
  while (from < to && time[from] < start) from++;
  while (to > from && time[to - 1] > stop) to--;
  return { from, to };
}

/** Each point leads to the first sample of its interval. */
function pointsOf({ time, first, interval }: CarrierTrack, from: number, to: number, y: (i: number) => number): Points {
  const points = emptyPoints(to - from);
  for (let i = from, last = -Infinity; i < to; i++) {
    const value = y(i);
    if (!Number.isFinite(value)) continue;
    pushPoint(points, time[i], value, first[i], time[i] - last < LONGEST_STEP * interval ? 0 : BREAK);
    last = time[i];
  }
  return points;
}

function lostWithin({ lost }: CarrierTrack, [start, stop]: Span): Span[] {
  const joined: Span[] = [];
  for (const [from, to] of lost) {
    if (to < start || from > stop) continue;
    const last = joined.at(-1);
    if (last && from - last[1] < (stop - start) / LOST_MARKS) joined[joined.length - 1] = [last[0], to];
    else joined.push([from, to]);
  }
  return joined;
}

export function picturedTrack(
  { stream, track, sky, remarks }: StreamTrack & Sky,
  { file, size, span, freeSpace }: TrackLook,
): PicturedTrack {
  const level = freeSpace ? freeSpaceLevel(track, freeSpace) : undefined;
  const shown = intervalsIn(track, span ?? EVERYWHERE);
  const curve = (y: (i: number) => number, origin = 0): StreamCurve => ({
    label: stream.title,
    origin,
    points: pointsOf(track, Math.max(0, shown.from - 1), Math.min(track.length, shown.to + 1), y),
  });
  const plot = (yAxis: Axis, ...curves: StreamCurve[]): Picture =>
    streamPicture({ file, stream, size }, stream.timeAxis, yAxis, span, curves);

  const power = (i: number): number => track.power[i] - (level?.power ?? 0);
  const free = intervalsIn(track, freeSpace ?? EVERYWHERE);
  const inBand = plot(
    { label: 'Frequency', unit: 'Hz' },
    curve((i) => track.frequency[i]),
  );
  const origin = sky?.whole.find(Number.isFinite) ?? 0;
  return {
    interval: track.interval,
    length: track.length,
    shown: shown.to - shown.from,
    lostCount: track.lost.length,
    lostSeconds: track.lost.reduce((sum, [from, to]) => sum + to - from, 0),
    lost: span ? lostWithin(track, span) : track.lost,
    line: inBand.curves[0].points,
    hasSky: !!sky,
    remarks,
    hasFreeSpace: !!level,
    plots: {
      carrier_power: level
        ? plot({ label: 'Relative power', unit: 'dB' }, curve(power), {
            label: 'Free space',
            points: pointsOf(track, free.from, free.to, power),
          })
        : plot({ label: 'Carrier power', unit: 'dB' }, curve(power)),
      carrier_frequency: sky
        ? plot(
            { label: 'Sky frequency', unit: 'Hz' },
            curve((i) => sky.whole[i] - origin + sky.fraction[i], origin),
          )
        : inBand,
      phase: plot(
        { label: 'Phase', unit: 'cycles' },
        curve((i) => track.phase[i]),
      ),
      cn0: plot(
        { label: 'C/N0', unit: 'dB-Hz' },
        curve((i) => track.cn0[i]),
      ),
    },
  };
}
