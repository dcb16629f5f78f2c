import { type ReactNode, useRef } from 'react';
import { PaneBoundary } from '../controls/PaneBoundary.tsx';
import { Split } from '../controls/Split.tsx';
import { openFiles } from '../state/opening.ts';
import '../state/theme.ts';
import { useAnswer } from '../state/useAnswer.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Welcome } from '../welcome/Welcome.tsx';
import './app.css';
import { DropTarget } from './DropTarget.tsx';
import { FileList } from './FileList.tsx';
import { FilePane } from './FilePane.tsx';
import { TaskList } from './TaskList.tsx';
import { TopBar } from './TopBar.tsx';

export function App(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const active = useWorkspace(({ files, activeId }) => files.find(({ id }) => id === activeId));
  const formats = useAnswer('formats', []).value ?? [];
  const pickFiles = (): void => picker.current?.click();
  return (
    <div className="stack">
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          openFiles([...(target.files ?? [])]);
          target.value = '';
        }}
      />
      <TopBar formats={formats} onPickFiles={pickFiles} />
      <main className="fill">
        {active ? (
          <Split id="files" orientation="horizontal" share={15}>
            <FileList />
            <PaneBoundary key={active.id}>
              <FilePane file={active} formats={formats} />
            </PaneBoundary>
          </Split>
        ) : (
          <Welcome formats={formats} onPickFiles={pickFiles} />
        )}
      </main>
      <DropTarget />
      <TaskList />
    </div>
  );
}
