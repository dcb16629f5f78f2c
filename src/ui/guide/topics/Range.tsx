import { type ReactNode, useState } from 'react';
import { Figure, numberText, Prose, SampleLink } from './Figure.tsx';
import { GRAPH_HEIGHT, graphOf } from './Graph.tsx';
import { LIGHT_KM_PER_S, UPLINK } from './physics.ts';
import { Slider } from './Slider.tsx';

const UNITS_PER_SECOND = ((221 / 749) * UPLINK) / 2;
/** Of distance: the signal covers it twice. */
const UNITS_PER_KM = (2 * UNITS_PER_SECOND) / LIGHT_KM_PER_S;
const { x, y, axes, curve } = graphOf(
  { title: 'Distance, km', ticks: [0, 250, 500, 750, 1000] },
  { title: 'Reading, % of the code’s length', ticks: [0, 50, 100] },
);

export function Range(): ReactNode {
  const [distance, setDistance] = useState(520);
  const [component, setComponent] = useState(14);
  const modulus = 2 ** (6 + component);
  const period = modulus / UNITS_PER_KM;
  const percentAt = (km: number): number => (100 * (km % period)) / period;
  const alike = Array.from(
    { length: Math.floor((1000 - (distance % period)) / period) + 1 },
    (_, turn) => (distance % period) + turn * period,
  );
  return (
    <>
      <Prose>
        For ranging, the station puts a repeating code on the uplink and measures how late it comes back. The delay is
        counted in range units, which are tied to the transmitter: one is 2 cycles of an S-band uplink, or 2 × 749/221
        cycles at X band. That is about 0.94 ns, or 14 cm of distance.
      </Prose>
      <Figure
        caption="The dot is the true distance, and each ring gives the same reading. Computed for an X-band uplink of 7.189 GHz."
        height={GRAPH_HEIGHT}
        controls={
          <>
            <Slider label="Distance" value={distance} range={[0, 1000]} unit="km" onChange={setDistance} />
            <Slider label="Last component" value={component} range={[12, 17]} onChange={setComponent} />
          </>
        }
        readings={{
          'Whole delay': numberText(distance * UNITS_PER_KM) + ' RU',
          Ambiguity: `${numberText(modulus)} RU, ${numberText(period, 1)} km`,
          'Whole codes lost': numberText(Math.floor(distance / period)),
          'The file holds': numberText((distance * UNITS_PER_KM) % modulus) + ' RU',
        }}
      >
        {axes}
        <path className="curve first" d={curve(percentAt)} />
        {alike.map((km) => (
          <circle key={km} className="curve second" cx={x(km)} cy={y(percentAt(distance))} r={4} />
        ))}
        <circle className="second" cx={x(distance)} cy={y(percentAt(distance))} r={6} />
      </Figure>
      <Prose>
        Because the code repeats, the reading is only a remainder, like a clock’s hand that tells the hour but not the
        day. The code is sent as a series of components, each twice as long as the one before. If the last is number n,
        the ambiguity is 2 to the power of n + 6, in RU.
      </Prose>
      <Prose>
        The whole codes that are lost come from the predict, which must be right to within half a code. Take the whole
        number that brings the reading nearest to it.
      </Prose>
      <SampleLink file="odf-synthetic-pass.dat" query={{ view: 'plots', plot: 'range' }}>
        See the range of a synthetic pass
      </SampleLink>
    </>
  );
}
