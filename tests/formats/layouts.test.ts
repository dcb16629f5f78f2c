import { expect, test } from 'vitest';
import { FORMATS } from '../../src/formats/registry.ts';
import { saysMoreThanName } from './explanation.ts';

const layouts = (await Promise.all(FORMATS.map((format) => format.load()))).flatMap((decoder) => decoder.layouts);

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
