import { describe, expect, test } from 'vitest';
import { fitting } from '../../src/worker/fittingInputs.ts';
import { hasCorpus, sampleBytes, sharedBytes } from '../fixtures/corpus.ts';
import { read } from '../fixtures/reading.ts';

async function ticked(names: string[], bytesOf: (name: string) => Uint8Array) {
  const readings = await Promise.all(names.map(async (name) => (await read(bytesOf(name), { name })).reading));
  return (current: number) => fitting(readings, current).flatMap((fits, n) => (fits ? [n] : []));
}

test('a file goes with its own kernel, and not with another spacecraft’s files', async () => {
  const names = [
    'odf-messenger-2007-155.dat',
    'odf-synthetic-orbit.dat',
    'spk-synthetic-orbit.bsp',
    'tnf-maven-2019-205.dat',
  ];
  const around = await ticked(names, sampleBytes);
  expect([0, 1, 2, 3].map(around)).toEqual([[0], [1, 2], [1, 2], [3]]);
});

describe.skipIf(!hasCorpus)('real files', () => {
  test('kernels and calibrations must be of the spacecraft and of the time', async () => {
    const around = await ticked(
      [
        'more/cassini-2005-283/s15digs2005_283_0900x25mv1.odf',
        'more/cassini-2005-283/s15dimd2005_274_2005_294.tro',
        'more/cassini-2005-283/s15dimd2005_274_2005_305.ion',
        'more/cassini-2005-283/s15dimd2005_004_2006_005.eop',
        'more/spice/orbits/cassini_2005_282_284.bsp',
        'more/spice/orbits/de435_2005_2006.bsp',
        'more/spice/earth/naif0012.tls',
        'more/spice/orbits/cassini_2006_057_059.bsp',
        'more/spice/orbits/near_1998_335_342.bsp',
        'corpus/odf/messenger/odf07155.dat',
        'corpus/odf/messenger/mess_rs_09121_121_odf.dat',
      ],
      sharedBytes,
    );
    expect(around(0)).toEqual([0, 1, 2, 3, 4, 5, 6]);
    expect(around(5)).toEqual(around(0));
    expect(around(9)).toEqual([6, 9, 10]);
  });
});
