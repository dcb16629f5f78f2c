/** The way from a field's entry back to the field in an open file. */
import { type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../../../core/wording.ts';
import { ask, isCancellation } from '../../../worker/client.ts';
import type { GuideEntry } from '../../../worker/guide.ts';
import { Wait } from '../../controls/Wait.tsx';
import { workspaceHref } from '../../state/address.ts';
import { selectCell, selectField, valuesOf } from '../../state/selection.ts';
import { announceFailure } from '../../state/tasks.ts';
import { type OpenedFile, updateFile, useWorkspace } from '../../state/workspace.ts';

/** The entry's id in the selected record, if that has it. */
function inSelection({ selection }: OpenedFile, entry: GuideEntry): string | undefined {
  if (!selection?.record) return undefined;
  const { record } = selection;
  const own = valuesOf(record).find(({ column }) => column === entry.id);
  return ([...record.derived, ...record.fields].find(({ id }) => id === entry.key) ?? own)?.id;
}

/** Opaque fields form no column, so only a search can tell. */
function mayHave(file: OpenedFile, entry: GuideEntry): boolean {
  const isColumn = file.info?.tables.some(({ columns }) => columns.some(({ id }) => id === entry.id));
  return !!isColumn || entry.storage === 'opaque' || inSelection(file, entry) !== undefined;
}

async function showInFile(file: OpenedFile, layout: string, entry: GuideEntry, signal: AbortSignal): Promise<void> {
  const field = inSelection(file, entry);
  if (field === undefined) {
    const { table, row } = await ask('recordWithField', [file.id, layout, entry], { signal });
    await selectCell({ file: file.id, table }, row, entry.id);
  } else {
    selectField(file, field);
    updateFile(file.id, { table: file.selection?.record?.table });
  }
  if (signal.aborted) return;
  useWorkspace.setState({ activeId: file.id, view: 'records' });
  location.hash = workspaceHref();
}

export function FileLink({ format, layout, entry }: { format: string; layout: string; entry: GuideEntry }): ReactNode {
  const file = useWorkspace(({ files, activeId }) => {
    const fitting = files.filter((open) => open.info?.format.id === format && mayHave(open, entry));
    return fitting.find(({ id }) => id === activeId) ?? fitting.at(0);
  });
  const [search, setSearch] = useState<AbortController>();
  useEffect(() => () => search?.abort(), [search]);
  if (!file) return null;
  const show = (): void => {
    const controller = new AbortController();
    setSearch(controller);
    showInFile(file, layout, entry, controller.signal)
      .catch((error: unknown) => isCancellation(error) || announceFailure(messageOf(error)))
      .finally(() => setSearch(undefined));
  };
  return (
    <div className="screen-only">
      {search ? (
        <Wait label="Looking" onCancel={() => search.abort()} />
      ) : (
        <button className="link" title={`Select ${entry.key} in ${file.file.name}`} onClick={show}>
          Show in the open file
        </button>
      )}
    </div>
  );
}
