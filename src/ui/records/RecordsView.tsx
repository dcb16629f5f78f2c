import type { ReactNode } from 'react';
import { byteSpaceOf } from '../bytes/byteSpace.ts';
import { BytesPane } from '../bytes/BytesPane.tsx';
import { Notice } from '../controls/Notice.tsx';
import { PaneBoundary } from '../controls/PaneBoundary.tsx';
import { Split } from '../controls/Split.tsx';
import { useSize } from '../controls/useSize.ts';
import { useRoute } from '../state/route.ts';
import type { KnownFile } from '../state/workspace.ts';
import { FieldsPane } from './FieldsPane.tsx';
import { OnePaneAtATime } from './OnePaneAtATime.tsx';
import './records.css';
import { TablePane } from './TablePane.tsx';

/** In less than this, the fields and the bytes stand one above the other. */
const SIDE_BY_SIDE_WIDTH = 800;
/** In less than these, the panes show one at a time. */
const LEAST_HEIGHT = { wide: 400, narrow: 560 };

export default function RecordsView({ file: whole }: { file: KnownFile }): ReactNode {
  const [area, { width, height }] = useSize();
  const isNarrow = width > 0 && width < SIDE_BY_SIDE_WIDTH;
  const isCramped = height > 0 && height < LEAST_HEIGHT[isNarrow ? 'narrow' : 'wide'];
  const lessonStep = useRoute(({ path }) => (path[0] === 'example' ? path.join('/') : ''));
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
  const rows = (
    <PaneBoundary key={table.id}>
      <TablePane file={file} table={table} isCramped={isCramped} />
    </PaneBoundary>
  );
  const fields = (
    <PaneBoundary>
      <FieldsPane file={file} />
    </PaneBoundary>
  );
  return (
    <div ref={area} className="records-view">
      {isCramped ? (
        <OnePaneAtATime
          panes={{ table: rows, fields, bytes }}
          // A step of a lesson is about a field, and a finding about a byte.
          first={lessonStep ? 'fields' : typeof file.selection?.byte === 'number' ? 'bytes' : 'table'}
          occasion={lessonStep}
        />
      ) : (
        <Split
          key={String(isNarrow)}
          id={isNarrow ? 'table-narrow' : 'table'}
          orientation="vertical"
          share={isNarrow ? 34 : 47}
        >
          {rows}
          <Split id="fields" orientation={isNarrow ? 'vertical' : 'horizontal'} share={47}>
            {fields}
            {bytes}
          </Split>
        </Split>
      )}
    </div>
  );
}
