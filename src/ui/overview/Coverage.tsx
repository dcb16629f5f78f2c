import type { ReactNode } from 'react';
import type { Span } from '../../analysis/seriesSet.ts';
import { Wait } from '../controls/Wait.tsx';
import { Timeline } from '../plots/Timeline.tsx';
import { firstPanels } from '../state/plotLayout.ts';
import { useAnswer } from '../state/useAnswer.ts';
import { type KnownFile, showView, updateFile } from '../state/workspace.ts';

export function Coverage({ file }: { file: KnownFile }): ReactNode {
  const { value: lanes = [], progress, pending, failure, cancel } = useAnswer('coverage', [file.id]);
  const plotSpan = (time: Span): void => {
    const panels = file.plots?.panels ?? firstPanels(file.id, file.info);
    updateFile(file.id, { plots: { panels, time } });
    showView('plots');
  };
  if (pending) return progress !== undefined && <Wait label="Coverage" progress={progress} onCancel={cancel} />;
  if (lanes.length === 0 && !failure) return null;
  return (
    <section aria-label="Coverage">
      <h3>Coverage</h3>
      {failure ?? <Timeline lanes={lanes} onChoose={plotSpan} />}
    </section>
  );
}
