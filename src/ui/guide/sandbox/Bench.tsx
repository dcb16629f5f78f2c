import { type ReactNode, useState } from 'react';
import type { FieldDetail } from '../../../core/table/detail.ts';
import { counted, grouped } from '../../../core/wording.ts';
import type { Patch, Subject } from '../../../worker/sandbox.ts';
import { useAnswer } from '../../state/useAnswer.ts';
import { ByteEditor } from './ByteEditor.tsx';
import { FindingChanges } from './FindingChanges.tsx';
import { ValueTable } from './ValueTable.tsx';

/** One record, as it was and as the user has made it. */
export function Bench({ subject, firstField }: { subject: Subject; firstField?: string | null }): ReactNode {
  const [patch, setPatch] = useState<Patch>({});
  const [resets, setResets] = useState(0);
  const [chosen, setChosen] = useState<{ field?: string | null; byte?: number }>({ field: firstField });
  const baseline = useAnswer('readPatched', [subject, {}]);
  const trial = useAnswer('readPatched', [subject, patch]);
  const before = baseline.value;
  if (!before) return <p role="status">{baseline.failure ?? 'Reading…'}</p>;
  if (!before.record) return <p role="status">This record cannot be read apart from the rest of its file.</p>;

  const after = trial.value ?? before;
  const bytes = before.bytes.map((byte, index) => patch[index] ?? byte);
  const changes = Object.keys(patch).length;
  const change = (next: Uint8Array): void => {
    const differing: Record<number, number> = {};
    next.forEach((byte, index) => {
      if (byte !== before.bytes[index]) differing[index] = byte;
    });
    setPatch(differing);
  };
  const reset = (): void => {
    setPatch({});
    setResets(resets + 1);
  };
  const { title, offset, fields, derived } = after.record ?? before.record;
  const wanted = derived.find(({ id }) => id === chosen.field)?.parts[0] ?? chosen.field;
  const holds = ({ bitOffset, bitLength }: FieldDetail, byte: number): boolean =>
    bitOffset < byte * 8 + 8 && bitOffset + bitLength > byte * 8;
  const field = fields.find(({ id }) => id === wanted) ?? fields.find((other) => holds(other, chosen.byte ?? 0));
  return (
    <>
      <div className="sandbox-row">
        <strong>{title}</strong>
        <span className="muted" role="status">
          at byte {grouped(offset)} · {changes > 0 ? `${counted(changes, 'byte')} changed` : 'unchanged'}
        </span>
        <button className="button" disabled={changes === 0} onClick={reset}>
          Reset
        </button>
      </div>
      {trial.failure && <p role="alert">{trial.failure}</p>}
      <div className="sandbox-bench" aria-busy={trial.pending}>
        <ValueTable
          key={resets}
          before={before.record}
          after={after.record}
          bytes={bytes}
          chosen={field?.id}
          onChoose={(id) => setChosen({ field: id })}
          onChange={change}
        />
        <div>
          <ByteEditor
            original={before.bytes}
            bytes={bytes}
            field={field}
            byte={chosen.byte ?? (field?.bitOffset ?? 0) >> 3}
            onChoose={(byte) => setChosen({ byte })}
            onChange={change}
          />
          {!after.record && <p role="alert">The reader no longer finds a record here. Undo the change, or reset.</p>}
          <FindingChanges before={before} after={after} />
        </div>
      </div>
    </>
  );
}
