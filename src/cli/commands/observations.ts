import { type Command, Option } from 'commander';
import { askObservations, OBSERVATION_KINDS, type ObservationsChoice } from '../../library/observations.ts';
import { terminalHost } from '../host.ts';
import { addTableOptions, type TableOptions, writeTable } from '../tableOutput.ts';
import { addTrackingOptions, countTimeOption, type TrackingOptions } from '../trackingOptions.ts';
import { withWorkingFiles } from '../workingFiles.ts';

function observations(typed: string[], options: TrackingOptions & TableOptions & ObservationsChoice): Promise<void> {
  const question = askObservations(terminalHost, options);
  return withWorkingFiles(typed, options, question.use, async (working) =>
    writeTable(await question.answer(working), options, working.paths),
  );
}

export function addObservations(program: Command): void {
  const command = program
    .command('observations')
    .description('write what happened on the link: received frequency, range, uplink, or a recording’s carrier')
    .addOption(new Option('--kind <kind>', 'which observations').choices(OBSERVATION_KINDS).default('frequency'))
    .addOption(countTimeOption());
  addTrackingOptions(addTableOptions(command)).action(observations);
}
