import { type Command, InvalidArgumentError } from 'commander';
import { Decimal } from '../../core/values/decimal.ts';
import { askEphemeris, type EphemerisChoice, isTdb } from '../../library/ephemeris.ts';
import { terminalHost } from '../host.ts';
import { parseBody } from '../kernelFiles.ts';
import { addTableOptions, type TableOptions, writeTable } from '../tableOutput.ts';
import { withWorkingFiles } from '../workingFiles.ts';

function parseTimes(text: string, earlier: Decimal[] = []): Decimal[] {
  const times = text.split(',').map((part) => Decimal.parse(part.trim()));
  if (times.every(isTdb)) return [...earlier, ...times];
  throw new InvalidArgumentError(
    'Give seconds of TDB since J2000, with commas between, such as 182217600,182217660.5.',
  );
}

function ephemeris(typed: string[], options: EphemerisChoice & TableOptions): Promise<void> {
  const question = askEphemeris(terminalHost, options);
  return withWorkingFiles(typed, {}, question.use, async (working) =>
    writeTable(await question.answer(working), options, working.paths),
  );
}

export function addEphemeris(program: Command): void {
  const command = program
    .command('ephemeris')
    .description('write a body’s place and velocity from SPICE kernels: geometric, J2000, km and km/s')
    .argument('<kernel...>', 'kernels, meta-kernels and folders; the later holds')
    .requiredOption('--body <n>', 'its SPICE code or name', parseBody)
    .requiredOption('--centre <n>', 'from which body; 0 is the solar system’s barycentre', parseBody)
    .requiredOption('--tdb <t,...>', 'seconds of TDB since J2000', parseTimes);
  addTableOptions(command).action(ephemeris);
}
