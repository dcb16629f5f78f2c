import type { ReactNode } from 'react';
import { ask } from '../../worker/client.ts';
import { openFiles } from '../state/opening.ts';
import { runTask } from '../state/tasks.ts';
import { type KnownFile, useWorkspace } from '../state/workspace.ts';

/** Offers to join the open parts of the file's data set. */
export function Sequence({ file }: { file: KnownFile }): ReactNode {
  const files = useWorkspace((workspace) => workspace.files);
  const key = file.info.summary.sequence?.key;
  const byPart = new Map(
    files.flatMap(({ id, info }) =>
      key !== undefined && info?.summary.sequence?.key === key ? [[info.summary.sequence.part, id] as const] : [],
    ),
  );
  const ids = [...byPart].sort(([a], [b]) => a - b).map(([, id]) => id);
  if (ids.length < 2) return null;
  const join = (): void =>
    runTask('Joining', async (watch) =>
      openFiles([new File([await ask('joinedText', [ids], watch)], `${key ?? ''} (${ids.length} files joined)`)]),
    );
  return (
    <p>
      <button className="button primary" onClick={join}>
        View the {ids.length} files of this sequence as one
      </button>
    </p>
  );
}
