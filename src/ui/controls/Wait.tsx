import type { ReactNode } from 'react';
import type { Query } from '../state/useAnswer.ts';
import { Notice } from './Notice.tsx';

interface WaitProps {
  label: string;
  progress?: number;
  onCancel: () => void;
  floating?: boolean;
}

export function Wait({ label, progress, onCancel, floating }: WaitProps): ReactNode {
  return (
    <span className={floating ? 'wait floating' : 'wait'}>
      {label}
      <progress aria-label={label} value={progress} />
      <button className="button" onClick={onCancel}>
        Cancel
      </button>
    </span>
  );
}

/** Shows over a pane that its query is under way, failed or was cancelled. */
export function QueryStatus({ label, query }: { label: string; query: Query<unknown> }): ReactNode {
  if (query.pending) return <Wait floating label={label} progress={query.progress} onCancel={query.cancel} />;
  if (!query.failure && !query.cancelled) return null;
  const again = (
    <button className="button" onClick={query.retry}>
      Try again
    </button>
  );
  return (
    <Notice title={query.cancelled ? 'Cancelled' : 'This cannot be shown'} action={again}>
      {query.failure}
    </Notice>
  );
}
