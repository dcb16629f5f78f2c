import { type ReactNode, useEffect, useState } from 'react';
import { counted } from '../../../core/wording.ts';
import type { FormatEntry, GuideEntry, GuideRecord } from '../../../worker/guide.ts';
import { Choice } from '../../controls/Choice.tsx';
import type { Route } from '../../state/route.ts';
import { entryHref, placeAmong, showTarget } from './entryPlace.ts';
import { FieldTable } from './FieldTable.tsx';
import { RecordDiagram } from './RecordDiagram.tsx';

function OneRecord(props: { format: string; record: GuideRecord; marked?: GuideEntry }): ReactNode {
  const { format, record, marked } = props;
  const { id, title, bytes, reference, entries } = record;
  return (
    <section className="guide-record">
      <h4>{title}</h4>
      <p className="muted">{[bytes && counted(bytes, 'byte'), reference].filter(Boolean).join(' · ')}</p>
      <RecordDiagram entries={entries} marked={marked} hrefTo={(key) => entryHref(format, id, key)} />
      <FieldTable {...props} caption="Fields" entries={entries.filter(({ parts }) => !parts)} />
      <FieldTable {...props} caption="Values derived from them" entries={entries.filter(({ parts }) => parts)} />
    </section>
  );
}

/** The record that the address names, or all of them for printing. */
export function Records({ format, query }: { format: FormatEntry; query: Route['query'] }): ReactNode {
  const { id, records } = format;
  const [showsAll, setShowsAll] = useState(false);
  const { record, entry } = placeAmong(records, query.layout, query.field);
  useEffect(() => {
    // The chooser keeps the keyboard, so that its arrow keys go on working.
    if (!document.activeElement?.matches('.record-choice select')) showTarget();
  }, [query]);
  if (!record) return null;
  const isAsked = query.layout !== undefined || query.field !== undefined;
  return (
    <section>
      <h3 data-target={isAsked && !entry} tabIndex={-1}>
        Records and their fields
      </h3>
      {query.field !== undefined && !entry && (
        <p role="status" className="screen-only">
          The guide has no entry for <code>{query.field}</code> in this format.
        </p>
      )}
      {records.length > 1 && (
        <div className="record-choice screen-only">
          <Choice
            label="Record"
            value={record.id}
            options={records.map((option) => [option.id, option.title] as const)}
            onChange={(layout) => {
              setShowsAll(false);
              location.hash = entryHref(id, layout);
            }}
          />
          <label>
            <input type="checkbox" checked={showsAll} onChange={({ target }) => setShowsAll(target.checked)} />
            Show all {records.length}, to print them
          </label>
        </div>
      )}
      {(showsAll ? records : [record]).map((shown) => (
        <OneRecord key={shown.id} format={id} record={shown} marked={shown === record ? entry : undefined} />
      ))}
    </section>
  );
}
