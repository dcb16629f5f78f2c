/** Whatever the release offered is still there. record.ts made data/ from the release's own code. */
import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { RADIOSCOPE } from '../cli/running.ts';
import { scratchFolder } from '../fixtures/scratch.ts';
import { THIS_CHECKOUT } from './checkout.ts';
import { dataPath, lostFrom } from './facts.ts';
import { flagFacts } from './flags.ts';
import { idFacts, tableFacts } from './ids.ts';
import { releasedInputs } from './inputs.ts';
import { libraryFacts } from './library.ts';
import { layOut, runFacts } from './runs.ts';

const scratch = scratchFolder();

test('commands keep their flags and choices, and demand nothing more', async () => {
  expect(lostFrom('flags', await flagFacts(THIS_CHECKOUT))).toEqual([]);
});

test('commands keep their exit codes, JSON keys and types, and the names of their files', () => {
  layOut(scratch.path);
  expect(lostFrom('runs', runFacts(RADIOSCOPE, scratch.path))).toEqual([]);
}, 300_000);

test('formats, fields, makers, settings and findings keep their ids', async () => {
  expect(lostFrom('ids', await idFacts(THIS_CHECKOUT))).toEqual([]);
});

test('files keep their format and plots, and new tables and columns come after the old', async () => {
  expect(lostFrom('tables', await tableFacts(THIS_CHECKOUT, releasedInputs()))).toEqual([]);
});

test('the library keeps its values and types', async () => {
  expect(lostFrom('library', await libraryFacts(THIS_CHECKOUT))).toEqual([]);
});

test('settings of version 1 open whole', async () => {
  const text = readFileSync(dataPath('written/settings.json'), 'utf8');
  vi.stubGlobal('localStorage', { getItem: (key: string) => (key === 'radioscope.settings' ? text : null) });
  const { useSettings } = await import('../../src/ui/state/settings.ts');
  const { version, ...chosen } = JSON.parse(text);
  expect(version).toBe(1);
  expect(useSettings.getState()).toMatchObject(chosen);
});
