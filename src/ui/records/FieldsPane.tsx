import { type KeyboardEvent, memo, type ReactNode, useEffect, useId } from 'react';
import type { DerivedDetail, FieldDetail } from '../../core/table/detail.ts';
import { counted, grouped } from '../../core/wording.ts';
import { Notice } from '../controls/Notice.tsx';
import { timeText } from '../controls/timeText.ts';
import { hrefOf } from '../state/route.ts';
import { selectedFields, selectedValue, selectField, valuesOf } from '../state/selection.ts';
import { useSettings } from '../state/settings.ts';
import type { KnownFile } from '../state/workspace.ts';
import { placeText, FieldMeaning } from './FieldMeaning.tsx';
import { placeAfter } from './gridCursor.ts';

const ValueCells = memo(function ValueCells({
  value,
  inBytes,
}: {
  value: FieldDetail | DerivedDetail;
  inBytes: boolean;
}): ReactNode {
  const dateStyle = useSettings((settings) => settings.dateStyle);
  const stored = 'parts' in value ? null : value;
  const text = value.value !== null && value.type === 'time' ? timeText(value.value, dateStyle) : value.value;
  // Characters are their own raw value, unless they stand for missing data. So is an unscaled float, which needs the room.
  const isOwnRaw =
    stored?.storage === 'ascii' ? stored.value !== null : stored?.storage === 'float' && stored.raw === stored.value;
  const showsRaw = !!stored && stored.type !== 'text' && !isOwnRaw;
  return (
    <>
      <span className={stored ? undefined : 'derived'}>{value.id}</span>
      <span className={showsRaw ? undefined : 'wide'} title={[text, value.words].filter(Boolean).join(' ')}>
        {text ?? <em className="muted">missing</em>} <span className="muted">{value.words ?? value.unit}</span>
        {stored?.outOfRange && <span className="warning"> ▲ out of range</span>}
      </span>
      {showsRaw && (
        <span className="muted number raw" title={stored.raw}>
          {stored.raw}
        </span>
      )}
      <span className="muted number">{stored ? placeText(stored, inBytes) : 'derived'}</span>
    </>
  );
});

/** `scrollIntoView` would leave the item under the headings. */
function scrollListTo(item: HTMLElement | null): void {
  const list = item?.parentElement;
  if (!item || !list) return;
  const [top, headings] = [item.offsetTop, list.firstElementChild?.clientHeight ?? 0];
  list.scrollTop = Math.min(top - headings, Math.max(list.scrollTop, top + item.offsetHeight - list.clientHeight));
}

export function FieldsPane({ file }: { file: KnownFile }): ReactNode {
  const selectedId = useId();
  const { selection } = file;
  useEffect(() => scrollListTo(document.getElementById(selectedId)), [selectedId, selection]);
  if (!selection) return <Notice title="No record selected">Click a cell of the table, or a byte.</Notice>;
  const { record, region, byte } = selection;
  if (!record) {
    return (
      <Notice title={region?.title ?? 'Outside any record'}>
        {region
          ? `${counted(region.bytes, 'byte')} from byte ${grouped(region.offset)} belong to no record.`
          : `Byte ${grouped(byte ?? 0)} belongs to no record that has been read.`}
      </Notice>
    );
  }
  const { format } = file.info;
  const values = valuesOf(record);
  const selected = selectedValue(selection);
  const inBytes = record.fields.every(({ storage }) => storage === 'ascii' || storage === 'opaque');
  const parts = selectedFields(selection);
  const onKeyDown = (event: KeyboardEvent): void => {
    const here = { position: values.findIndex((value) => value === selected), column: 0 };
    const next = placeAfter(event.key, here, { rows: values.length, columns: 1, pageRows: 8 });
    if (!next) return;
    event.preventDefault();
    selectField(file, values[next.position].id);
  };
  return (
    <section className="stack" aria-label="Fields">
      <div className="pane-title">
        <h3>{record.title}</h3>
        <span className="muted">
          row {grouped(record.row)} · {counted(record.bytes, 'byte')} at {grouped(record.offset)}
        </span>
        <a className="push" href="#/guide/sandbox" title="Flip the bits of a copy of this record">
          Sandbox
        </a>
        {format.hasGuide && (
          <a
            href={hrefOf(['guide', 'formats', format.id], {
              layout: record.layout ?? record.table,
              field: selected?.column,
            })}
          >
            In the guide
          </a>
        )}
      </div>
      <div
        className="field-list fill scrolls"
        role="listbox"
        tabIndex={0}
        aria-label="Fields of the record"
        aria-activedescendant={selected && selectedId}
        onKeyDown={onKeyDown}
      >
        <div className="field-headings muted" aria-hidden>
          <span>field</span>
          <span>value</span>
          <span className="number">raw</span>
          <span className="number">{inBytes ? 'bytes' : 'bits'}</span>
        </div>
        {values.map((value) => (
          <div
            key={value.id}
            id={value === selected ? selectedId : undefined}
            role="option"
            className={parts.some((part) => part === value) ? 'part' : undefined}
            aria-selected={value === selected}
            onClick={() => selectField(file, value.id)}
          >
            <ValueCells value={value} inBytes={inBytes} />
          </div>
        ))}
      </div>
      {selected && <FieldMeaning value={selected} />}
    </section>
  );
}
