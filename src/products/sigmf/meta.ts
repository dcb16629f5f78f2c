/** The metadata file. */
import type { Job } from '../../core/job.ts';
import type { SampleStream } from '../../core/samples.ts';
import type { RowRange } from '../../core/table/table.ts';
import { Instant } from '../../core/time/instant.ts';
import { Decimal } from '../../core/values/decimal.ts';
import { datatypeOf } from './data.ts';

const VERSION = '1.2.5';
const MAX_FREQUENCY = 1e12;
const CAPTURES_A_PIECE = 256;

type Capture = Readonly<Record<string, string | number | undefined>>;

/** The parts of the span that have no gap. */
export function runsWithin({ runs }: SampleStream, span: RowRange): RowRange[] {
  return runs
    .map(({ first, count }) => ({ from: Math.max(first, span.from), to: Math.min(first + count, span.to) }))
    .filter(({ from, to }) => from < to);
}

async function frequencyAt(stream: SampleStream, sample: number): Promise<number | undefined> {
  const frequency = (await stream.skyFrequency?.(sample)) ?? NaN;
  return Math.abs(frequency) <= MAX_FREQUENCY ? frequency : undefined;
}

/** One at each gap, and one each second while the receiver's tuning moves. */
async function* capturesOf(stream: SampleStream, span: RowRange, job: Job): AsyncGenerator<Capture> {
  const rate = Decimal.of(stream.rate);
  const origin = stream.exactTime(0);
  const step = stream.skyFrequency ? Math.max(1, Math.round(stream.rate)) : Infinity;
  let nextIndex = 0;
  for (const run of runsWithin(stream, span)) {
    const elapsed = stream.exactTime(run.from).minus(origin).times(rate).rounded(0).toNumber();
    // Where a damaged file's time steps back, the index still must not.
    const index = Math.max(nextIndex, elapsed);
    nextIndex = index + run.to - run.from;
    let last: number | undefined;
    for (let sample = run.from; sample < run.to; sample += step) {
      await job.checkpoint((sample - span.from) / (span.to - span.from));
      const frequency = await frequencyAt(stream, sample);
      if (sample > run.from && frequency === last) continue;
      last = frequency;
      yield {
        'core:sample_start': sample - span.from,
        'core:global_index': index + sample - run.from,
        'core:datetime':
          stream.timeAxis.scale === 'time' ? Instant.ofExactStamp(stream.exactTime(sample)).toString() : undefined,
        'core:frequency': frequency,
      };
    }
  }
}

export async function* metaPieces(
  stream: SampleStream,
  span: RowRange,
  description: string,
  job: Job,
): AsyncGenerator<string> {
  const global = {
    'core:datatype': datatypeOf(stream),
    'core:version': VERSION,
    'core:sample_rate': stream.rate,
    'core:description': description,
    'core:recorder': 'Radioscope',
  };
  let text = `{\n  "global": ${JSON.stringify(global, null, 2).replaceAll('\n', '\n  ')},\n  "captures": [`;
  let count = 0;
  for await (const capture of capturesOf(stream, span, job)) {
    text += `${count > 0 ? ',' : ''}\n    ${JSON.stringify(capture)}`;
    if (++count % CAPTURES_A_PIECE === 0) {
      yield text;
      text = '';
    }
  }
  yield `${text}\n  ],\n  "annotations": []\n}\n`;
}
