import type { ReactNode } from 'react';
import { create } from 'zustand';
import type { Column } from '../../core/table/table.ts';
import { counted } from '../../core/wording.ts';
import { ask } from '../../worker/client.ts';
import type { ExportRequest, TableView } from '../../worker/rows.ts';
import { type Action, ActionMenu } from '../controls/Dropdown.tsx';
import { saveFile } from '../controls/saveFile.ts';
import { openProducts } from '../state/productChoice.ts';
import { runTask } from '../state/tasks.ts';
import { blockOf, type GridCursor } from './gridCursor.ts';

const FORMATS = [
  ['csv', 'CSV'],
  ['jsonl', 'JSON Lines'],
  ['parquet', 'Parquet'],
] as const;

/** It lasts for the visit alone, so that no one rounds a later day's export unawares. */
const useExportChoice = create<Pick<ExportRequest, 'numbers' | 'units'>>(() => ({}));

interface ExportMenuProps {
  view: TableView;
  /** Of the file to save, without its extension. */
  name: string;
  shown: readonly Column[];
  all: readonly Column[];
  cursor: GridCursor | null;
}

export function ExportMenu({ view, name, shown, all, cursor }: ExportMenuProps): ReactNode {
  const { numbers, units } = useExportChoice();
  const saving = (
    label: string,
    format: ExportRequest['format'],
    columns: readonly Column[],
    positions?: ExportRequest['positions'],
  ): Action => ({
    label,
    run: () =>
      runTask('Saving', async (watch) => {
        const request = { columns: columns.map(({ id }) => id), format, header: true, positions, numbers, units };
        saveFile(`${name}.${format}`, await ask('exportRows', [view, request], watch));
      }),
  });
  const block = cursor && blockOf(cursor);
  const selected = block && { from: block.first.position, to: block.last.position + 1 };
  const actions = [
    ...FORMATS.map(([format, title]) => saving(`Save as ${title}`, format, shown)),
    saving('Save as CSV, hidden columns too', 'csv', all),
    ...(selected
      ? FORMATS.map(([format, title]) =>
          saving(`Save ${counted(selected.to - selected.from, 'selected row')} as ${title}`, format, shown, selected),
        )
      : []),
    { label: 'Level 1b, TDM and other products…', run: () => openProducts() },
  ];
  const switches = [
    {
      label: 'Numbers as doubles, for data frames',
      isOn: numbers === 'float',
      set: (isOn: boolean) => useExportChoice.setState({ numbers: isOn ? 'float' : 'exact' }),
    },
    { label: 'With units', isOn: !!units, set: (isOn: boolean) => useExportChoice.setState({ units: isOn }) },
  ];
  return <ActionMenu label="Export" actions={actions} switches={switches} />;
}
