import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { type Condition, parseBound } from '../../core/table/filter.ts';
import type { Column } from '../../core/table/table.ts';
import { grouped, messageOf } from '../../core/wording.ts';
import type { TableRef } from '../../worker/files.ts';
import { Choice } from '../controls/Choice.tsx';
import { Wait } from '../controls/Wait.tsx';
import { useAnswer } from '../state/useAnswer.ts';

export function conditionText(condition: Condition): string {
  const { column } = condition;
  if ('oneOf' in condition) return `${column} = ${condition.oneOf.join(' or ')}`;
  if ('contains' in condition) return `${column} contains “${condition.contains}”`;
  if ('missing' in condition) return `${column} is ${condition.missing ? 'missing' : 'present'}`;
  const { least, greatest } = condition;
  if (least === undefined || greatest === undefined) return `${column} ${least ? `≥ ${least}` : `≤ ${greatest ?? ''}`}`;
  return least === greatest ? `${column} = ${least}` : `${least} ≤ ${column} ≤ ${greatest}`;
}

/** What the form holds, as a condition. Throws where it holds none. */
function conditionOf(column: Column, form: FormData): Condition {
  const typed = (name: string): string | undefined => {
    const entry = form.get(name);
    return (typeof entry === 'string' && entry.trim()) || undefined;
  };
  const oneOf = form.getAll('oneOf').map(Number);
  const contains = typed('contains');
  const [least, greatest] = [typed('equals') ?? typed('least'), typed('equals') ?? typed('greatest')];
  if (oneOf.length > 0) return { column: column.id, oneOf };
  if (contains) return { column: column.id, contains };
  if (!least && !greatest) throw new Error('Give a value to filter by.');
  for (const bound of [least, greatest]) if (bound) parseBound(column, bound);
  return { column: column.id, least, greatest };
}

function Entry({ name, label, hint }: { name: string; label: string; hint?: string }): ReactNode {
  return (
    <label>
      <span className="muted">{label}</span>
      <input type="text" name={name} placeholder={hint} autoComplete="off" />
    </label>
  );
}

function ValueEntries({ view: { file, table }, column }: { view: TableRef; column: Column }): ReactNode {
  const counts = useAnswer('valueCounts', column.type === 'integer' ? [{ file, table }, column.id] : null);
  if (column.type === 'text') return <Entry name="contains" label="Contains" />;
  if (counts.pending) return <Wait label="Counting" progress={counts.progress} onCancel={counts.cancel} />;
  if (counts.value) {
    return (
      <div className="choices">
        {counts.value.map(({ value, words, count }) => (
          <label key={value}>
            <input type="checkbox" name="oneOf" value={value} />
            {value} {words}
            <span className="muted push">{grouped(count)}</span>
          </label>
        ))}
      </div>
    );
  }
  const hint = column.type === 'time' ? '2007-06-04 10:30 or 2007-155 10:30' : column.unit;
  return (
    <>
      {column.type !== 'time' && <Entry name="equals" label="Equals" hint={hint} />}
      <Entry name="least" label="From" hint={hint} />
      <Entry name="greatest" label="To" hint={hint} />
    </>
  );
}

interface FilterFormProps {
  view: TableRef;
  columns: readonly Column[];
  firstColumn: Column;
  onAdd: (condition: Condition) => void;
}

export function FilterForm({ view, columns, firstColumn, onAdd }: FilterFormProps): ReactNode {
  const [column, setColumn] = useState(firstColumn);
  const [mistake, setMistake] = useState('');
  const submit = (event: SyntheticEvent<HTMLFormElement>): void => {
    event.preventDefault();
    try {
      onAdd(conditionOf(column, new FormData(event.currentTarget)));
    } catch (error) {
      setMistake(messageOf(error));
    }
  };
  return (
    <form className="form" onSubmit={submit} onChange={() => setMistake('')}>
      <Choice
        label="Column"
        value={column.id}
        options={columns.map(({ id }) => [id, id])}
        onChange={(id) => setColumn(columns.find((candidate) => candidate.id === id) ?? column)}
      />
      <p className="muted">{column.meaning}</p>
      <ValueEntries key={column.id} view={view} column={column} />
      {mistake && (
        <p className="error" role="alert">
          {mistake}
        </p>
      )}
      <div className="inline">
        <button className="button primary">Apply</button>
        <span className="push" />
        {[false, true].map((missing) => (
          <button
            key={+missing}
            type="button"
            className="button quiet"
            onClick={() => onAdd({ column: column.id, missing })}
          >
            Only {missing ? 'missing' : 'present'}
          </button>
        ))}
      </div>
    </form>
  );
}
