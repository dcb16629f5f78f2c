/** The files that are written from the kinds of findings: their page of the manual, and the codes that `--ignore` knows. */
import { resolve } from 'node:path';
import { SEVERITIES } from '../../src/core/findings.ts';
import { definedKinds, type PlacedKind } from './definedKinds.ts';

const INTRODUCTION = `# Finding codes

<!-- \`npm run docs\` writes this page from the source. -->

A finding's code is stable, so a program can match on it, and \`radioscope check --ignore CODE\` leaves it out. The last
column names the formats that can give it, or the part of a delivery.

| Severity | Meaning | Fails a delivery |
|---|---|---|
| error | Data is lost or contradicts itself. | yes |
| warning | Something is suspicious. | with \`--strict\` |
| note | A known quirk. | no |
`;

function findingsPage(kinds: readonly PlacedKind[]) {
  const sections = SEVERITIES.map((severity) => {
    const places = new Map<string, Set<string>>();
    for (const { code, title, place } of kinds.filter((kind) => kind.severity === severity)) {
      const key = `\`${code}\` | ${title}`;
      places.set(key, (places.get(key) ?? new Set<string>()).add(place));
    }
    const rows = [...places].map(([key, where]) => `| ${key} | ${[...where].sort().join(', ')} |\n`).sort();
    const heading = `${severity[0].toUpperCase()}${severity.slice(1)}s`;
    return `## ${heading}\n\n| Code | Title | Where it arises |\n|---|---|---|\n${rows.join('')}`;
  });
  return [INTRODUCTION, ...sections].join('\n');
}

function codesModule(kinds: readonly PlacedKind[]) {
  const lines = [...new Set(kinds.map(({ code }) => code))].sort().map((code) => `  '${code}',\n`);
  return `/** The code of every finding. \`npm run docs\` writes this file from their definitions. */
export const KNOWN_CODES: ReadonlySet<string> = new Set([\n${lines.join('')}]);\n`;
}

export async function generatedFiles() {
  const kinds = await definedKinds();
  const texts = { 'docs/findings.md': findingsPage(kinds), 'src/cli/knownCodes.ts': codesModule(kinds) };
  return Object.entries(texts).map(([name, text]) => ({
    name,
    path: resolve(import.meta.dirname, '../..', name),
    text,
  }));
}
