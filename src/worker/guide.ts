/** What the guide shows of each format, drawn from its layouts as plain data. */
import type { FindingKind } from '../core/findings.ts';
import type { Format } from '../core/format.ts';
import type { FormatGuide, LineTable } from '../core/guide.ts';
import { type Job, stepOf, UserError } from '../core/job.ts';
import { isDerived } from '../core/layout/derived.ts';
import type { Field, Place, Storage } from '../core/layout/field.ts';
import { type Entry, entryKey, type Layout, partsOf } from '../core/layout/layout.ts';
import { LayoutTable } from '../core/table/layoutTable.ts';
import { allRows, type Table } from '../core/table/table.ts';
import type { Quantity, ValueType } from '../core/values/value.ts';
import { FORMATS } from '../formats/registry.ts';
import { fileOf } from './files.ts';

/** A stored field, a derived value or a column of a text format. */
export interface GuideEntry extends Quantity, Pick<Field, 'range' | 'fill' | 'littleEndian' | 'reference' | 'repeat'> {
  /** Its name within the record: the id, and `[n]` where it repeats. */
  readonly key: string;
  readonly type: ValueType;
  readonly place?: Place;
  readonly storage?: Storage;
  readonly scale?: string;
  /** The keys of what a derived value is made of. */
  readonly parts?: readonly string[];
  readonly formula?: string;
}

/** A layout, or a kind of line, which has no fixed length. */
export interface GuideRecord {
  readonly id: string;
  readonly title: string;
  readonly reference?: string;
  readonly bytes?: number;
  readonly entries: readonly GuideEntry[];
}

export interface FormatEntry extends Pick<Format, 'id' | 'title' | 'description' | 'variants' | 'samples'> {
  readonly guide: Omit<FormatGuide, 'lineTables'>;
  readonly records: readonly GuideRecord[];
  readonly findingKinds: readonly FindingKind[];
}

/** A field, once for all the records of a format that describe it alike. */
export interface IndexedField extends Pick<Quantity, 'id' | 'meaning' | 'unit'> {
  readonly format: string;
  readonly formatTitle: string;
  readonly records: Pick<GuideRecord, 'id' | 'title'>[];
  readonly codeNames: string;
}

function guideEntry(layout: Layout, entry: Entry): GuideEntry {
  const { id, meaning, unit, codes, type, reference, repeat } = entry;
  const common = { key: entryKey(entry), id, meaning, unit, codes, type, reference, repeat };
  if (isDerived(entry)) {
    const parts = partsOf(layout, entry, 0).map(entryKey);
    return { ...common, parts, formula: entry.formula(parts) };
  }
  const { bitOffset, bitLength, storage, scale, range, fill, littleEndian } = entry;
  return { ...common, place: { bitOffset, bitLength }, storage, scale: scale?.text, range, fill, littleEndian };
}

function layoutRecord(layout: Layout): GuideRecord {
  const { id, title, reference, bytes, fields, derived } = layout;
  return { id, title, reference, bytes, entries: [...fields, ...derived].map((entry) => guideEntry(layout, entry)) };
}

function lineRecord({ columns, ...table }: LineTable): GuideRecord {
  const entries = columns.map(({ id, meaning, unit, codes, type }) => ({ key: id, id, meaning, unit, codes, type }));
  return { ...table, entries };
}

/** Revisions of a format give their records the same titles; the ids tell them apart. */
function withOwnTitle(record: GuideRecord, _position: number, all: readonly GuideRecord[]): GuideRecord {
  const revision = /^format_\d+/.exec(record.id)?.[0].replace('_', ' ');
  const namesake = all.find(({ title, id }) => title === record.title && id !== record.id);
  const isSecond = namesake && all.indexOf(namesake) < all.indexOf(record);
  const mark = revision ?? (isSecond ? record.id : undefined);
  return namesake && mark ? { ...record, title: `${record.title} (${mark})` } : record;
}

export async function formatEntry(_job: Job, id: string): Promise<FormatEntry | null> {
  const format = FORMATS.find((candidate) => candidate.id === id);
  if (!format?.guide) return null;
  const [{ layouts, findingKinds }, { lineTables = [], ...guide }] = await Promise.all([format.load(), format.guide()]);
  const { title, description, variants, samples } = format;
  // Of layouts that share an id, the longest has all the fields.
  const distinct = layouts.filter((one) => !layouts.some((other) => other.id === one.id && other.bytes > one.bytes));
  const records = [...distinct.map(layoutRecord), ...lineTables.map(lineRecord)].map(withOwnTitle);
  return { id, title, description, variants, samples, guide, records, findingKinds };
}

export async function fieldIndex(job: Job): Promise<IndexedField[]> {
  const index = new Map<string, IndexedField>();
  for (const format of await Promise.all(FORMATS.map(({ id }) => formatEntry(job, id)))) {
    if (!format) continue;
    for (const record of format.records) {
      for (const { id, meaning, unit, codes = {} } of record.entries) {
        const key = [format.id, id, meaning, unit].join('\n');
        const field = index.get(key) ?? {
          id,
          meaning,
          unit,
          format: format.id,
          formatTitle: format.title,
          records: [],
          codeNames: Object.values(codes).join(', '),
        };
        if (field.records.at(-1)?.id !== record.id) field.records.push({ id: record.id, title: record.title });
        index.set(key, field);
      }
    }
  }
  return [...index.values()];
}

/** The layouts that a table's records may have. */
function layoutsOf(table: Table): readonly Layout[] {
  if (!(table instanceof LayoutTable)) return [];
  return table.layoutsSeen.size > 0 ? [...table.layoutsSeen] : table.layouts;
}

async function firstRow(
  table: Table,
  column: string,
  fits: (quantity: Quantity) => boolean,
  job: Job,
): Promise<number | null> {
  for await (const batch of table.batches(allRows(table), job)) {
    for (let index = 0; index < batch.length; index++) {
      const quantity = batch.quantity(column, index);
      if (quantity && fits(quantity)) return batch.first + index;
    }
  }
  return null;
}

/** The first record that has the field as this layout describes it, else the first with a field of that id. */
export async function recordWithField(
  job: Job,
  file: number,
  layout: string,
  { id, repeat }: Pick<GuideEntry, 'id' | 'repeat'>,
): Promise<{ table: string; row: number }> {
  const { reading, source } = fileOf(file);
  const described = reading.tables.flatMap((table) =>
    layoutsOf(table)
      .flatMap((candidate) => (candidate.id === layout ? (candidate.entry(id, repeat) ?? []) : []))
      .map((entry) => ({ table, fits: (quantity: Quantity) => quantity === entry })),
  );
  const named = reading.tables
    .filter((table) => table.columns.some((column) => column.id === id) || layoutsOf(table).some((l) => l.entry(id)))
    .toSorted((a, b) => Number(b.id === layout) - Number(a.id === layout))
    .map((table) => ({ table, fits: () => true }));
  const searches = [...described, ...named];
  for (const [step, { table, fits }] of searches.entries()) {
    const row = await firstRow(table, id, fits, stepOf(job, step, searches.length));
    if (row !== null) return { table: table.id, row };
  }
  throw new UserError(`No record of ${source.name} has the field ${id}.`);
}
