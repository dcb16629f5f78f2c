/** Runs every file of cases/, or those named. Each exports `run(folder)`, and may write files into that folder. */
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join } from 'node:path';

const known = readdirSync(join(import.meta.dirname, 'cases')).map((file) => basename(file, '.ts'));
const named = process.argv.slice(2);
const unknown = named.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are: ${known.join(', ')}.`);
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), 'radioscope-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130));

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of named.length > 0 ? named : known) {
  console.log(`\n${name}`);
  const folder = mkdtempSync(join(scratch, 'case-'));
  const { run } = (await import(`./cases/${name}.ts`)) as { run: (folder: string) => Promise<void> };
  await run(folder);
  rmSync(folder, { recursive: true });
}
