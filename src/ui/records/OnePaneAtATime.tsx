import { type ReactNode, useState } from 'react';

const TITLES = { table: 'Table', fields: 'Fields', bytes: 'Bytes' };
export type PaneId = keyof typeof TITLES;

interface PanesProps {
  panes: Readonly<Record<PaneId, ReactNode>>;
  first: PaneId;
  /** When it changes, `first` is shown again. */
  occasion: string;
}

/** For a view too small to divide. The hidden panes keep their size and follow the selection. */
export function OnePaneAtATime({ panes, first, occasion }: PanesProps): ReactNode {
  const [chosen, choose] = useState({ occasion, id: first });
  const shown = chosen.occasion === occasion ? chosen.id : first;
  const ids = Object.keys(TITLES) as PaneId[];
  return (
    <div className="stack one-pane">
      <div className="pane-choice" role="group" aria-label="Pane shown">
        {ids.map((id) => (
          <button
            key={id}
            className="button quiet"
            aria-pressed={id === shown}
            onClick={() => choose({ occasion, id })}
          >
            {TITLES[id]}
          </button>
        ))}
      </div>
      <div className="fill">
        {ids.map((id) => (
          <div key={id} className={id === shown ? 'pane' : 'pane unseen'}>
            {panes[id]}
          </div>
        ))}
      </div>
    </div>
  );
}
