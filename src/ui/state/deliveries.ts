/** A folder or zip that is being checked; and the loose files, which are checked together once a label is among them. */
import { create } from 'zustand';
import type { DeliveryFinding, DeliveryReport, FileReport, Judging } from '../../archive/model.ts';
import { Cancelled } from '../../core/job.ts';
import { directoryOf, nameOf } from '../../core/paths.ts';
import { messageOf } from '../../core/wording.ts';
import { ask, isCancellation, type Watch } from '../../worker/client.ts';
import type { FileMarks } from '../../worker/delivery/deliveries.ts';
import type { PlacedFile } from '../../worker/delivery/deliveryFiles.ts';
import { closeFile, reopenFile } from './opening.ts';
import { runTask } from './tasks.ts';
import { type OpenedFile, useWorkspace } from './workspace.ts';

export type DeliveryKind = 'folder' | 'loose';

export interface Delivery {
  readonly id: number;
  readonly kind: DeliveryKind;
  readonly name: string;
  readonly placed: readonly PlacedFile[];
  readonly gatherFindings: readonly DeliveryFinding[];
  readonly status: 'checking' | 'checked' | 'stopped';
  readonly failure?: string;
  readonly progress: number;
  readonly marks: FileMarks;
  readonly judging: Judging;
  readonly report?: DeliveryReport;
  /** The worker has all its files, so any of them can be opened. */
  readonly handedOver: Promise<void>;
  readonly stop: () => void;
}

export const useDeliveries = create<Partial<Record<DeliveryKind, Delivery>>>(() => ({}));

/** Passing a file to the worker holds up the page for about 0.1 ms, so thousands go in parts. */
const FILES_AT_ONCE = 100;
let lastId = 0;

function update({ id, kind }: Delivery, change: Partial<Delivery>): void {
  const now = useDeliveries.getState()[kind];
  if (now?.id === id) useDeliveries.setState({ [kind]: { ...now, ...change } });
}

export async function judge(delivery: Delivery, judging: Judging): Promise<void> {
  update(delivery, { judging });
  try {
    update(delivery, { status: 'checked', report: await ask('judgeDelivery', [delivery.id, judging]) });
  } catch (error) {
    update(delivery, { status: 'stopped', failure: messageOf(error) });
  }
}

/** The name of the file beside a label that the user chose it for. */
export function dataChosenFor(label: string, { pairings = {} }: Judging): string | undefined {
  const data = Object.keys(pairings).find((path) => pairings[path] === label);
  return data !== undefined && directoryOf(data) === directoryOf(label) ? nameOf(data) : undefined;
}

/** A label is chosen for one file at a time. Its checks run again, and where it is open it shows that file. */
export function chooseLabel(delivery: Delivery, data: string, label: string): void {
  const others = Object.entries(delivery.judging.pairings ?? {}).filter(([, other]) => other !== label);
  const pairings = { ...Object.fromEntries(others), [data]: label };
  runTask(`Checking ${nameOf(data)} against ${nameOf(label)}`, async (watch) => {
    const judging = { ...delivery.judging, pairings };
    update(delivery, { judging, report: await ask('judgeDelivery', [delivery.id, judging], watch) });
    for (const open of useWorkspace.getState().files) {
      const path = delivery.placed.find(({ file }) => file === open.file)?.path;
      const dataName = path && dataChosenFor(path, judging);
      if (path && dataName !== open.options.dataName) reopenFile(open, { ...open.options, dataName });
    }
  });
}

export function closeDelivery(kind: DeliveryKind): void {
  const delivery = useDeliveries.getState()[kind];
  if (!delivery) return;
  delivery.stop();
  void ask('closeDelivery', [delivery.id]);
  useDeliveries.setState({ [kind]: undefined });
  for (const { id, origin } of useWorkspace.getState().files) if (origin?.delivery === delivery.id) closeFile(id);
}

