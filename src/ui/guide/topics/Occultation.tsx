import { type ReactNode, useState } from 'react';
import { Figure, numberText, Prose, SampleLink } from './Figure.tsx';
import { GRAPH_HEIGHT, graphOf } from './Graph.tsx';
import { LIGHT_KM_PER_S } from './physics.ts';
import { Slider } from './Slider.tsx';

// An exponential atmosphere like that of Mars. Lengths are in km, and angles in radians.
const [RADIUS, SCALE_HEIGHT, SURFACE_REFRACTIVITY] = [3390, 10, 4e-6];
const [LIMB_DISTANCE, SINK_SPEED, START_HEIGHT] = [8000, 2, 60];
const WAVELENGTH = LIGHT_KM_PER_S / 8.4e9;
const SURFACE_BENDING = SURFACE_REFRACTIVITY * Math.sqrt((2 * Math.PI * RADIUS) / SCALE_HEIGHT);
const SECONDS = 40;
const { x, y, axes } = graphOf(
  { title: 'Time, s', ticks: [0, 10, 20, 30, SECONDS] },
  { title: 'Frequency less that with no atmosphere, Hz', ticks: [-15, -10, -5, 0, 5] },
);

/** The ray that reaches the Earth. Its power is a fraction of that in free space. */
function rayAt(time: number): { height: number; bending: number; shift: number; power: number } {
  const straight = START_HEIGHT - SINK_SPEED * time;
  let [height, bending] = [straight, 0];
  for (let round = 0; round < 8; round++) {
    bending = SURFACE_BENDING * Math.exp(-Math.max(height, 0) / SCALE_HEIGHT);
    height = straight + LIMB_DISTANCE * bending;
  }
  const power = height < 0 ? 0 : 1 / (1 + (LIMB_DISTANCE * bending) / SCALE_HEIGHT);
  return { height, bending, shift: (-SINK_SPEED * bending) / WAVELENGTH, power };
}

/** A spectrum each half second, in bins of 1 Hz, over a floor of made-up noise. */
const SPECTRA = Array.from({ length: 2 * SECONDS }, (_, column) => {
  const { shift, power } = rayAt(column / 2 + 0.25);
  return (
    <g key={column} className="first" shapeRendering="crispEdges">
      {Array.from({ length: 20 }, (_, bin) => {
        const noise = 0.16 * Math.abs((Math.sin(column * 12.9898 + bin * 78.233) * 43758.5453) % 1);
        const tone = power * Math.exp(-((4.5 - bin - shift) ** 2));
        return (
          <rect
            key={bin}
            x={x(column / 2)}
            y={y(5 - bin)}
            width={x(0.5) - x(0)}
            height={y(0) - y(1)}
            fillOpacity={tone + noise}
          />
        );
      })}
    </g>
  );
});

export function Occultation(): ReactNode {
  const [time, setTime] = useState(28);
  const { height, bending, shift, power } = rayAt(time);
  const whileHeard = (text: string): string => (power > 0 ? text : 'no signal');
  const rayY = 75 - height;
  const craftY = rayY + 1.2e5 * bending;
  return (
    <>
      <Prose>
        In an occultation the spacecraft sets behind a planet, and its signal cuts ever deeper through the atmosphere.
        The gas bends the ray and lengthens its path. A path that grows is a Doppler shift, so in a spectrogram the
        carrier slides away from its predict.
      </Prose>
      <Figure
        caption="A model of a thin atmosphere like that of Mars, at X band. The sketch’s heights and bending are exaggerated."
        height={GRAPH_HEIGHT + 120}
        controls={<Slider label="Time" value={time} range={[0, SECONDS]} step={0.5} unit="s" onChange={setTime} />}
        readings={{
          'Lowest point of the ray': whileHeard(numberText(height, 1) + ' km'),
          Bending: whileHeard(numberText(bending * 1e6, 1) + ' µrad'),
          Shift: whileHeard(numberText(shift, 2) + ' Hz'),
          Power: whileHeard(numberText(10 * Math.log10(power), 2) + ' dB'),
        }}
      >
        <path className="shade" d="M120 118Q280 -38 440 118Z" />
        <path className="box" d="M180 118Q280 32 380 118Z" />
        <text x={280} y={108} textAnchor="middle">
          planet
        </text>
        <text x={10} y={108}>
          ← to the Earth
        </text>
        {power > 0 && <path className="curve second" d={`M10 ${rayY}H280L470 ${craftY}`} />}
        <circle className="second" cx={470} cy={craftY} r={5} />
        <text x={480} y={craftY + 4}>
          spacecraft
        </text>
        <g transform="translate(0 120)">
          {axes}
          {SPECTRA.slice(0, 2 * time)}
          <path className="curve second" d={`M${x(time)} ${y(5)}V${y(-15)}`} />
        </g>
      </Figure>
      <Prose>
        Lower rays bend more than higher ones, so the beam spreads and the signal weakens. At last the surface cuts it
        off. From the residual frequency comes the bending at each height, and from that the density, pressure and
        temperature of the gas.
      </Prose>
      <Prose>
        An ionosphere advances the phase where gas delays it, and so pulls the frequency the other way first. The signal
        changes fast, and is therefore recorded open loop.
      </Prose>
      <SampleLink file="rsr-synthetic-occultation.dat" query={{ view: 'signal' }}>
        See the spectrogram of a synthetic occultation
      </SampleLink>
    </>
  );
}
