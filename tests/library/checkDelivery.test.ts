import { createHash } from 'node:crypto';
import { openAsBlob, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import * as browser from '../../src/browser.ts';
import { checkDelivery, type Progress } from '../../src/index.ts';
import { radioscope } from '../cli/running.ts';
import { sampleBytes, samplePath } from '../fixtures/corpus.ts';
import { scratchFolder } from '../fixtures/scratch.ts';
import { TINY_CORE, TINY_LABEL, TINY_MISSION } from '../fixtures/tinyDictionaries.ts';

const scratch = scratchFolder();
const ZIP = 'delivery-synthetic.zip';

function folderOf(files: Record<string, string>) {
  const folder = scratch.subfolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}
const held = (files: Record<string, string>) => Object.entries(files).map(([name, text]) => new File([text], name));

test('a path, a held zip and the Files of a chosen folder give the JSON of the command', async () => {
  const printed = JSON.parse((await radioscope('check', samplePath(ZIP), '--json')).stdout);
  expect([printed.files.length, printed.passed]).toEqual([22, false]);
  expect(await checkDelivery(samplePath(ZIP))).toStrictEqual(printed);
  expect(await browser.checkDelivery(new File([sampleBytes(ZIP)], ZIP))).toStrictEqual(printed);
  const chosen = Object.entries(unzipSync(sampleBytes(ZIP))).map(([path, bytes]) =>
    Object.assign(new File([bytes], path.replace(/.*\//, '')), { webkitRelativePath: `top/${path}` }),
  );
  expect(await browser.checkDelivery(chosen)).toStrictEqual({ ...printed, name: 'top' });
});

test('labels are validated against dictionaries, on disk or held', async () => {
  const [delivery, dictionaries] = [
    { 'a.xml': TINY_LABEL.replace('>Mars', '>Pluto') },
    { ...TINY_CORE, ...TINY_MISSION },
  ];
  const breach = expect.objectContaining({ line: 9, message: expect.stringContaining('Choose Mars or Venus.') });
  const onDisk = await checkDelivery(folderOf(delivery), { schemas: folderOf(dictionaries) });
  expect([onDisk.passed, onDisk.files[0].findings]).toEqual([false, [breach]]);
  const ignore = [onDisk.files[0].findings[0].code];
  const inMemory = await checkDelivery(held(delivery), { schemas: held(dictionaries), ignore });
  expect([inMemory.passed, inMemory.checked.validated_labels]).toEqual([true, 1]);
});

test('an earlier release may be a folder, held files, a report or its file', async () => {
  const earlier = { 'same.txt': 'one\n', 'edited.txt': 'two\n', 'gone.txt': 'three\n' };
  const now = folderOf({ 'same.txt': 'one\n', 'edited.txt': 'TWO\n', 'new.txt': 'four\n' });
  const report = await checkDelivery(folderOf(earlier));
  const md5 = (text: string) => createHash('md5').update(text).digest('hex');
  for (const since of [folderOf(earlier), held(earlier), report, scratch.file('a.json', JSON.stringify(report))]) {
    expect((await checkDelivery(now, { since })).since).toMatchObject({
      unchanged: 1,
      changed: [{ path: 'edited.txt', md5: md5('TWO\n'), before: { md5: md5('two\n') } }],
      gone: [{ path: 'gone.txt' }],
      new: [{ path: 'new.txt' }],
    });
  }
});

test('many blobs that lie on disk are checked, though no thread can be sent one', async () => {
  const data = await openAsBlob(scratch.file('note.txt', 'A note.\n'));
  const { files } = await checkDelivery(Array.from({ length: 60 }, (_, n) => ({ path: `./${100 + n}.txt`, data })));
  expect([files.length, files[0].path, files[0].bytes]).toEqual([60, '100.txt', 8]);
});

test('an abort ends the check with its reason, and not with a finding', async () => {
  const [stopper, heard] = [new AbortController(), [] as Progress[]];
  const onProgress = (progress: Progress) => {
    heard.push(progress);
    if (progress.activity === 'Checking' && progress.fraction > 0.2) stopper.abort('enough');
  };
  await expect(checkDelivery(samplePath(ZIP), { signal: stopper.signal, onProgress })).rejects.toBe('enough');
  expect(heard.at(-1).fraction).toBeLessThan(0.5);
});

test('a path that is not there, or a format that is not known, is refused', async () => {
  await expect(checkDelivery('nowhere')).rejects.toThrow('Cannot read nowhere: no such file or directory.');
  await expect(checkDelivery(samplePath(ZIP), { as: 'wrong' })).rejects.toThrow(/wrong/);
});
