import { expect, test } from 'vitest';
import { FORMATS } from '../../src/formats/registry.ts';
import { saysMoreThanName } from './explanation.ts';

const layouts = (await Promise.all(FORMATS.map((format) => format.load()))).flatMap((decoder) => decoder.layouts);

test.each(FORMATS)('no two layouts of $id share an id', async (format) => {
  const ids = (await format.load()).layouts.map(({ id }) => id);
  expect(ids.filter((id, n) => ids.indexOf(id) < n)).toEqual([]);
});

test.each(layouts)('$id covers its record exactly', (layout) => {
  let bit = 0;
  for (const field of layout.fields) {
    expect(field.bitOffset, field.id).toBe(bit);
    bit += field.bitLength;
  }
  expect(bit).toBe(layout.bytes * 8);
});

test.each(layouts)('$id explains every value in more than its name', (layout) => {
  for (const { id, meaning } of [...layout.fields, ...layout.derived]) {
    expect(saysMoreThanName({ id, meaning }), `${id}: ${meaning}`).toBe(true);
  }
});
