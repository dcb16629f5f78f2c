import type { ReactNode } from 'react';
import { BytesPane } from '../bytes/BytesPane.tsx';
import { Notice } from '../controls/Notice.tsx';
import { PaneBoundary } from '../controls/PaneBoundary.tsx';
import { Split } from '../controls/Split.tsx';
import type { KnownFile } from '../state/workspace.ts';
import { FieldsPane } from './FieldsPane.tsx';
import './records.css';
import { TablePane } from './TablePane.tsx';

export default function RecordsView({ file }: { file: KnownFile }): ReactNode {
  const { tables, size } = file.info;
  const table = tables.find(({ id }) => id === file.table) ?? tables.at(0);
  if (size === 0) return <Notice title="The file is empty">It has no bytes to show. Open another file.</Notice>;
  const bytes = (
    <PaneBoundary>
      <BytesPane file={file} />
    </PaneBoundary>
  );
  if (!table) return bytes;
  return (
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
  );
}
