import { type ReactNode, useState } from 'react';
import { Choice } from '../controls/Choice.tsx';
import type { KnownFile } from '../state/workspace.ts';
import { BitDiagram } from './BitDiagram.tsx';
import './bytes.css';
import type { ByteSpace } from './byteSpace.ts';
import { HexView } from './HexView.tsx';
import { TextView } from './TextView.tsx';

type RowLength = number | 'record' | 'line';

const MAX_ROW_BYTES = 512;

export function BytesPane({ file, space }: { file: KnownFile; space: ByteSpace }): ReactNode {
  const [rowLength, setRowLength] = useState<RowLength>(space.isText ? 'line' : 16);
  const [hovered, setHovered] = useState('');
  const record = file.selection?.record;
  const rowBytes = typeof rowLength === 'number' ? rowLength : Math.min(record?.bytes ?? 16, MAX_ROW_BYTES);
  const phase = rowLength === 'record' ? (record?.offset ?? 0) % rowBytes : 0;
  return (
    <section className="stack" aria-label="Bytes">
      <div className="pane-title">
        <h3>Bytes{space.ref.foreign && ` of ${space.ref.foreign}`}</h3>
        <span className="muted fill">{hovered}</span>
        <Choice<RowLength>
          label="Rows of"
          value={rowLength}
          options={[
            [16, '16'],
            [32, '32'],
            ['record', 'a record'],
            ['line', 'text'],
          ]}
          onChange={setRowLength}
        />
      </div>
      {rowLength === 'line' ? (
        <TextView space={space} revision={file.status} onHover={setHovered} />
      ) : (
        <>
          <HexView space={space} revision={file.status} rowBytes={rowBytes} phase={phase} onHover={setHovered} />
          {file.selection && <BitDiagram file={file} space={space} selection={file.selection} />}
        </>
      )}
    </section>
  );
}
