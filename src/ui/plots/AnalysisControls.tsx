import type { ReactNode } from 'react';
import { MAX_DEGREE } from '../../core/plot/plot.ts';
import type { Analysis } from '../../pictures/curves.ts';
import { Choice } from '../controls/Choice.tsx';
import type { Panel } from '../state/plotLayout.ts';

const TREATMENTS: [Analysis['treatment'], string][] = [
  ['none', 'As it is'],
  [0, 'Less its mean'],
  ...Array.from({ length: MAX_DEGREE }, (_, n): [number, string] => [n + 1, `Less a fit of degree ${n + 1}`]),
  ['difference', 'Differences'],
];

export function AnalysisControls({
  panel,
  onChange,
}: {
  panel: Panel;
  onChange: (analysis: Analysis) => void;
}): ReactNode {
  const { analysis, x, y } = panel;
  if (x.scale === 'log' || y.scale === 'log') return null;
  const displays: [Analysis['display'], string][] = [
    ['series', x.scale === 'time' ? 'Against time' : 'Points'],
    ['histogram', 'Histogram'],
  ];
  if (x.scale === 'time') displays.push(['allan', 'Allan deviation']);
  const setCarrier = (typed: string): void =>
    onChange({ ...analysis, carrier: Number(typed) > 0 ? Number(typed) : undefined });
  return (
    <>
      <Choice
        labelHidden
        label="Treatment"
        value={analysis.treatment}
        options={TREATMENTS}
        onChange={(treatment) => onChange({ ...analysis, treatment })}
      />
      <Choice
        labelHidden
        label="Display"
        value={analysis.display}
        options={displays}
        onChange={(display) => onChange({ ...analysis, display })}
      />
      {analysis.display === 'allan' && (
        <input
          type="text"
          size={17}
          aria-label="Carrier frequency"
          placeholder="÷ carrier, e.g. 8.4e9"
          title="Divides the deviation by this frequency, to make it fractional"
          defaultValue={analysis.carrier}
          onChange={(event) => setCarrier(event.target.value)}
        />
      )}
    </>
  );
}
