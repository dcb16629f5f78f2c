import { type ReactNode, useState } from 'react';
import { Choice } from '../../controls/Choice.tsx';
import { Figure, numberText, Prose, SampleLink } from './Figure.tsx';
import { dopplerFactor, UPLINK } from './physics.ts';
import { Slider } from './Slider.tsx';

const WAYS = [
  [1, 'One-way'],
  [2, 'Two-way'],
  [3, 'Three-way'],
] as const;
const BANDS = [
  [240, 'S band, 240/749'],
  [880, 'X band, 880/749'],
  [3344, 'Ka band, 3344/749'],
] as const;

function wave(fromY: number, toY: number, cycles: number): string {
  const points = Array.from({ length: 601 }, (_, index) => index / 600).map((part) =>
    [110 + 340 * part, fromY + (toY - fromY) * part + 7 * Math.sin(2 * Math.PI * cycles * part)].join(' '),
  );
  return 'M' + points.join('L');
}

function Station({ y, name }: { y: number; name: string }): ReactNode {
  return (
    <g transform={`translate(60 ${y})`}>
      <path className="outline" d="M14 -18Q-14 0 14 18ZM0 0L-10 22H-20H0" />
      <text y={38} textAnchor="middle">
        {name}
      </text>
    </g>
  );
}

export function Doppler(): ReactNode {
  const [ways, setWays] = useState<number>(2);
  const [numerator, setNumerator] = useState<number>(880);
  const [speed, setSpeed] = useState(10);
  const atRest = (UPLINK * numerator) / 749;
  const sent = ways === 1 ? atRest : atRest * dopplerFactor(speed);
  const received = sent * dopplerFactor(speed);
  const stretch = dopplerFactor(speed * 2500);
  const downCycles = 14 * (numerator / 749) * stretch ** Math.min(ways, 2);
  return (
    <>
      <Prose>
        A spacecraft that moves away is heard at a lower frequency, by the fraction v/c. At X band that is 28 Hz for
        each metre a second, so the Doppler shift is a very fine speedometer, if you know what frequency was sent.
      </Prose>
      <Figure
        caption="The waves’ stretch is drawn 2,500 times too large. The numbers are computed for motion along the line of sight, with both stations at rest."
        height={180}
        controls={
          <>
            <Choice label="Link" value={ways} options={WAYS} onChange={setWays} />
            <Choice label="Downlink" value={numerator} options={BANDS} onChange={setNumerator} />
            <Slider label="Speed away" value={speed} range={[-30, 30]} step={0.1} unit="km/s" onChange={setSpeed} />
          </>
        }
        readings={{
          'Station sends': ways === 1 ? 'nothing' : numberText(UPLINK) + ' Hz',
          'Spacecraft sends': numberText(sent) + ' Hz',
          'Station receives': numberText(received) + ' Hz',
          Shift: numberText(received - atRest) + ' Hz',
        }}
      >
        <Station y={45} name="Station A" />
        {ways === 3 && <Station y={130} name="Station B" />}
        {ways > 1 && (
          <>
            <path className="curve first" d={wave(32, 58, 14 * stretch)} />
            <text x={280} y={24} textAnchor="middle">
              uplink →
            </text>
          </>
        )}
        <path className="curve second" d={wave(ways === 3 ? 130 : 62, 88, downCycles)} />
        <text x={280} y={ways === 3 ? 138 : 104} textAnchor="middle">
          ← downlink
        </text>
        <path className="outline" d="M478 60h26v26h-26zM491 60V52M485 52h12V24h-12zM491 86v8M485 94h12v28h-12z" />
        <text x={491} y={142} textAnchor="middle">
          Spacecraft
        </text>
      </Figure>
      <Prose>
        In one-way tracking the spacecraft’s own oscillator sets the frequency, and its drift looks just like motion. In
        two-way tracking the station sends an uplink made from its atomic clock, and the transponder returns it. The
        signal is shifted on both legs, so the shift is twice as large.
      </Prose>
      <Prose>
        The spacecraft cannot answer on the frequency that it is listening to: it would deafen itself. It multiplies
        what it hears by an exact fraction, the turnaround ratio, and the downlink stays coherent with the uplink.
      </Prose>
      <Prose>
        In three-way tracking a second station receives. Far from the Earth there may be no choice, because the sender
        has turned out of view by the time that the answer comes.
      </Prose>
      <Prose>
        Mind the sign. An ODF gives the frequency expected at rest less the one received, the opposite of the shift
        above, so a negative value means approach.
      </Prose>
      <SampleLink file="odf-messenger-2007-155.dat" query={{ view: 'plots', plot: 'doppler' }}>
        See real one-way Doppler from MESSENGER
      </SampleLink>
    </>
  );
}
