import { expect, test } from 'vitest';
import { parseSettings } from '../../src/ui/state/settings.ts';

const DEFAULTS = { theme: 'system', dateStyle: 'calendar', panes: {}, columns: {} };

test('settings of version 1 open whole', () => {
  const stored = {
    theme: 'dark',
    dateStyle: 'ordinal',
    panes: { table: 60 },
    columns: { 'odf/ramps': { offset: false } },
  };
  expect(parseSettings(JSON.stringify({ version: 1, ...stored }))).toEqual(stored);
});

test.each([null, '{', 'null', '7', '{"theme":3,"panes":{"table":"x"},"columns":9}'])(
  'damaged settings %s give the defaults',
  (text) => {
    expect(parseSettings(text)).toEqual(DEFAULTS);
  },
);
