import { type ReactNode, useState } from 'react';
import { Figure, numberText, Prose, SampleLink } from './Figure.tsx';
import { GRAPH_HEIGHT, graphOf, Key } from './Graph.tsx';
import { Slider } from './Slider.tsx';

const BIAS = 10;
const shiftAt = (time: number): number => 3 * Math.sin(time);
/** The integral of the bias and the shift. */
const countAt = (time: number): number => BIAS * time + 3 * (1 - Math.cos(time));
const { x, y, axes, curve } = graphOf(
  { title: 'Time, s', ticks: [0, 2, 4, 6, 8, 10] },
  { title: 'Count, cycles', ticks: [0, 40, 80, 120] },
);

export function Counts(): ReactNode {
  const [start, setStart] = useState(1);
  const [length, setLength] = useState(2);
  const end = start + length;
  const [before, after] = [countAt(start), countAt(end)];
  const frequency = (after - before) / length;
  return (
    <>
      <Prose>
        A station does not read a frequency from a dial. It counts cycles, and writes down the running total at regular
        times. That is the Doppler count, and a frequency is its slope: the difference of two counts, divided by the
        count time.
      </Prose>
      <Figure
        caption="A model counter, with a bias of 10 Hz and a shift that swings by 3 Hz. Shorten the count time, and the mean closes on the true shift."
        height={GRAPH_HEIGHT}
        controls={
          <>
            <Slider label="Start" value={start} range={[0, 5]} step={0.1} unit="s" onChange={setStart} />
            <Slider label="Count time" value={length} range={[0.1, 5]} step={0.1} unit="s" onChange={setLength} />
          </>
        }
        readings={{
          'Cycles counted': [after, before].map((count) => numberText(count, 3)).join(' − '),
          'Over the count time': numberText(frequency, 3) + ' Hz',
          'Less the bias': numberText(frequency - BIAS, 3) + ' Hz',
          'True shift at the middle': numberText(shiftAt(start + length / 2), 3) + ' Hz',
        }}
      >
        {axes}
        <Key first="count" second="slope" />
        <path className="curve first" d={curve(countAt)} />
        <path className="curve second" d={`M${x(start)} ${y(before)}H${x(end)}V${y(after)}Z`} />
      </Figure>
      <Prose>
        A counter cannot tell a negative frequency from a positive one, so a known bias is added first and taken off
        afterwards. The result is the mean over the interval, and belongs to its middle. A longer count time lessens the
        noise, but smooths quick changes away.
      </Prose>
      <Prose>
        The Cassini ATDF has counts of 1,643,981,981.475 and, 0.1 s later, 1,644,082,182.823. That is 100,201.348
        cycles, or 1,002,013.48 Hz. Its bias is 1 MHz, which leaves 2,013.48 Hz.
      </Prose>
      <SampleLink file="atdf-cassini-2001-330.dat" query={{ view: 'records' }}>
        See Cassini’s real counts
      </SampleLink>
    </>
  );
}
