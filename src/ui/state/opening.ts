/** Opening, reading and closing files. */
import { messageOf } from '../../core/wording.ts';
import type { OpenOptions } from '../../formats/open.ts';
import { ask, isCancellation, onWorkerCrash } from '../../worker/client.ts';
import type { Origin } from '../../worker/files.ts';
import { announceFailure } from './tasks.ts';
import { type OpenedFile, updateFile, useProgress, useWorkspace } from './workspace.ts';

const REFRESH_MS = 400;
const MAX_OPEN_MEMBERS = 8;
const passes = new Map<number, AbortController>();
let lastId = 0;

export async function judgePasses(id: number): Promise<void> {
  const pass = new AbortController();
  passes.set(id, pass);
  const onProgress = (progress: number): void => useProgress.setState({ [id]: progress });
  onProgress(0);
  updateFile(id, { isJudging: true });
  try {
    await ask('judge', [id], { signal: pass.signal, onProgress, inBackground: true });
    updateFile(id, { isJudging: false, info: await ask('info', [id]) });
  } catch (error) {
    const isOpen = useWorkspace.getState().files.some((open) => open.id === id);
    if (isOpen && !isCancellation(error)) announceFailure(`The passes could not be judged. ${messageOf(error)}`);
    updateFile(id, { isJudging: false });
  }
  passes.delete(id);
}

async function read({ id, file, options, origin }: OpenedFile, ready?: Promise<void>): Promise<void> {
  const pass = new AbortController();
  passes.set(id, pass);
  let refreshed = 0;
  const showProgress = (progress: number): void => useProgress.setState({ [id]: progress });
  const onProgress = (progress: number): void => {
    showProgress(progress);
    if (performance.now() - refreshed < REFRESH_MS) return;
    refreshed = performance.now();
    ask('info', [id]).then(
      (info) => updateFile(id, { info }),
      () => pass.abort(),
    );
  };
  let outcome: Partial<OpenedFile> = { status: 'read' };
  try {
    if (ready) await ready;
    updateFile(id, {
      info: await ask('open', [id, file, options, origin], { signal: pass.signal, onProgress: showProgress }),
    });
    if (pass.signal.aborted) outcome = { status: 'stopped' };
    else await ask('index', [id], { signal: pass.signal, onProgress, inBackground: true });
  } catch (error) {
    outcome = isCancellation(error) ? { status: 'stopped' } : { status: 'failed', failure: messageOf(error) };
  }
  passes.delete(id);
  // What was read before a failure is still shown.
  const info = await ask('info', [id]).catch(() => undefined);
  if (!useWorkspace.getState().files.some((open) => open.id === id)) return ask('close', [id]);
  const isJudging = outcome.status === 'read' && !!info && (info.isTracking || info.isAncillary);
  updateFile(id, { ...outcome, info, isJudging });
  if (isJudging) await judgePasses(id);
}

function entryFor(file: File, options: OpenOptions, origin?: Origin): OpenedFile {
  return { id: ++lastId, file, options, origin, status: 'reading', arrangements: {} };
}

/** Of kernels that came with a pass, or were dropped on the Passes view of a file, it is the pass that the user wants to see. */
function preferTracking(added: readonly OpenedFile[], droppedOn: number | null): void {
  const { files, activeId, view } = useWorkspace.getState();
  const own = files.filter(({ id }) => added.some((entry) => entry.id === id));
  const tracking = own.find(({ info }) => info?.passes);
  const isUntouched = activeId === added[0].id && view === 'overview';
  const startsAside = own.slice(0, 1).some(({ info }) => info && (info.isAncillary || info.isLabel));
  if (!isUntouched || !startsAside || !own.some(({ info }) => info?.isAncillary)) return;
  if (tracking) useWorkspace.setState({ activeId: tracking.id });
  else if (files.some(({ id }) => id === droppedOn)) useWorkspace.setState({ activeId: droppedOn, view: 'passes' });
}

export function openFiles(chosen: readonly File[], areSamples = false): void {
  const added = chosen.map((file) => ({ ...entryFor(file, {}), sample: areSamples ? file.name : undefined }));
  if (added.length === 0) return;
  const { activeId, view } = useWorkspace.getState();
  useWorkspace.setState(({ files }) => ({ files: [...files, ...added], activeId: added[0].id, view: 'overview' }));
  void Promise.all(added.map((entry) => read(entry))).then(() =>
    preferTracking(added, view === 'passes' ? activeId : null),
  );
  for (const earlier of useWorkspace.getState().files)
    if (earlier.info?.usesFolder && !earlier.plots) reopenFile(earlier);
}

/** Only the last few files of a delivery stay open. */
export function openMember(file: File, origin: Origin, ready: Promise<void>, options: OpenOptions): number {
  const members = useWorkspace.getState().files.filter((open) => open.origin);
  for (const { id } of members.slice(0, -MAX_OPEN_MEMBERS)) closeFile(id);
  const entry = entryFor(file, options, origin);
  useWorkspace.setState(({ files }) => ({ files: [...files, entry] }));
  void read(entry, ready);
  return entry.id;
}

/** Undefined where the file is closed first. */
export function whenRead(id: number, andJudged = false): Promise<OpenedFile | undefined> {
  return new Promise((resolve) => {
    const look = (): void => {
      const file = useWorkspace.getState().files.find((open) => open.id === id);
      if (file?.status === 'reading' || (andJudged && file?.isJudging)) return;
      unsubscribe();
      resolve(file);
    };
    const unsubscribe = useWorkspace.subscribe(look);
    look();
  });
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
  const entry = { ...entryFor(old.file, options, old.origin), sample: old.sample };
  release(old.id);
  useWorkspace.setState(({ files, activeId }) => ({
    files: files.map((file) => (file.id === old.id ? entry : file)),
    activeId: activeId === old.id ? entry.id : activeId,
  }));
  void read(entry);
}

useWorkspace.subscribe(({ files }, before) => {
  if (files.length === before.files.length && files.every(({ id }, n) => id === before.files[n].id)) return;
  void ask('listFiles', [files.filter(({ origin }) => !origin).map(({ id, file }) => ({ id, file }))]);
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