async function handOver(id: number, kind: DeliveryKind, placed: readonly PlacedFile[]): Promise<void> {
  for (let from = 0; from < placed.length; from += FILES_AT_ONCE) {
    await ask('placeFiles', [id, placed.slice(from, from + FILES_AT_ONCE)]);
    if (useDeliveries.getState()[kind]?.id !== id) throw new Cancelled('The delivery has been closed.');
  }
}

export function checkDelivery(
  kind: DeliveryKind,
  name: string,
  placed: readonly PlacedFile[],
  gatherFindings: readonly DeliveryFinding[],
): void {
  closeDelivery(kind);
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  const id = ++lastId;
  const delivery: Delivery = {
    id,
    kind,
    name,
    placed,
    gatherFindings,
    status: 'checking',
    progress: 0,
    marks: {},
    // Files that happen to be open together are no delivery, and need not all have a label.
    judging: kind === 'loose' ? { ignore: ['no_label'] } : {},
    handedOver: handOver(id, kind, placed),
    stop,
  };
  useDeliveries.setState({ [kind]: delivery });
  if (kind === 'folder') showDashboard(kind);
  const watch: Watch = {
    signal: controller.signal,
    onProgress: (fraction) => {
      const progress = Math.floor(fraction * 100) / 100;
      if (progress !== useDeliveries.getState()[kind]?.progress) update(delivery, { progress });
    },
    onPartial: (marks) => update(delivery, { marks: marks as FileMarks }),
  };
  delivery.handedOver
    .then(() => ask('checkDelivery', [id, name, gatherFindings], watch))
    .then(
      () => judge(delivery, useDeliveries.getState()[kind]?.judging ?? delivery.judging),
      (error: unknown) =>
        update(delivery, { status: 'stopped', failure: isCancellation(error) ? undefined : messageOf(error) }),
    );
}

/** With the judging that the user has chosen, and without leaving the view that is shown. */
export function checkAgain(): void {
  const { activeId, dashboard } = useWorkspace.getState();
  for (const { kind, name, placed, gatherFindings, judging } of Object.values(useDeliveries.getState()).filter(
    Boolean,
  )) {
    checkDelivery(kind, name, placed, gatherFindings);
    const fresh = useDeliveries.getState()[kind];
    if (fresh) update(fresh, { judging });
  }
  if (useWorkspace.getState().files.some(({ id }) => id === activeId)) useWorkspace.setState({ activeId, dashboard });
}

export function showDashboard(kind: DeliveryKind): void {
  useWorkspace.setState({ activeId: null, dashboard: kind });
}

export interface Membership {
  readonly delivery: Delivery;
  readonly report: FileReport;
}

export function deliveryAround(
  deliveries: Partial<Record<DeliveryKind, Delivery>>,
  { origin }: OpenedFile,
): Delivery | undefined {
  return deliveries[origin ? 'folder' : 'loose'];
}

/** What the check of its delivery says of a file. */
export function useMembership(file: OpenedFile): Membership | undefined {
  const delivery = deliveryAround(useDeliveries(), file);
  const path = file.origin?.path ?? delivery?.placed.find((placed) => placed.file === file.file)?.path;
  const report = delivery?.report?.files.find((candidate) => candidate.path === path);
  return delivery && report && { delivery, report };
}

useWorkspace.subscribe(({ files }, before) => {
  const loose = files.filter(({ origin }) => !origin);
  if (files === before.files || loose.some(({ status }) => status === 'reading')) return;
  const byName = new Map(loose.map(({ file }) => [file.name, file]));
  const checked = useDeliveries.getState().loose?.placed ?? [];
  if (byName.size < 2 || !loose.some(({ info }) => info?.isLabel)) closeDelivery('loose');
  else if (checked.length !== byName.size || checked.some(({ path, file }) => byName.get(path) !== file)) {
    checkDelivery(
      'loose',
      'The open files',
      [...byName].map(([path, file]) => ({ path, file })),
      [],
    );
  }
});
