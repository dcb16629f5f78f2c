import { type ReactNode, useState } from 'react';
import { Cells } from './Cells.tsx';
import { Figure, Prose, SampleLink } from './Figure.tsx';
import { Slider } from './Slider.tsx';

const LEVELS = [
  {
    name: 'Level 1a',
    gist: 'as recorded',
    holds: 'The station’s own file, such as an ODF, unchanged',
    use: 'Redoing every step yourself',
  },
  {
    name: 'Level 1b',
    gist: 'rewritten',
    holds: 'The same measurements, as text tables by kind and band',
    use: 'Reading the values with no binary decoder',
  },
  {
    name: 'Level 2',
    gist: 'calibrated',
    holds: 'Frequencies and ranges, with predicts, corrections and residuals',
    use: 'Starting on the science',
  },
];
const ROW = '63 2007-155 -382738.66';

function LevelFigure(): ReactNode {
  const [level, setLevel] = useState(0);
  const { name, holds, use } = LEVELS[level];
  return (
    <Figure
      caption="The levels of ESA’s radio science archives. Each is made from the one before."
      height={66}
      controls={<Slider label="Level" value={level} range={[0, 2]} text={name} onChange={setLevel} />}
      readings={{ 'It holds': holds, 'Good for': use }}
    >
      <Cells
        top={8}
        cells={LEVELS.map((each, index) => ({ text: each.name, below: each.gist, isLit: index === level }))}
      />
    </Figure>
  );
}

function LabelFigure(): ReactNode {
  const [start, setStart] = useState(13);
  const [length, setLength] = useState(10);
  const cells = Array.from(ROW, (text, index) => ({
    text,
    above: String(index + 1),
    isLit: index + 1 >= start && index + 1 < start + length,
  }));
  return (
    <Figure
      caption="A made-up row of station, date and Doppler, and two lines of its label. Start one byte late, and the sign is lost."
      height={64}
      controls={
        <>
          <Slider label="START_BYTE" value={start} range={[1, ROW.length]} onChange={setStart} />
          <Slider label="BYTES" value={length} range={[1, 10]} onChange={setLength} />
        </>
      }
      readings={{ 'A program reads': `“${ROW.slice(start - 1, start - 1 + length)}”` }}
    >
      <Cells cells={cells} />
    </Figure>
  );
}

export function Archives(): ReactNode {
  return (
    <>
      <Prose>
        An archive keeps the same tracking pass several times over, from level 1a to level 2. A higher level is easier
        to use, but has more of someone else’s choices in it. Archives number their levels differently, so check which
        scheme is meant.
      </Prose>
      <LevelFigure />
      <Prose>
        Beside each data file lies its PDS label, which names the mission and the times and says where every column is.
        A PDS3 label is lines of KEYWORD = value, in a .LBL file. A PDS4 label is XML. Both count bytes from 1, where a
        hex dump counts from 0.
      </Prose>
      <LabelFigure />
      <Prose>
        A label can be wrong, and a program that trusts it will read wrong numbers without complaint. Open a label
        together with its file, and Radioscope compares the two.
      </Prose>
      <SampleLink file="delivery-synthetic.zip" query={{}}>
        See a synthetic delivery of files and labels
      </SampleLink>
    </>
  );
}
