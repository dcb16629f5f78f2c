import { type ReactNode, useCallback, useMemo } from 'react';
import type { OutlineNode } from '../../core/outline.ts';
import { byteSpaceOf } from '../bytes/byteSpace.ts';
import '../bytes/bytes.css';
import { TextView } from '../bytes/TextView.tsx';
import { Split } from '../controls/Split.tsx';
import { Tree, type TreeNode } from '../controls/Tree.tsx';
import { selectText } from '../state/selection.ts';
import { useAnswer } from '../state/useAnswer.ts';
import type { KnownFile } from '../state/workspace.ts';

/** An object of a label is known by its name, which stands within it. */
function captionOf({ value, children }: OutlineNode): string {
  const name = children.find((child) => child.name.toLowerCase() === 'name')?.value;
  return [value, name].filter(Boolean).join(' · ').replace(/\s+/g, ' ');
}

function nodeOf(item: OutlineNode): TreeNode<OutlineNode> {
  return { item, text: `${item.name} ${captionOf(item)}`, children: item.children.map(nodeOf) };
}

export default function LabelView({ file }: { file: KnownFile }): ReactNode {
  const outline = useAnswer('outline', [file.id]).value;
  const nodes = useMemo(() => outline?.map(nodeOf) ?? [], [outline]);
  const space = byteSpaceOf(file);
  const byte = space.selection?.byte ?? -1;
  const isCurrent = useCallback(({ offset, bytes }: OutlineNode) => offset <= byte && byte < offset + bytes, [byte]);
  return (
    <Split id="label" orientation="horizontal" share={42}>
      {outline && (
        <Tree
          label="the label"
          nodes={nodes}
          openLevels={nodes.length === 1 ? 3 : 1}
          isCurrent={isCurrent}
          onChoose={({ offset, bytes }) => selectText(file.id, offset, bytes)}
        >
          {(node) => (
            <>
              {node.children.length === 0 && <span className="twisty" />}
              {node.name}
              <span className="muted clipped">{captionOf(node)}</span>
            </>
          )}
        </Tree>
      )}
      <div className="stack">
        <TextView space={space} revision={file.status} onHover={() => undefined} />
      </div>
    </Split>
  );
}
