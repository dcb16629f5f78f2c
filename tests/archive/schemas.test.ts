import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { DeliveryFiles } from '../../src/archive/model.ts';
import { withSchemas } from '../../src/archive/schemas/withSchemas.ts';
import { blankSummary, type FileSummary } from '../../src/archive/summary.ts';
import { startValidator } from '../../src/node/delivery/validator.ts';
import { bufferSource } from '../../src/core/bytes/source.ts';
import { corpusPath, hasCorpus, sharedPath } from '../fixtures/corpus.ts';
import { missionSchema, schematron, TINY_CORE, TINY_LABEL, TINY_MISSION } from '../fixtures/tinyDictionaries.ts';

type Texts = Record<string, string>;

function filesOf(texts: Texts): DeliveryFiles {
  return {
    entries: Object.entries(texts).map(([path, text]) => ({ path, size: Buffer.byteLength(text) })),
    open: (path) => Promise.resolve(bufferSource(path, Buffer.from(texts[path]))),
  };
}

async function validate(texts: Texts, given: Texts = {}, seconds = 100) {
  const files = filesOf(texts);
  const summaries = files.entries.map(({ path, size }) => ({
    ...blankSummary(path, size),
    format: path.endsWith('.xml') ? 'pds4-label' : 'text',
  }));
  const all = await withSchemas(files, summaries, { given: filesOf(given), start: startValidator, seconds });
  return Object.fromEntries(all.map((file) => [file.path, file]));
}

const said = ({ findings }: FileSummary) => findings.map(({ code, line, message }) => `${code} ${line}: ${message}`);
const at = (...names: string[]) => names.map((name) => `https://example.invalid/${name}`);

test('without dictionaries a label is not validated, and names what it lacks', async () => {
  const { 'a.xml': label } = await validate({ 'a.xml': TINY_LABEL });
  const missing = at('CORE.xsd', 'MISSION.xsd', 'CORE.sch', 'MISSION.sch');
  expect([label.schema, label.findings]).toEqual([{ isValidated: false, missing }, []]);
});

test('each fault gives one finding, on its line and with its value', async () => {
  const outside = TINY_LABEL.replace('>Mars', '>Pluto').replace('planet.mars', 'é').replaceAll('\n', '\r\n');
  const labels = {
    'sound.xml': TINY_LABEL,
    'misspelt.xml': TINY_LABEL.replaceAll('title', 'titel'),
    'missing.xml': TINY_LABEL.replace('<title>Mars</title>', ''),
    'outside.xml': outside,
    'mission.xml': TINY_LABEL.replaceAll('m:phase', 'm:fase'),
    'warned.xml': TINY_LABEL.replace('cruise', 'lost'),
    'entity.xml': TINY_LABEL.replace('<Product_C', '<!DOCTYPE a [<!ENTITY e "Mars">]>$&').replace('>Mars', '>&e;'),
  };
  const files = await validate({ ...labels, ...TINY_MISSION }, TINY_CORE);
  expect(Object.keys(labels).map((path) => said(files[path]))).toEqual([
    [],
    ['schema_violation 9: titel is not expected here in Identification_Area. The schema expects title.'],
    ['schema_violation 6: Identification_Area ends too soon: it lacks title.'],
    ['schematron_violation 9: title is "Pluto". Choose Mars or Venus.'],
    [expect.stringMatching(/^schema_violation 12: fase/)],
    ['schematron_warning 12: phase is "lost". Oh.'],
    [expect.stringMatching(/^label_not_validated.*entities/)],
  ]);
  expect(files['sound.xml'].schema).toEqual({ isValidated: true, missing: [] });
  expect(files['entity.xml'].schema?.isValidated).toBe(false);
  expect(files['outside.xml'].findings[0].offset).toBe(Buffer.from(outside).indexOf('<title'));
});

test('a faulty dictionary gets the finding, and the others are still applied', async () => {
  const faulty: Record<string, [string, RegExp]> = {
    'cut.xsd': [missionSchema('<xs:element'), /not well-formed/],
    'type.xsd': [missionSchema('<xs:element name="phase" type="xs:none"/>'), /line 2: it does not compile/],
    'entity.xsd': [`<!DOCTYPE a [<!ENTITY e "e">]>${missionSchema('')}`, /entities/],
    'huge.xsd': [missionSchema(' '.repeat(11e6)), /larger than 10 MB/],
    'syntax.sch': [schematron('<rule context="m:phase"><assert test="1 +"/></rule>'), /line 2: a rule cannot/],
    'other.sch': ['<html/>', /no ISO Schematron/],
  };
  const texts = Object.entries(faulty).flatMap(([name, [text]]) => [
    [name, text],
    [`${name}.xml`, TINY_LABEL.replace(`MISSION${name.slice(-4)}`, name).replace('>Mars', '>Pluto')],
  ]);
  const files = await validate(Object.fromEntries(texts) as Texts, { ...TINY_CORE, ...TINY_MISSION });
  for (const [name, [, reason]] of Object.entries(faulty)) {
    expect(said(files[name])).toEqual([expect.stringMatching(reason)]);
    expect(said(files[`${name}.xml`])).toEqual([expect.stringContaining('Pluto')]);
    expect(files[`${name}.xml`].schema).toEqual({ isValidated: true, missing: at(name) });
  }
});

