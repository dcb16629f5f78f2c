/** Going to a file of a delivery, and to the place of a finding. */
import { dataChosenFor, type Delivery } from './deliveries.ts';
import { openMember, whenRead } from './opening.ts';
import { selectByte } from './selection.ts';
import { announceFailure } from './tasks.ts';
import { updateFile, useWorkspace, type ViewId } from './workspace.ts';

/** Its id, where the delivery has it. `name` is a path, or else a bare name in any letter case. */
export function showMember(delivery: Delivery, name: string, view: ViewId = 'overview'): number | undefined {
  const placed =
    delivery.placed.find(({ path }) => path === name) ??
    delivery.placed.find(({ file }) => file.name.toLowerCase() === name.toLowerCase());
  if (!placed) return undefined;
  const open = useWorkspace.getState().files.find(({ file }) => file === placed.file);
  const { file, path } = placed;
  const options = { dataName: dataChosenFor(path, delivery.judging) };
  const id = open?.id ?? openMember(file, { delivery: delivery.id, path }, delivery.handedOver, options);
  useWorkspace.setState({ activeId: id, view });
  return id;
}

/** In a label, that is a line of its text. */
export async function showOffset(id: number | undefined, offset: number): Promise<void> {
  const info = id === undefined ? undefined : (await whenRead(id))?.info;
  if (id === undefined || !info) return announceFailure('The file that this lies in is not open.');
  if (!info.isLabel) updateFile(id, { table: undefined });
  if (info.size > 0) await selectByte({ file: id }, Math.min(offset, info.size - 1));
  useWorkspace.setState({ activeId: id, view: info.isLabel ? 'label' : 'records' });
}

export function showPass(delivery: Delivery, path: string, pass: string): void {
  const id = showMember(delivery, path, 'passes');
  if (id !== undefined) updateFile(id, { pass: { id: pass, time: null } });
}
