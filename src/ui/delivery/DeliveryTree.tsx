import { type ReactNode, useCallback, useMemo } from 'react';
import { worstSeverity } from '../../core/findings.ts';
import type { FileMarks } from '../../worker/delivery/deliveries.ts';
import type { PlacedFile } from '../../worker/delivery/deliveryFiles.ts';
import { FileName } from '../controls/FileName.tsx';
import { SeverityMark } from '../controls/SeverityMark.tsx';
import { Tree, type TreeNode } from '../controls/Tree.tsx';
import type { Delivery } from '../state/deliveries.ts';
import { showMember } from '../state/places.ts';
import { useWorkspace } from '../state/workspace.ts';

interface Entry {
  readonly name: string;
  /** Absent for a folder. */
  readonly path?: string;
}

interface Branch extends TreeNode<Entry> {
  readonly children: TreeNode<Entry>[];
}

function treeOf(placed: readonly PlacedFile[]): TreeNode<Entry>[] {
  const folders = new Map<string, Branch>([['', { text: '', item: { name: '' }, children: [] }]]);
  const add = (path: string, isFile: boolean): Branch => {
    const cut = path.lastIndexOf('/');
    const [parent, name] = [path.slice(0, Math.max(cut, 0)), path.slice(cut + 1)];
    const node = { text: name, item: { name, path: isFile ? path : undefined }, children: [] };
    (folders.get(parent) ?? add(parent, false)).children.push(node);
    if (!isFile) folders.set(path, node);
    return node;
  };
  for (const path of placed.map((file) => file.path).sort()) add(path, true);
  return folders.get('')?.children ?? [];
}

export function DeliveryTree({ delivery }: { delivery: Delivery }): ReactNode {
  const { placed, report, marks: early } = delivery;
  const current = useWorkspace(({ files, activeId }) => files.find(({ id }) => id === activeId)?.origin?.path);
  const isCurrent = useCallback(({ path }: Entry) => path !== undefined && path === current, [current]);
  const nodes = useMemo(() => treeOf(placed), [placed]);
  const marks: FileMarks = useMemo(
    () =>
      report
        ? Object.fromEntries(
            report.files.map(({ path, format, findings }) => [path, { format, severity: worstSeverity(findings) }]),
          )
        : early,
    [report, early],
  );
  return (
    <Tree
      label="the delivery’s files"
      nodes={nodes}
      openLevels={Infinity}
      isCurrent={isCurrent}
      onChoose={({ path }) => path !== undefined && showMember(delivery, path)}
    >
      {({ name, path }) => {
        const mark = path === undefined ? undefined : marks[path];
        return (
          <>
            {mark ? (
              <SeverityMark severity={mark.severity} />
            ) : (
              path !== undefined && <span className="severity muted">○</span>
            )}
            <FileName name={name} />
            <small className="muted push">{mark?.format.replace(/-(label|calibration)$/, '')}</small>
          </>
        );
      }}
    </Tree>
  );
}
