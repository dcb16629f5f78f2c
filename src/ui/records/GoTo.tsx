import type { ReactNode } from 'react';
import { grouped } from '../../core/wording.ts';
import { ask, type Watch } from '../../worker/client.ts';
import type { TableInfo } from '../../worker/fileInfo.ts';
import type { TableView } from '../../worker/rows.ts';
import { selectByte, selectCell } from '../state/selection.ts';
import { runTask } from '../state/tasks.ts';
import { parseDestination } from './destination.ts';

const HINT = 'a row (120), a time (2007-06-04 10:30 or 2007-155 10:30) or a byte (byte 4096 or 0x1000)';

export function GoTo({ view, table, size }: { view: TableView; table: TableInfo; size: number }): ReactNode {
  const go = async (typed: string, watch: Watch): Promise<void> => {
    const place = parseDestination(typed);
    if (!place) throw new Error(`“${typed}” is not ${HINT}.`);
    if ('time' in place) return selectCell(view, await ask('rowNearTime', [view, place.time], watch), 'time');
    const [kind, wanted, count] = 'row' in place ? ['row', place.row, table.rowCount] : ['byte', place.byte, size];
    if (wanted >= count) throw new Error(`There is no ${kind} ${grouped(wanted)}: the last is ${grouped(count - 1)}.`);
    return 'row' in place
      ? selectCell(view, wanted, null)
      : selectByte({ file: view.file, foreign: table.foreign?.name }, wanted);
  };
  return (
    <input
      type="text"
      size={20}
      aria-label="Go to row, time or byte"
      placeholder="Go to row, time, byte"
      title={`Type ${HINT}, then Enter`}
      onKeyDown={({ key, currentTarget: { value } }) => {
        if (key === 'Enter' && value.trim()) runTask('Searching', (watch) => go(value, watch));
      }}
    />
  );
}
