import { describe, expect, test } from 'vitest';
import type { FilePart } from '../../src/core/guide.ts';
import { FORMATS } from '../../src/formats/registry.ts';
import { saysMoreThanName } from './explanation.ts';

const WITHOUT_GUIDE = ['text', 'unknown'];
/** A label's statements nest freely, so it has no kinds of line. */
const LABELS = ['pds3-label', 'pds4-label'];

const guided = await Promise.all(
  FORMATS.map(async (format) => ({ format, guide: await format.guide?.(), layouts: (await format.load()).layouts })),
);

const idsIn = (parts: readonly FilePart[]): string[] =>
  parts.flatMap((part) => [...(part.layouts ?? []), ...idsIn(part.parts ?? [])]);

test('every format but text and unknown has a guide', () => {
  expect(guided.filter(({ guide }) => !guide).map(({ format }) => format.id)).toEqual(WITHOUT_GUIDE);
});

test('a meaning that is absent, or repeats its name, does not pass', () => {
  const id = 'receiving_station';
  expect(saysMoreThanName({ id, meaning: '' })).toBe(false);
  expect(saysMoreThanName({ id, meaning: 'The receiving station.' })).toBe(false);
  expect(saysMoreThanName({ id: 'EPOCH OF FIRST MAP', meaning: 'The epoch of the first map.' })).toBe(false);
  expect(saysMoreThanName({ id, meaning: 'The antenna that caught the signal.' })).toBe(true);
});

describe.each(guided.flatMap(({ format, guide, layouts }) => (guide ? [{ ...format, content: guide, layouts }] : [])))(
  '$id',
  ({ id, isText, content, layouts }) => {
    const lineTables = content.lineTables ?? [];

    test('has every section', () => {
      for (const section of [
        'purpose',
        'years',
        'missions',
        'documents',
        'structure',
        'pitfalls',
        'verification',
      ] as const) {
        expect(content[section].length, section).toBeGreaterThan(0);
      }
      expect(lineTables.length > 0).toBe(isText === true && !LABELS.includes(id));
      for (const table of lineTables) expect(table.columns.length, table.id).toBeGreaterThan(0);
    });

    test('is plain data, which a worker can send', () => {
      expect(structuredClone(content)).toEqual(content);
    });

    test('names only layouts and line tables that exist', () => {
      const known = [...layouts, ...lineTables].map(({ id }) => id);
      expect(idsIn(content.structure).filter((id) => !known.includes(id))).toEqual([]);
    });

    test('explains every column in more than its name', () => {
      const columns = lineTables.flatMap(({ columns }) => columns);
      expect(
        columns.filter((column) => !saysMoreThanName(column)).map(({ id, meaning }) => `${id}: ${meaning}`),
      ).toEqual([]);
    });
  },
);
