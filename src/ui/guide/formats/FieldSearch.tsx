import { type ReactNode, useState } from 'react';
import { counted } from '../../../core/wording.ts';
import type { IndexedField } from '../../../worker/guide.ts';
import { QueryStatus } from '../../controls/Wait.tsx';
import { hrefOf, useRoute } from '../../state/route.ts';
import { useAnswer } from '../../state/useAnswer.ts';
import { entryHref } from './entryPlace.ts';
import './formats.css';

const PAGE_LENGTH = 30;
const RECORDS_NAMED = 3;

function plain(text: string): string {
  return text.toLowerCase().replaceAll('_', ' ');
}

/** Those that have every word somewhere; first the one of that very name, then those with the words in their names. */
function matches(index: readonly IndexedField[], text: string): IndexedField[] {
  const words = plain(text).split(/\s+/).filter(Boolean);
  const countIn = (within: string): number => words.filter((word) => plain(within).includes(word)).length;
  return index
    .filter(({ id, meaning, unit, codeNames, format, formatTitle, records }) => {
      const texts = [id, meaning, unit, codeNames, format, formatTitle, records.length === 1 ? records[0].title : ''];
      return countIn(texts.join(' ')) === words.length;
    })
    .map((field) => {
      const isWhollyNamed = field.id.split('_').every((part) => words.includes(part));
      return { field, score: 3 * countIn(field.id) + countIn(field.meaning) + (isWhollyNamed ? 2 : 0) };
    })
    .sort((a, b) => b.score - a.score)
    .map(({ field }) => field);
}

function Match({ field }: { field: IndexedField }): ReactNode {
  const { id, unit, meaning, format, formatTitle, records } = field;
  const where =
    records.length > RECORDS_NAMED
      ? counted(records.length, 'kind of record', 'kinds of record')
      : records.map(({ title }) => title).join('; ');
  return (
    <li>
      <a href={entryHref(format, records[0].id, id)}>
        <code>{id}</code> in {formatTitle}
      </a>{' '}
      <span className="muted">{[where, unit].filter(Boolean).join(' · ')}</span>
      <div>{meaning}</div>
    </li>
  );
}

export function FieldSearch(): ReactNode {
  const text = useRoute(({ query }) => query.search ?? '');
  const [limit, setLimit] = useState(PAGE_LENGTH);
  const [wasUsed, setWasUsed] = useState(false);
  const isAsked = text.trim() !== '';
  const index = useAnswer('fieldIndex', wasUsed || isAsked ? [] : null);
  const found = isAsked && index.value ? matches(index.value, text) : undefined;
  // The words stand in the address, so that Back returns to the results.
  const change = (search: string): void => {
    history.replaceState(null, '', hrefOf(['guide'], { search: search || null }));
    useRoute.setState({ query: { search } });
    setLimit(PAGE_LENGTH);
    setWasUsed(true);
  };
  return (
    <section className="field-search" role="search">
      <h3>Find a field</h3>
      <input
        type="search"
        aria-label="Search every field of every format"
        placeholder="A name or a few words: ramp rate, odf station"
        value={text}
        onChange={({ target }) => change(target.value)}
      />
      {isAsked && <QueryStatus label="Loading the fields" query={index} />}
      <p role="status" className="muted">
        {found && (found.length > 0 ? counted(found.length, 'field') : 'No field has all these words. Try fewer.')}
      </p>
      <ul>
        {found?.slice(0, limit).map((field, n) => (
          <Match key={n} field={field} />
        ))}
      </ul>
      {found && found.length > limit && (
        <button className="button" onClick={() => setLimit(limit + PAGE_LENGTH)}>
          Show more
        </button>
      )}
    </section>
  );
}
