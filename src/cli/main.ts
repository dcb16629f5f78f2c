#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { UserError } from '../core/job.ts';
import { messageOf } from '../core/wording.ts';
import { systemCode } from '../node/systemError.ts';
import { EXIT } from './exitCodes.ts';
import { description, version } from './installation.ts';
import { harmlessLines, outputFailure, tell } from './terminal.ts';

type AddCommand = (program: Command) => void;

const COMMANDS = new Map<string, () => Promise<AddCommand>>([
  ['info', async () => (await import('./commands/info.ts')).addInfo],
  ['dump', async () => (await import('./commands/dump.ts')).addDump],
  ['explain', async () => (await import('./commands/explain.ts')).addExplain],
  ['check', async () => (await import('./commands/check.ts')).addCheck],
  ['observations', async () => (await import('./commands/observations.ts')).addObservations],
  ['passes', async () => (await import('./commands/passes.ts')).addPasses],
  ['residuals', async () => (await import('./commands/residuals.ts')).addResiduals],
  ['ephemeris', async () => (await import('./commands/ephemeris.ts')).addEphemeris],
  ['plot', async () => (await import('./commands/plot.ts')).addPlot],
]);

/** Only the command that is named, where it is one of these, so that it does not wait for the code of the others. */
async function commandsFor(name: string): Promise<AddCommand[]> {
  const named = COMMANDS.get(name);
  if (named) return [await named()];
  const { addServe } = await import('./commands/serve.ts');
  const { addProducts } = await import('./commands/products.ts');
  return [addServe, ...(await Promise.all([...COMMANDS.values()].map((load) => load()))), addProducts];
}

function report(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed the help, the version or its complaint.
    if (error.exitCode !== 0) process.exitCode = EXIT.failed;
    return;
  }
  tell(error instanceof UserError ? error.message : `Stopped by a fault in Radioscope itself: ${messageOf(error)}`);
  process.exitCode = EXIT.failed;
}

process.on('uncaughtException', (error) => {
  report(error);
  process.exit();
});
process.stdout.on('error', (error) => {
  if (systemCode(error) !== 'EPIPE') report(outputFailure(error));
  process.exit();
});
// That nobody reads the messages is no reason to stop the work.
process.stderr.on('error', () => undefined);

const program = new Command('radioscope')
  .description(`${description}. With no command, it serves the page.`)
  .version(version)
  .enablePositionalOptions()
  .helpCommand(true)
  .exitOverride()
  .configureOutput({ outputError: (text, write) => write(harmlessLines(text.replace(/^error:/, 'radioscope:'))) });
for (const addCommand of await commandsFor(process.argv[2])) addCommand(program);

await program.parseAsync().catch(report);
