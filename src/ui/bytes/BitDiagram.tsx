import type { ReactNode } from 'react';
import type { FieldDetail } from '../../core/table/detail.ts';
import { grouped } from '../../core/wording.ts';
import { selectedFields, selectedValue, selectField } from '../state/selection.ts';
import { useAnswer } from '../state/useAnswer.ts';
import type { KnownFile, Selection } from '../state/workspace.ts';
import { tintOf } from './byteLooks.ts';
import type { ByteSpace } from './byteSpace.ts';

const MAX_BYTES = 16;

/** The bytes that the fields touch, counted within the record. */
function bytesTouched(fields: readonly FieldDetail[]): number[] {
  const touched = fields.flatMap(({ bitOffset, bitLength }) => {
    const first = Math.floor(bitOffset / 8);
    return Array.from(
      { length: Math.min(Math.ceil((bitOffset + bitLength) / 8) - first, MAX_BYTES + 1) },
      (_, n) => first + n,
    );
  });
  return [...new Set(touched)].sort((a, b) => a - b);
}

/** The selected value's bits within their bytes. */
export function BitDiagram({
  file,
  space,
  selection,
}: {
  file: KnownFile;
  space: ByteSpace;
  selection: Selection;
}): ReactNode {
  const { record, byte } = selection;
  const parts = selectedFields(selection);
  const base = record?.offset ?? byte ?? 0;
  const touched = record ? bytesTouched(parts) : [0];
  const shown = touched.slice(0, MAX_BYTES);
  const [first = 0, last = 0] = [shown.at(0), shown.at(-1)];
  const query = useAnswer('rawBytes', [space.ref, base + first, base + last + 1]);
  const bytes = query.pending ? undefined : query.value;

  const bitAt = (at: number, bit: number): ReactNode => {
    const place = at * 8 + bit;
    const owner = record?.fields.find((field) => field.bitOffset <= place && place < field.bitOffset + field.bitLength);
    const part = parts.findIndex((field) => field === owner);
    return (
      <span
        key={bit}
        className={part < 0 ? 'bit' : `bit own ${tintOf(part)}`}
        title={owner && `bit ${place} · ${owner.id}`}
        onClick={() => owner && selectField(file, owner.id)}
      >
        {bytes ? (bytes[at - first] >> (7 - bit)) & 1 : ' '}
      </span>
    );
  };
  return (
    <figure className="bit-diagram scrolls" tabIndex={0} aria-label="Bits of the selected field">
      {shown.length === 0 && (
        <p className="muted">
          {selectedValue(selection) ? 'This value has no bits of its own here.' : 'Select a field to see its bits.'}
        </p>
      )}
      <div className="bit-bytes mono">
        {shown.map((at) => (
          <div key={at}>
            <div>{Array.from({ length: 8 }, (_, bit) => bitAt(at, bit))}</div>
            <small className="muted" title={`byte ${grouped(base + at)} of the file`}>
              +{at}: {bytes?.[at - first].toString(16).padStart(2, '0')}
            </small>
          </div>
        ))}
        {touched.length > MAX_BYTES && '…'}
      </div>
      <figcaption>
        {parts.map(({ id, raw }, part) => (
          <span key={id}>
            <span className={`swatch ${tintOf(part)}`} /> {id} <span className="muted">{raw.slice(0, 40)}</span>
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
