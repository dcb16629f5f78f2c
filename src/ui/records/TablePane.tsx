import { type ReactNode, useState } from 'react';
import { counted, grouped } from '../../core/wording.ts';
import type { TableInfo } from '../../worker/fileInfo.ts';
import type { Arrangement, TableView } from '../../worker/rows.ts';
import { Choice } from '../controls/Choice.tsx';
import { Dropdown } from '../controls/Dropdown.tsx';
import { Notice } from '../controls/Notice.tsx';
import { stemOf } from '../controls/saveFile.ts';
import { QueryStatus } from '../controls/Wait.tsx';
import { useSettings } from '../state/settings.ts';
import { useAnswer } from '../state/useAnswer.ts';
import { type KnownFile, updateFile } from '../state/workspace.ts';
import { ColumnChooser, shownColumns } from './ColumnChooser.tsx';
import { ExportMenu } from './ExportMenu.tsx';
import { conditionText, FilterForm } from './FilterForm.tsx';
import { GoTo } from './GoTo.tsx';
import type { GridCursor } from './gridCursor.ts';
import { RecordGrid } from './RecordGrid.tsx';

const AS_IN_FILE: Arrangement = { conditions: [], sort: null };
const TABLES_AS_BUTTONS = 3;

interface TableProps {
  file: KnownFile;
  table: TableInfo;
  /** The toolbar must keep to one line. */
  isCramped: boolean;
}

function TableChoice({ file, table, isCramped }: TableProps): ReactNode {
  const { tables } = file.info;
  const choose = (id: string): void => updateFile(file.id, { table: id, selection: undefined });
  if (isCramped || tables.length > TABLES_AS_BUTTONS) {
    const options = tables.map(({ id, title, rowCount }) => [id, `${title} · ${grouped(rowCount)}`] as const);
    return <Choice label="Table" value={table.id} options={options} onChange={choose} />;
  }
  return tables.map(({ id, title, rowCount }) => (
    <button key={id} className="button quiet" aria-pressed={id === table.id} onClick={() => choose(id)}>
      {title} <span className="muted">{grouped(rowCount)}</span>
    </button>
  ));
}

export function TablePane({ file, table, isCramped }: TableProps): ReactNode {
  const settingsKey = `${file.info.format.id}/${table.id}`;
  const columns = shownColumns(
    table.columns,
    useSettings((settings) => settings.columns[settingsKey]),
  );
  const arrangement = file.arrangements[table.id] ?? AS_IN_FILE;
  const { conditions, sort } = arrangement;
  const view: TableView = { file: file.id, table: table.id, ...arrangement };
  const arrange = (change: Partial<Arrangement>): void =>
    updateFile(file.id, { arrangements: { ...file.arrangements, [table.id]: { ...arrangement, ...change } } });

  const isPlain = conditions.length === 0 && !sort;
  const mustWait = !isPlain && file.status === 'reading';
  const count = useAnswer('countRows', isPlain || mustWait ? null : [view]);
  const rowCount = isPlain ? table.rowCount : count.pending || mustWait ? undefined : count.value;

  const [cursor, setCursor] = useState<GridCursor | null>(null);

  return (
    <div className="stack">
      <div className="toolbar">
        <TableChoice file={file} table={table} isCramped={isCramped} />
        <span className="push" />
        <GoTo view={view} table={table} size={table.foreign?.size ?? file.info.size} />
        <Dropdown label="Filter">
          {(close) => (
            <FilterForm
              view={view}
              columns={table.columns}
              firstColumn={table.columns.find(({ id }) => id === file.selection?.field) ?? table.columns[0]}
              onAdd={(added) => {
                arrange({ conditions: [...conditions.filter(({ column }) => column !== added.column), added] });
                close();
              }}
            />
          )}
        </Dropdown>
        <Dropdown label="Columns">{() => <ColumnChooser settingsKey={settingsKey} columns={table.columns} />}</Dropdown>
        <ExportMenu
          view={view}
          name={`${stemOf(file.file.name)}_${table.id}`}
          shown={columns}
          all={table.columns}
          cursor={cursor}
        />
      </div>
      {!isPlain && (
        <div className="toolbar conditions">
          {conditions.map((condition) => (
            <span key={condition.column} className="chip">
              {conditionText(condition)}
              <button
                aria-label={`Remove the filter on ${condition.column}`}
                onClick={() => arrange({ conditions: conditions.filter((other) => other !== condition) })}
              >
                ×
              </button>
            </span>
          ))}
          {sort && (
            <span className="chip">
              by {sort.column}, {sort.descending ? 'descending' : 'ascending'}
              <button aria-label="Back to file order" onClick={() => arrange({ sort: null })}>
                ×
              </button>
            </span>
          )}
          {rowCount !== undefined && (
            <span className="muted">
              {grouped(rowCount)} of {counted(table.rowCount, 'row')}
            </span>
          )}
        </div>
      )}
      <div className="fill">
        {rowCount === 0 && <Notice title="No row meets the filter">Remove a condition above to see more.</Notice>}
        {mustWait && (
          <Notice title="Still reading">The rows are sorted and filtered once the whole file is read.</Notice>
        )}
        {!isPlain && <QueryStatus label={sort ? 'Sorting' : 'Filtering'} query={count} />}
        {rowCount !== 0 && (isPlain || count.pending || rowCount !== undefined) && (
          <RecordGrid
            view={view}
            title={table.title}
            rowCount={rowCount ?? 0}
            lastRow={table.rowCount - 1}
            columns={columns}
            selection={file.selection}
            cursor={cursor}
            setCursor={setCursor}
            onSort={(order) => arrange({ sort: order })}
          />
        )}
      </div>
    </div>
  );
}
