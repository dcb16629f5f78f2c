import { type ReactNode, useState } from 'react';
import { Figure, numberText, Prose, SampleLink } from './Figure.tsx';
import { GRAPH_HEIGHT, graphOf, Key } from './Graph.tsx';
import { dopplerFactor, UPLINK } from './physics.ts';
import { Slider } from './Slider.tsx';

const PASS_HOURS = 8;
/** In km/s, at the latitude of Goldstone. */
const STATION_SPEED = 0.38;
const SIDEREAL_HOURS = 23.934;
const { axes, curve } = graphOf(
  { title: 'Hours into the pass', ticks: [0, 2, 4, 6, 8] },
  { title: 'Off centre, kHz', ticks: [-10, -5, 0, 5, 10] },
);

function shiftAt(hour: number): number {
  const speed = STATION_SPEED * Math.sin((2 * Math.PI * (hour - PASS_HOURS / 2)) / SIDEREAL_HOURS);
  return UPLINK * (dopplerFactor(speed) - 1);
}

/** Straight lines between the frequencies that would cancel the shift exactly. */
function sentAt(hour: number, ramps: number): number {
  if (ramps === 0) return 0;
  const length = PASS_HOURS / ramps;
  const start = Math.floor(hour / length) * length;
  return -shiftAt(start) - ((shiftAt(start + length) - shiftAt(start)) * (hour - start)) / length;
}

export function Ramps(): ReactNode {
  const [ramps, setRamps] = useState(1);
  const heardAt = (hour: number): number => sentAt(hour, ramps) + shiftAt(hour);
  const errors = Array.from({ length: PASS_HOURS * 60 + 1 }, (_, minute) => Math.abs(heardAt(minute / 60)));
  return (
    <>
      <Prose>
        A spacecraft’s receiver listens in a narrow band, and works best at its centre. But the Earth’s turning carries
        the station towards the spacecraft as it rises and away as it sets, so a steady uplink would arrive sliding
        through many kilohertz.
      </Prose>
      <Figure
        caption="A model X-band pass at Goldstone, with only the Earth’s turning. Set the ramps to zero to see a steady uplink."
        height={GRAPH_HEIGHT}
        controls={<Slider label="Ramps" value={ramps} range={[0, 16]} onChange={setRamps} />}
        readings={{
          'Worst error at the spacecraft': numberText(Math.max(...errors)) + ' Hz',
          'First ramp starts at': numberText(UPLINK + sentAt(0, ramps)) + ' Hz',
          'Its rate': numberText((sentAt(0.1, ramps) - sentAt(0, ramps)) / 360, 4) + ' Hz/s',
        }}
      >
        {axes}
        <Key first="station sends" second="spacecraft hears" />
        <path className="curve first" d={curve((hour) => sentAt(hour, ramps) / 1000)} />
        <path className="curve second" d={curve((hour) => heardAt(hour) / 1000)} />
      </Figure>
      <Prose>
        So the station sweeps the other way, following the predicts in straight pieces. Each ramp has a start time, a
        start frequency and a rate: f = f₀ + rate × (t − t₀).
      </Prose>
      <Prose>
        The sweep comes back in the downlink, where it looks like motion. To read two-way Doppler you need the ramp that
        was in force when the signal left, a round-trip light time before the time tag. That is why tracking files carry
        their ramps.
      </Prose>
      <SampleLink file="odf-synthetic-pass.dat" query={{ view: 'plots', plot: 'uplink_frequency' }}>
        See the ramps of a synthetic pass
      </SampleLink>
    </>
  );
}