test('a dictionary loads no file that was not given', async () => {
  const include = missionSchema(`<xs:include schemaLocation="${import.meta.filename}"/>`);
  const files = await validate({ 'a.xml': TINY_LABEL }, { ...TINY_CORE, ...TINY_MISSION, 'MISSION.xsd': include });
  expect(files['a.xml'].schema?.missing).toEqual([...at('MISSION.xsd'), import.meta.filename]);
  expect(files['a.xml'].findings).toEqual([]);
});

test('a rule that does not end is stopped once, and the check goes on', async () => {
  const endless = 'every $a in 1 to 1000000, $b in 1 to 1000000 satisfies $a + $b > 0';
  const rules = schematron(`<rule context="m:phase"><assert test="${endless}"/></rule>`);
  const labels = { 'a.xml': TINY_LABEL, 'b.xml': TINY_LABEL.replace('>Mars', '>Pluto') };
  const files = await validate(labels, { ...TINY_CORE, ...TINY_MISSION, 'MISSION.sch': rules }, 5);
  expect(said(files['a.xml'])).toEqual([expect.stringMatching(/^dictionary_unusable.*MISSION.sch.*more than 5 s/)]);
  expect(said(files['b.xml'])).toEqual([expect.stringContaining('Pluto')]);
  expect(files['b.xml'].schema).toEqual({ isValidated: true, missing: at('MISSION.sch') });
});

describe.skipIf(!hasCorpus)('real labels and dictionaries', () => {
  const REAL = [
    'pds4/odya_bundle/Data/ANC/ACCANCP007.xml',
    'pds4/dph_table_character/Product_Table_Character.xml',
    'odf/messenger/VALID_odf07155_msgr_11.xml',
    'pds4/vg2_neptune_hga/nh0001x.xml',
  ];
  const FAULTS: Record<string, [RegExp, string]> = {
    misspelt: [/<logical_identifier>([^<]*)<\/logical_identifier>/, '<logical_identifer>$1</logical_identifer>'],
    missing: [/<version_id>[^<]*<\/version_id>\s*/, ''],
    listed: [/<data_type>[^<]*/, '<data_type>Nonsense'],
    reference: [/<reference_type>data_to_investigation/, '<reference_type>nonsense'],
    unit: [/<offset unit="byte"/, '<offset unit="inch"'],
    count: [/<fields>\d+/, '<fields>many'],
  };

  test('versions 1301, 1900, 1B00 and 1N00 pass, and each planted fault is one error on its line', async () => {
    const folder = sharedPath('more/schemas');
    const given = readdirSync(folder).map((name) => [name, readFileSync(`${folder}/${name}`, 'utf8')]);
    const [texts, lines]: [Texts, Record<string, number[]>] = [{}, {}];
    for (const path of REAL) {
      const text = (texts[path] = readFileSync(corpusPath(path), 'utf8'));
      lines[path] = [];
      for (const [fault, [from, to]] of Object.entries(FAULTS).filter(([, [one]]) => one.test(text))) {
        texts[`${fault}/${path}`] = text.replace(from, to);
        lines[`${fault}/${path}`] = [text.slice(0, text.search(from)).split('\n').length];
      }
    }
    const files = await validate(texts, Object.fromEntries(given) as Texts);
    for (const [path, file] of Object.entries(files)) {
      expect
        .soft(
          file.findings.map(({ line }) => line),
          `${path} ${said(file).join()}`,
        )
        .toEqual(lines[path]);
      expect(file.findings.every(({ severity }) => severity === 'error') && file.schema?.isValidated).toBe(true);
    }
    const mission = 'https://pds.nasa.gov/pds4/mission/mess/v1/PDS4_MESS_1B00_1100';
    expect(files[REAL[2]].schema?.missing).toEqual([`${mission}.xsd`, `${mission}.sch`]);
  });
});
