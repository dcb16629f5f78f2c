import { type ReactNode, useMemo, useRef } from 'react';
import { onDemand } from '../controls/onDemand.tsx';
import { PaneBoundary } from '../controls/PaneBoundary.tsx';
import { Split } from '../controls/Split.tsx';
import '../state/address.ts';
import { takeFiles, takePickedFolder } from '../state/arrivals.ts';
import { useDeliveries } from '../state/deliveries.ts';
import { useProductChoice } from '../state/productChoice.ts';
import { useRoute } from '../state/route.ts';
import '../state/theme.ts';
import { useAnswer } from '../state/useAnswer.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Welcome } from '../welcome/Welcome.tsx';
import './app.css';
import { DropTarget } from './DropTarget.tsx';
import { FilePane } from './FilePane.tsx';
import { Sidebar } from './Sidebar.tsx';
import { TaskList } from './TaskList.tsx';
import { TopBar } from './TopBar.tsx';

const ProductsDialog = onDemand(() => import('../products/ProductsDialog.tsx'));
const Guide = onDemand(() => import('../guide/Guide.tsx'));
const Lesson = onDemand(() => import('../guide/examples/Lesson.tsx'));
const Dashboard = onDemand(() => import('../delivery/Dashboard.tsx'));

/** The input is emptied, so that the same files can be picked again. */
function picked(input: HTMLInputElement): File[] {
  const files = [...(input.files ?? [])];
  input.value = '';
  return files;
}

export function App(): ReactNode {
  const filePicker = useRef<HTMLInputElement>(null);
  const folderPicker = useRef<HTMLInputElement>(null);
  const { files, activeId, dashboard } = useWorkspace();
  const deliveries = useDeliveries();
  const showsProducts = useProductChoice(({ isOpen }) => isOpen);
  const route = useRoute();
  const formats = useAnswer('formats', []).value ?? [];
  const chosen = files.find(({ id }) => id === activeId);
  const delivery = chosen ? undefined : (deliveries[dashboard] ?? deliveries.folder);
  const file = chosen ?? (delivery ? undefined : files.at(0));
  const pickers = useMemo(
    () => ({ onPickFiles: () => filePicker.current?.click(), onPickFolder: () => folderPicker.current?.click() }),
    [],
  );
  return (
    <div className="stack">
      <input ref={filePicker} type="file" multiple hidden onChange={({ target }) => void takeFiles(picked(target))} />
      <input
        ref={folderPicker}
        type="file"
        hidden
        {...{ webkitdirectory: '' }}
        onChange={({ target }) => takePickedFolder(picked(target))}
      />
      <TopBar formats={formats} {...pickers} />
      <main className="fill">
        {route.path[0] === 'guide' ? (
          <PaneBoundary key="guide">
            <Guide route={route} formats={formats} />
          </PaneBoundary>
        ) : route.path[0] === 'example' ? (
          <Split
            key="lesson"
            id="lesson"
            orientation="horizontal"
            share={Math.min(40, Math.max(25, 30_000 / innerWidth))}
          >
            <PaneBoundary>
              <Lesson route={route} />
            </PaneBoundary>
            <PaneBoundary key={file?.id}>{file && <FilePane file={file} formats={formats} />}</PaneBoundary>
          </Split>
        ) : (file ?? delivery) ? (
          <Split
            key={deliveries.folder ? 'tree' : 'files'}
            id={deliveries.folder ? 'tree' : 'files'}
            orientation="horizontal"
            share={deliveries.folder ? 22 : 15}
          >
            <Sidebar />
            <PaneBoundary key={file?.id}>
              {file && <FilePane file={file} formats={formats} />}
              {delivery && <Dashboard key={delivery.id} delivery={delivery} />}
            </PaneBoundary>
          </Split>
        ) : (
          <Welcome formats={formats} {...pickers} />
        )}
      </main>
      {showsProducts && (
        <PaneBoundary>
          <ProductsDialog />
        </PaneBoundary>
      )}
      <DropTarget />
      <TaskList />
    </div>
  );
}
