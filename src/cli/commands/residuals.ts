import { type Command, Option } from 'commander';
import type { Position } from '../../geometry/places.ts';
import { askResiduals, RESIDUAL_KINDS, type ResidualsChoice } from '../../library/residuals.ts';
import { terminalHost } from '../host.ts';
import { addModelOptions } from '../modelOptions.ts';
import { addTableOptions, type TableOptions, writeTable } from '../tableOutput.ts';
import { addTrackingOptions, countTimeOption, type TrackingOptions } from '../trackingOptions.ts';
import { withWorkingFiles } from '../workingFiles.ts';

interface ResidualsOptions extends TrackingOptions, TableOptions, Omit<ResidualsChoice, 'places'> {
  readonly place?: Record<string, Position>;
}

function residuals(typed: string[], options: ResidualsOptions): Promise<void> {
  const question = askResiduals(terminalHost, { ...options, places: options.place });
  return withWorkingFiles(typed, options, question.use, async (working) =>
    writeTable(await question.answer(working), options, working.paths),
  );
}

export function addResiduals(program: Command): void {
  const command = program
    .command('residuals')
    .description('write observed less computed, from tracking files and their SPICE kernels')
    .addOption(new Option('--kind <kind>', 'which observations').choices(RESIDUAL_KINDS).default('frequency'))
    .addOption(countTimeOption());
  addTrackingOptions(addTableOptions(addModelOptions(command))).action(residuals);
}
