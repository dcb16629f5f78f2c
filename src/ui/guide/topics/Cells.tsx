import type { ReactNode } from 'react';

interface Cell {
  readonly text: string;
  readonly above?: string;
  readonly below?: string;
  readonly isLit: boolean;
}

/** A row of boxes across a picture. */
export function Cells({ cells, top = 24 }: { cells: readonly Cell[]; top?: number }): ReactNode {
  const width = 540 / cells.length;
  return cells.map(({ text, above, below, isLit }, index) => (
    <g key={index} transform={`translate(${10 + width * (index + 0.5)} ${top})`} textAnchor="middle">
      <rect className={isLit ? 'box lit' : 'box'} x={2 - width / 2} width={width - 4} height={32} rx={4} />
      <text y={-7}>{above}</text>
      <text y={21}>{text}</text>
      <text y={50}>{below}</text>
    </g>
  ));
}
