import { type ReactNode, useState } from 'react';
import type { FieldDetail, RecordDetail, ValueDetail } from '../../../core/table/detail.ts';
import { messageOf } from '../../../core/wording.ts';
import { isTypable, withTypedValue } from './typedValue.ts';

interface ValueTableProps {
  before: RecordDetail;
  after: RecordDetail | null;
  bytes: Uint8Array;
  chosen?: string;
  onChoose: (field: string) => void;
  onChange: (bytes: Uint8Array) => void;
}

function textOf(entry: ValueDetail | FieldDetail): string {
  return 'storage' in entry && entry.storage === 'ascii' ? entry.raw.trimEnd() : (entry.value ?? '');
}

export function ValueTable({ before, after, bytes, chosen, onChoose, onChange }: ValueTableProps): ReactNode {
  const [draft, setDraft] = useState<{ id: string; text: string }>();
  const [remark, setRemark] = useState<{ id: string; text?: string }>();
  const originals = new Map([...before.fields, ...before.derived].map((entry) => [entry.id, textOf(entry)]));
  const { fields, derived } = after ?? before;
  const commit = (field: FieldDetail): void => {
    if (draft?.id !== field.id) return;
    try {
      const typed = withTypedValue(bytes, field, draft.text);
      onChange(typed.bytes);
      setRemark({ id: field.id, text: typed.remark });
    } catch (error) {
      setRemark({ id: field.id, text: messageOf(error) });
    }
    setDraft(undefined);
  };
  const input = (field: FieldDetail): ReactNode => (
    <input
      type="text"
      aria-label={field.id}
      spellCheck={false}
      placeholder={after ? 'no data' : 'not read'}
      value={draft?.id === field.id ? draft.text : after ? textOf(field) : ''}
      onFocus={() => onChoose(field.id)}
      onChange={({ target }) => setDraft({ id: field.id, text: target.value })}
      onBlur={() => commit(field)}
      onKeyDown={({ key }) => (key === 'Enter' ? commit(field) : key === 'Escape' && setDraft(undefined))}
    />
  );
  const row = (entry: ValueDetail, editor?: ReactNode): ReactNode => {
    const was = originals.get(entry.id);
    const isChanged = !!after && was !== textOf(entry);
    return (
      <tr
        key={entry.id}
        data-field={entry.id}
        className={isChanged ? 'changed' : undefined}
        aria-current={entry.id === chosen}
      >
        <th scope="row" title={entry.meaning}>
          {entry.id.replaceAll('_', ' ')}
        </th>
        <td>
          {editor ?? <span className="mono">{after ? (entry.value ?? 'no data') : 'not read'}</span>}{' '}
          <span className="muted">{after && (entry.words ?? entry.unit)}</span>
          {isChanged && <small>{was === undefined ? 'new in this kind of record' : `was ${was || 'empty'}`}</small>}
          {remark?.id === entry.id && remark.text && <small role="alert">{remark.text}</small>}
        </td>
      </tr>
    );
  };
  return (
    <div className="sandbox-values">
      <table aria-label="Values">
        <tbody>
          {derived.length > 0 && (
            <tr>
              <th colSpan={2}>Derived from the fields</th>
            </tr>
          )}
          {derived.map((entry) => row(entry))}
          <tr>
            <th colSpan={2}>Stored fields: type a value, then Enter</th>
          </tr>
          {fields.map((field) => row(field, isTypable(field) ? input(field) : undefined))}
        </tbody>
      </table>
    </div>
  );
}
