import { type ReactNode, useState } from 'react';
import { Figure, numberText, Prose, SampleLink } from './Figure.tsx';
import { GRAPH_HEIGHT, graphOf, Key } from './Graph.tsx';
import { Slider } from './Slider.tsx';

const [CLEAR, LOOP_BANDWIDTH, LOCK_RATIO] = [40, 10, 10];
/** In dB-Hz: the carrier must stand clear of the noise in the loop's bandwidth. */
const THRESHOLD = 10 * Math.log10(LOOP_BANDWIDTH) + LOCK_RATIO;
const SEARCH_SECONDS = 15;
const [FADE_MIDDLE, FADE_WIDTH] = [40, 12];
const { x, y, axes, curve } = graphOf(
  { title: 'Time, s', ticks: [0, 20, 40, 60, 80, 100] },
  { title: 'Carrier, dB-Hz', ticks: [0, 10, 20, 30, 40] },
);

export function Loops(): ReactNode {
  const [depth, setDepth] = useState(28);
  const strengthAt = (time: number): number => CLEAR - depth * Math.exp(-(((time - FADE_MIDDLE) / FADE_WIDTH) ** 2));
  const margin = CLEAR - THRESHOLD;
  const weakFor = depth > margin ? 2 * FADE_WIDTH * Math.sqrt(Math.log(depth / margin)) : 0;
  const lostFor = weakFor > 0 ? weakFor + SEARCH_SECONDS : 0;
  const lostAt = FADE_MIDDLE - weakFor / 2;
  return (
    <>
      <Prose>
        A closed-loop receiver steers an oscillator to follow the carrier, and reports a few numbers a second. The files
        are small and ready to use. But if the signal fades or moves too fast, the receiver falls out of lock, and
        nothing is measured until it finds the signal again.
      </Prose>
      <Figure
        caption={`A model fade. The loop loses lock below ${THRESHOLD} dB-Hz (dashed), and needs ${SEARCH_SECONDS} s to find the signal once it is back.`}
        height={GRAPH_HEIGHT}
        controls={<Slider label="Depth of the fade" value={depth} range={[0, 35]} unit="dB" onChange={setDepth} />}
        readings={{
          'Weakest signal': numberText(strengthAt(FADE_MIDDLE)) + ' dB-Hz',
          'Closed loop misses': numberText(lostFor, 1) + ' s',
        }}
      >
        {axes}
        <Key first="open loop" second="closed loop" />
        <rect className="shade" x={x(lostAt)} y={y(CLEAR)} width={x(lostFor) - x(0)} height={y(0) - y(CLEAR)} />
        <path className="outline dashed" d={curve(() => THRESHOLD)} />
        <path
          className="curve second wide"
          d={curve((time) => (time > lostAt && time < lostAt + lostFor ? NaN : strengthAt(time)))}
        />
        <path className="curve first" d={curve(strengthAt)} />
        {lostFor > 0 && (
          <text x={x(lostAt + lostFor / 2)} y={y(1)} textAnchor="middle">
            out of lock
          </text>
        )}
      </Figure>
      <Prose>
        An open-loop receiver follows nothing. It is tuned by a predict, and stores samples of a whole band, noise and
        all. Afterwards you can search them as often as you like, average for longer where the signal is weak, or follow
        two signals at once.
      </Prose>
      <Prose>
        The price is size: 16,000 samples a second of 16-bit I and Q come to 230 MB an hour. ODF, TNF and ATDF files are
        closed loop. RSR files, and the older REDR and RSC-11 tapes, are open loop.
      </Prose>
      <SampleLink file="rsr-synthetic-occultation.dat" query={{ view: 'signal' }}>
        See a synthetic open-loop recording
      </SampleLink>
    </>
  );
}
