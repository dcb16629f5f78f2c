import { createElement, type ReactNode } from 'react';
import { Archives } from './Archives.tsx';
import { Counts } from './Counts.tsx';
import { Doppler } from './Doppler.tsx';
import { Loops } from './Loops.tsx';
import { Numbers } from './Numbers.tsx';
import { Occultation } from './Occultation.tsx';
import { Ramps } from './Ramps.tsx';
import { Range } from './Range.tsx';
import { TimeScales } from './TimeScales.tsx';
import './topics.css';

interface Topic {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly Page: () => ReactNode;
}

function topic(id: string, title: string, summary: string, Body: () => ReactNode): Topic {
  const Page = (): ReactNode =>
    createElement('article', { className: 'guide-page topic' }, createElement('h2', null, title), createElement(Body));
  return { id, title, summary, Page };
}

// prettier-ignore
export const TOPICS: readonly Topic[] = [
  topic('doppler', 'One-, two- and three-way Doppler', 'Who sends, who listens, and what the turnaround ratio is for.', Doppler),
  topic('counts', 'From a count to a frequency', 'Subtract two counts of cycles, and divide by the time.', Counts),
  topic('ramps', 'Why the uplink is ramped', 'The station sweeps so that the spacecraft hears a steady tone.', Ramps),
  topic('range', 'Range units and the ambiguity', 'A repeating code gives only the remainder of a distance.', Range),
  topic('loops', 'Open and closed loop', 'Follow the signal now, or record everything and look later.', Loops),
  topic('occultation', 'An occultation in a spectrogram', 'An atmosphere bends the ray, and the tone slides and fades.', Occultation),
  topic('numbers', 'Numbers in bits', 'Two’s complement, BCD, and high and low parts.', Numbers),
  topic('time', 'UTC, leap seconds and TDB', 'Why a minute can have 61 seconds, and the clock that orbits use.', TimeScales),
  topic('archives', 'Archive levels and labels', 'From raw records to calibrated tables, and the text that describes them.', Archives),
];
