import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useId, useMemo, useState } from 'react';
import { placeAfter } from '../records/gridCursor.ts';
import { useVirtualRows } from './useVirtualRows.tsx';

export interface TreeNode<T> {
  /** What a search looks in. */
  readonly text: string;
  readonly item: T;
  readonly children: readonly TreeNode<T>[];
}

interface TreeProps<T> {
  label: string;
  nodes: readonly TreeNode<T>[];
  /** How many levels start open. */
  openLevels: number;
  /** Tells the current item. Whenever it is another function, that item is brought into view. */
  isCurrent: (item: T) => boolean;
  onChoose: (item: T) => void;
  children: (item: T) => ReactNode;
}

interface Row<T> {
  readonly node: TreeNode<T>;
  readonly depth: number;
  readonly isOpen: boolean;
}

const ROW_HEIGHT = 22;

/** A search shows the nodes that match, and those above them. */
function rowsOf<T>(
  nodes: readonly TreeNode<T>[],
  search: string,
  isOpen: (node: TreeNode<T>, depth: number) => boolean,
  depth = 0,
): Row<T>[] {
  return nodes.flatMap((node) => {
    const matches = node.text.toLowerCase().includes(search);
    const open = !matches || isOpen(node, depth);
    const below = open ? rowsOf(node.children, matches ? '' : search, isOpen, depth + 1) : [];
    return matches || below.length > 0 ? [{ node, depth, isOpen: open }, ...below] : [];
  });
}

/** From the top down to the deepest such node. Empty where there is none. */
function pathTo<T>(nodes: readonly TreeNode<T>[], isWanted: (item: T) => boolean): TreeNode<T>[] {
  for (const node of nodes) {
    const below = pathTo(node.children, isWanted);
    if (below.length > 0 || isWanted(node.item)) return [node, ...below];
  }
  return [];
}

/** A tree of any size, with a search box. */
export function Tree<T>({ label, nodes, openLevels, isCurrent, onChoose, children }: TreeProps<T>): ReactNode {
  const cursorId = useId();
  const [search, setSearch] = useState('');
  const [opened, setOpened] = useState<ReadonlyMap<TreeNode<T>, boolean>>(new Map());
  const above = useMemo(() => new Set(pathTo(nodes, isCurrent).slice(0, -1)), [nodes, isCurrent]);
  const [cursor, setCursor] = useState(-1);
  const wanted = search.trim().toLowerCase();
  const shown = useMemo(
    () => rowsOf(nodes, wanted, (node, depth) => opened.get(node) ?? (depth < openLevels || above.has(node))),
    [nodes, wanted, openLevels, opened, above],
  );
  const rows = useVirtualRows(shown.length, ROW_HEIGHT);
  const showCurrent = useEffectEvent(() => {
    const current = shown.findLastIndex(({ node }) => isCurrent(node.item));
    if (current >= 0) rows.showRow(current);
  });
  useEffect(() => {
    if (rows.ready) showCurrent();
  }, [rows.ready, isCurrent]);
  const activate = ({ node, isOpen }: Row<T>): void => {
    if (node.children.length > 0) setOpened(new Map(opened).set(node, !isOpen));
    onChoose(node.item);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const row = cursor >= 0 ? shown.at(cursor) : undefined;
    const next = placeAfter(
      event.key,
      { position: cursor, column: 0 },
      { rows: shown.length, columns: 1, pageRows: rows.visibleRows },
    );
    const toggles = !!row?.node.children.length && event.key === (row.isOpen ? 'ArrowLeft' : 'ArrowRight');
    if (row && (toggles || event.key === 'Enter' || event.key === ' ')) activate(row);
    else if (next) {
      setCursor(next.position);
      rows.showRow(next.position);
    } else return;
    event.preventDefault();
  };
  const hasCursor = cursor >= rows.range.from && cursor < rows.range.to;
  return (
    <div className="stack fill tree">
      <input
        type="search"
        aria-label={`Search ${label}`}
        placeholder="Search"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
        onKeyDown={({ key }) => {
          if (key !== 'Enter' || !wanted) return;
          const first = shown.find(({ node }) => node.text.toLowerCase().includes(wanted));
          if (first) onChoose(first.node.item);
        }}
      />
      {shown.length === 0 && <p className="muted">Nothing matches.</p>}
      {rows.render(
        { role: 'tree', 'aria-label': label, 'aria-activedescendant': hasCursor ? cursorId : undefined, onKeyDown },
        '100%',
        (n, style) => {
          const { node, depth, isOpen } = shown[n];
          const isBranch = node.children.length > 0;
          return (
            <div
              role="treeitem"
              id={n === cursor ? cursorId : undefined}
              style={{ ...style, paddingLeft: 4 + depth * 10 }}
              title={node.text}
              aria-level={depth + 1}
              aria-expanded={isBranch ? isOpen : undefined}
              aria-selected={isCurrent(node.item)}
              onClick={() => {
                setCursor(n);
                activate(shown[n]);
              }}
            >
              {isBranch && (
                <span className="twisty muted" aria-hidden>
                  {isOpen ? '▾' : '▸'}
                </span>
              )}
              {children(node.item)}
            </div>
          );
        },
      )}
    </div>
  );
}
