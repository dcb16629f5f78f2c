import { type ReactNode, useState } from 'react';
import { Choice } from '../controls/Choice.tsx';
import type { KnownFile } from '../state/workspace.ts';
import { BitDiagram } from './BitDiagram.tsx';
import './bytes.css';
import { HexView } from './HexView.tsx';

const MAX_ROW_BYTES = 512;

export function BytesPane({ file }: { file: KnownFile }): ReactNode {
  const [rowLength, setRowLength] = useState<number | 'record'>(16);
  const [hovered, setHovered] = useState('');
  const record = file.selection?.record;
  const rowBytes = rowLength === 'record' ? Math.min(record?.bytes ?? 16, MAX_ROW_BYTES) : rowLength;
  const phase = rowLength === 'record' ? (record?.offset ?? 0) % rowBytes : 0;
  return (
    <section className="stack" aria-label="Bytes">
      <div className="pane-title">
        <h3>Bytes</h3>
        <span className="muted fill">{hovered}</span>
        <Choice<number | 'record'>
          label="Rows of"
          value={rowLength}
          options={[
            [16, '16'],
            [32, '32'],
            ['record', 'a record'],
          ]}
          onChange={setRowLength}
        />
      </div>
      <HexView file={file} rowBytes={rowBytes} phase={phase} onHover={setHovered} />
      {file.selection && <BitDiagram file={file} selection={file.selection} />}
    </section>
  );
}
