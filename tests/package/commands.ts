/**
 * The installed commands. The values of the MESSENGER excerpt are those that the PDS guide prints, and those of the
 * receding spacecraft have a closed form (fixtures/receding.ts).
 */
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { BETA, DISTANCE, EPOCH, NOT_IN_CLOSED_FORM, recedingKernel, recedingOdf, SPEED } from '../fixtures/receding.ts';
import { BREACH, DICTIONARIES, STRAY_ELEMENT, WRONG_TITLE } from './labels.ts';
import { type Project, run } from './project.ts';

const MESSENGER = 'samples/odf-messenger-2007-155.dat';
/** The first record's reference frequency, at X band, less its observable. */
const SKY_FREQUENCY = (2299812417 * 880) / 240 + 382738.6638031;
const MADRID_LATITUDE = 40.43;
const PDS4_SETTINGS = [
  '--collection urn:nasa:pds:made_up:data --target Mercury --target-type Planet --instrument RSS',
  '--investigation MESSENGER --investigation-lid urn:nasa:pds:context:investigation:mission.messenger',
].join(' ');

function near(found: string | number, expected: number, within: number) {
  assert.ok(found !== '' && Math.abs(Number(found) - expected) <= within, `${found} is not ${expected} ± ${within}`);
}

const linesOf = (text: string) => text.trimEnd().split(/\r?\n/);

function toolsOf({ folder, bin, path }: Project) {
  const command = (line: string, code = 0) => run(folder, [bin, ...line.split(' ')], code);
  return {
    command,
    rows: async (line: string) =>
      linesOf(await command(line))
        .slice(1)
        .map((row) => row.split(',')),
    /** The first file that the command wrote whose name ends so. */
    async written(line: string, ending: string) {
      const name = linesOf(await command(line)).find((one) => one.endsWith(ending));
      return readFileSync(path(name), 'utf8');
    },
  };
}

async function checkTables(project: Project) {
  const { command, rows } = toolsOf(project);
  const first = `dump ${MESSENGER} --rows 0:1 --columns`;
  assert.equal(await command(`${first} observable`), 'observable\n-382738.663803100\n');
  const [header, row] = linesOf(await command(`${first} observable,reference_frequency --numbers float --units`));
  assert.match(`${header}\n${row}`, /Hz/);
  assert.match(row, /^-382738\.6638031,/);

  const [[time, frequency]] = await rows(`observations ${MESSENGER} --columns time,sky_frequency`);
  assert.match(time, /^2007-06-04T10:00:40/);
  near(frequency, SKY_FREQUENCY, 1e-5);
  const [{ spacecraft, receiver, ways, points }] = JSON.parse(await command(`passes ${MESSENGER} --json`)).passes;
  assert.deepEqual([spacecraft, receiver, ways, points], [236, 63, 1, 11]);
}

async function checkOrbits(project: Project) {
  const { rows, written } = toolsOf(project);
  project.write({ 'pass.odf': recedingOdf(), 'orbit.bsp': recedingKernel() });
  const residuals = await rows(`residuals pass.odf orbit.bsp --without ${NOT_IN_CLOSED_FORM} --columns residual`);
  assert.equal(residuals.length, 10);
  for (const [residual] of residuals) near(residual, 0, 1e-5);

  const [[z, vz]] = await rows(`ephemeris orbit.bsp --body=-236 --centre Earth --tdb=${EPOCH + 10} --columns z,vz`);
  near(z, DISTANCE + 10 * SPEED, 1e-6);
  near(vz, SPEED, 1e-9);

  const span = '--from 2010-01-01T00:00 --to 2010-01-01T00:10 --step 600';
  const table = await written(`predict orbit.bsp --spacecraft 236 --station 63 ${span} -o predicted`, '.TAB');
  const cells = linesOf(table)[0].trim().split(/ +/);
  // It recedes over the pole. The station's clock adds parts in 10⁹.
  near(cells[5], -BETA, 5e-9);
  near(cells[10], MADRID_LATITUDE, 0.02);
}

async function checkProducts(project: Project) {
  const { command, written } = toolsOf(project);
  const level2 = linesOf(await written(`convert ${MESSENGER} --to l2 -o level2`, '.TAB'));
  assert.equal(level2.length, 11);
  near(level2[0].trim().split(/ +/)[8], SKY_FREQUENCY, 1e-5);

  const label = await written(`convert ${MESSENGER} --to pds4 ${PDS4_SETTINGS} -o labelled`, '155.xml');
  const md5 = createHash('md5')
    .update(readFileSync(project.path(MESSENGER)))
    .digest('hex');
  assert.match(label, new RegExp(`<md5_checksum>${md5}<`));
  assert.match(label, /<start_date_time>2007-06-04T10:00:/);

  await command(`plot ${MESSENGER} -o plot.svg`);
  const picture = readFileSync(project.path('plot.svg'), 'utf8');
  assert.match(picture, /<svg[^>]* xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  for (const part of [/<path /, /Hz/, /10:0\d/, /DSS-63/]) assert.match(picture, part);
}

async function checkDeliveries(project: Project) {
  const { command } = toolsOf(project);
  project.write(DICTIONARIES, 'dictionaries');
  project.write({ 'a.xml': WRONG_TITLE, 'b.xml': STRAY_ELEMENT }, 'labels');
  const validated = JSON.parse(await command('check labels --schemas dictionaries --json', 1));
  const [[rule], [structure]] = validated.files.map(({ findings }) => findings);
  assert.deepEqual([rule.line, rule.message, validated.checked.validated_labels], [9, BREACH, 2]);
  assert.match(structure.message, /stray/);

  project.write({ 'same.txt': 'one\n', 'edited.txt': 'two\n' }, 'first');
  project.write({ 'same.txt': 'one\n', 'edited.txt': 'TWO\n', 'new.txt': 'three\n' }, 'second');
  const { since } = JSON.parse(await command('check second --since first --json'));
  const paths = (files: { path: string }[]) => files.map(({ path }) => path);
  assert.deepEqual([since.unchanged, paths(since.changed), paths(since.new)], [1, ['edited.txt'], ['new.txt']]);
}

export const COMMAND_CHECKS = [checkTables, checkOrbits, checkProducts, checkDeliveries];
