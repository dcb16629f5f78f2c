/** Every kind of finding that the source defines, found without a list of them. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { FindingKind } from '../../src/core/findings.ts';
import { FORMATS } from '../../src/formats/registry.ts';

export type PlacedKind = FindingKind & { readonly place: string };

const source = resolve(import.meta.dirname, '../../src');

/** Words for where a kind arises, by the start of its module's path. The first that fits counts; else it is a delivery. */
const PLACES = [
  ['formats/open.', 'any file'],
  ['containers/transfer/impostors', 'any file'],
  ['containers/transfer', 'a binary file'],
  ['containers/gzip', 'a gzipped file'],
  ['containers/compress', 'a .Z file'],
  ['containers/tar', 'a tar'],
  ['containers/zip', 'a zip'],
  ['tracking/', 'tracking data, in `check` and on the page'],
  ['node/', 'a folder on disk'],
];
const WRITTEN_KIND = /code: '(\w+)',\s*severity: '(\w+)',\s*title:\s*(['"])(.+?)\3,?\s*\}/g;
const CALLED_KIND = /\bkind\(\s*'(\w+)',\s*'(\w+)',\s*(['"])(.+?)\3,?\s*\)/g;
/** Their kinds arise where a decoder lists them; the page has none of its own. */
const WITHOUT_PLACE = /^(core|ui|formats\/.+)\//;

export function sourceModules() {
  return readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => ({ path: path.replaceAll('\\', '/'), text: readFileSync(join(source, path), 'utf8') }));
}

/** A kind, or those in a list or record of them. */
function kindsIn(value: unknown): FindingKind[] {
  if (typeof value !== 'object' || value === null) return [];
  return 'code' in value && 'severity' in value ? [value as FindingKind] : Object.values(value).flatMap(kindsIn);
}

export async function definedKinds() {
  const all: PlacedKind[] = [];
  for (const format of FORMATS) {
    all.push(...(await format.load()).findingKinds.map((kind) => ({ ...kind, place: `\`${format.id}\`` })));
  }
  for (const { path, text } of sourceModules()) {
    const place = PLACES.find(([start]) => path.startsWith(start))?.[1] ?? 'a delivery';
    if (WITHOUT_PLACE.test(path) || !/FindingKind|\bkind\(/.test(text)) continue;
    const matches = [...text.matchAll(WRITTEN_KIND), ...text.matchAll(CALLED_KIND)];
    const written = matches.map(([, code, severity, , title]) => ({ code, severity, title }));
    all.push(...kindsIn([written, await import(join(source, path))]).map((kind) => ({ ...kind, place })));
  }
  return all;
}
