import type { ReactNode } from 'react';
import { Wait } from '../controls/Wait.tsx';
import { useTasks } from '../state/tasks.ts';

export function TaskList(): ReactNode {
  const { tasks } = useTasks();
  return (
    <div className="task-list" role="status" data-react-aria-top-layer>
      {tasks.map(({ id, text, state, progress, dismiss }) => (
        <div key={id} className={`task ${state}`}>
          {state === 'running' ? <Wait label={text} progress={progress} onCancel={dismiss} /> : <span>{text}</span>}
          {state === 'failed' && (
            <button className="button" onClick={dismiss}>
              Close
            </button>
          )}
        </div>
      ))}
    </div>
  );
}
