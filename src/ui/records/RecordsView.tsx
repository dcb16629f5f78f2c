import type { ReactNode } from 'react';
import { byteSpaceOf } from '../bytes/byteSpace.ts';
import { BytesPane } from '../bytes/BytesPane.tsx';
import { Notice } from '../controls/Notice.tsx';
import { PaneBoundary } from '../controls/PaneBoundary.tsx';
import { Split } from '../controls/Split.tsx';
import type { KnownFile } from '../state/workspace.ts';
import { FieldsPane } from './FieldsPane.tsx';
import './records.css';
import { TablePane } from './TablePane.tsx';

export default function RecordsView({ file: whole }: { file: KnownFile }): ReactNode {
  const { tables, size } = whole.info;
  const table = tables.find(({ id }) => id === whole.table) ?? tables.at(0);
  const space = byteSpaceOf(whole, table?.id);
  const file = { ...whole, selection: space.selection };
  if (size === 0) return <Notice title="The file is empty">It has no bytes to show. Open another file.</Notice>;
  const bytes = (
    <PaneBoundary key={space.ref.foreign}>
      <BytesPane file={file} space={space} />
    </PaneBoundary>
  );
  if (!table) return bytes;
  return (
    <div className="records-view">
      <Split id="table" orientation="vertical" share={47}>
        <PaneBoundary key={table.id}>
          <TablePane file={file} table={table} />
        </PaneBoundary>
        <Split id="fields" orientation="horizontal" share={47}>
          <PaneBoundary>
            <FieldsPane file={file} />
          </PaneBoundary>
          {bytes}
        </Split>
      </Split>
    </div>
  );
}
