import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseHexDump } from '../../../src/core/bytes/hexDump.ts';
import { sampleBytes } from '../../fixtures/corpus.ts';
import { hasPrintedDump, printedDump } from '../../fixtures/printedDump.ts';

const odf = sampleBytes('odf-messenger-2007-155.dat');
// Repeated lines, text that looks like hex or like a dump's frame, and an odd length.
const input = new Uint8Array([...odf, ...Array(96).fill(7), ...Buffer.from('dead beef | > <  12 34 cafe  ab cd ef')]);

test.for([
  ['od', true],
  ['od -x', true],
  ['od -Ax', true],
  ['od -t x4', true],
  ['od -An -v -x', true],
  ['od -d', true],
  ['od -s', true],
  ['od -t u4', true],
  ['od -Ax -t d4', true],
  ['od -t u1', false],
  ['od -An -v -t d1', false],
  ['od -t u1z', false],
  ['hexdump', true],
  ['od -b', false],
  ['od -t x1', false],
  ['od -Ad -t x1', false],
  ['od -Ax -t x1z', false],
  ['od -An -v -t x1', false],
  ['hexdump -C', false],
  ['xxd', false],
  ['xxd -a -u -g1', false],
  ['xxd -e', false],
  ['xxd -p', false],
])('reads what `%s` prints', ([command, needsOrder], { skip }) => {
  const [tool, ...args] = command.split(' ');
  const bytes = command === 'od -An -v -x' ? odf : input;
  const { stdout, status } = spawnSync(tool, args, { input: bytes, encoding: 'utf8' });
  if (status !== 0) skip(`${command} does not run here`);
  expect(parseHexDump(stdout)).toEqual({ bytes, needsOrder, problems: [] });
});

test.skipIf(!hasPrintedDump)('reads the dump in the ODF guide (skipped without the specifications)', () => {
  expect(parseHexDump(printedDump())).toEqual({ bytes: odf, needsOrder: false, problems: [] });
});

test('tells decimal bytes from hex and octal ones, and says where it cannot', () => {
  const read = (text) => [...parseHexDump(text).bytes];
  expect(read('0000000  78  74  80  76\n0000004')).toEqual([78, 74, 80, 76]);
  expect(read('0000000 78 74 80 76\n0000004')).toEqual([0x78, 0x74, 0x80, 0x76]);
  expect(read('0000000 101 190\n0000002')).toEqual([101, 190]);
  expect(read('0000000  1234\n0000002')).toEqual([1234 % 256, 4]);
  expect(parseHexDump('0000000 101 102\n0000002')).toMatchObject({
    bytes: Uint8Array.of(65, 66),
    problems: [expect.stringContaining('could all be decimal')],
  });
});

test('takes words in either order', () => {
  expect([...parseHexDump('0102 0304', 'big').bytes]).toEqual([1, 2, 3, 4]);
  expect([...parseHexDump('0102 0304', 'little').bytes]).toEqual([2, 1, 4, 3]);
});

test('says where addresses skip, go back or go too far, and what is not hex', () => {
  const line = (address) => `${address}${' 01'.repeat(16)}\n`;
  const problems = (...addresses) => parseHexDump(['0000000', '0000020', ...addresses].map(line).join('')).problems;
  expect(problems('0000060')).toEqual([
    'Line 3: the address is 0000060 (octal) where 0000040 should follow, a skip of 16 bytes. Zeros stand in the gap.',
  ]);
  expect(problems('0000020')[0]).toMatch(/^Line 3.*put after/);
  expect(problems('7777777777777')[0]).toMatch(/^Line 3.*too far/);
  expect(parseHexDump('00 01\n02 0g').problems).toEqual(['Line 2 is left out: "0g" is not pairs of hex digits.']);
});

test('never throws', () => {
  const piece = fc.constantFrom(
    '0000000',
    '0000020',
    '000009f',
    '00:',
    ' 01',
    ' 0102',
    ' 377',
    '\n',
    '\n*\n',
    ',',
    'z',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => void parseHexDump(pieces.join(''))),
    { seed: 1, numRuns: 1000 },
  );
});
