/** Opening, reading and closing files. */
import { messageOf } from '../../core/wording.ts';
import type { OpenOptions } from '../../formats/open.ts';
import { ask, isCancellation, onWorkerCrash } from '../../worker/client.ts';
import { announceFailure } from './tasks.ts';
import { type OpenedFile, updateFile, useWorkspace } from './workspace.ts';

const REFRESH_MS = 400;
const passes = new Map<number, AbortController>();
let lastId = 0;

async function read({ id, file, options }: OpenedFile): Promise<void> {
  const pass = new AbortController();
  passes.set(id, pass);
  let refreshed = 0;
  const onProgress = (progress: number): void => {
    updateFile(id, { progress });
    if (performance.now() - refreshed < REFRESH_MS) return;
    refreshed = performance.now();
    ask('info', [id]).then(
      (info) => updateFile(id, { info }),
      () => pass.abort(),
    );
  };
  let outcome: Partial<OpenedFile> = { status: 'read' };
  try {
    const onOpening = (progress: number): void => updateFile(id, { progress });
    updateFile(id, { info: await ask('open', [id, file, options], { signal: pass.signal, onProgress: onOpening }) });
    if (pass.signal.aborted) outcome = { status: 'stopped' };
    else await ask('index', [id], { signal: pass.signal, onProgress });
  } catch (error) {
    outcome = isCancellation(error) ? { status: 'stopped' } : { status: 'failed', failure: messageOf(error) };
  }
  passes.delete(id);
  // What was read before a failure is still shown.
  const info = await ask('info', [id]).catch(() => undefined);
  if (useWorkspace.getState().files.some((open) => open.id === id)) updateFile(id, { ...outcome, info });
  else await ask('close', [id]);
}

function entryFor(file: File, options: OpenOptions): OpenedFile {
  return { id: ++lastId, file, options, status: 'reading', progress: 0, arrangements: {} };
}

export function openFiles(chosen: readonly File[]): void {
  const added = chosen.map((file) => entryFor(file, {}));
  if (added.length === 0) return;
  useWorkspace.setState(({ files }) => ({ files: [...files, ...added], activeId: added[0].id, view: 'overview' }));
  for (const entry of added) void read(entry);
  for (const earlier of useWorkspace.getState().files)
    if (earlier.info?.usesFolder && !earlier.plots) reopenFile(earlier);
}

export async function openSample(name: string): Promise<void> {
  try {
    const response = await fetch(`samples/${name}`);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    openFiles([new File([await response.blob()], name)]);
  } catch (error) {
    announceFailure(`The sample ${name} could not be loaded: ${messageOf(error)}.`);
  }
}

export function stopReading(id: number): void {
  passes.get(id)?.abort();
}

function release(id: number): void {
  stopReading(id);
  void ask('close', [id]);
}

export function closeFile(id: number): void {
  release(id);
  useWorkspace.setState(({ files, activeId }) => {
    const rest = files.filter((file) => file.id !== id);
    const neighbour = rest.at(
      Math.min(
        rest.length - 1,
        files.findIndex((file) => file.id === id),
      ),
    );
    return { files: rest, activeId: activeId === id ? (neighbour?.id ?? null) : activeId };
  });
}

/** The file keeps its place in the list, under a new id, so that nothing of the old reading is reused. */
export function reopenFile(old: OpenedFile, options: OpenOptions = old.options): void {
  const entry = entryFor(old.file, options);
  release(old.id);
  useWorkspace.setState(({ files, activeId }) => ({
    files: files.map((file) => (file.id === old.id ? entry : file)),
    activeId: activeId === old.id ? entry.id : activeId,
  }));
  void read(entry);
}

useWorkspace.subscribe(({ files }, before) => {
  if (files.length === before.files.length && files.every(({ id }, n) => id === before.files[n].id)) return;
  void ask('listFiles', [files.map(({ id, file }) => ({ id, file }))]);
});

onWorkerCrash((cause) => {
  const { files, activeId } = useWorkspace.getState();
  const suspect = files.find(({ status }) => status === 'reading') ?? files.find(({ id }) => id === activeId);
  if (!suspect) return;
  const failure = `The decoder stopped while it worked on ${suspect.file.name}: ${cause}.`;
  updateFile(suspect.id, { status: 'failed', failure, info: undefined });
  announceFailure(`${failure} It has been restarted.`);
  for (const file of files) if (file !== suspect && file.info) reopenFile(file);
});
