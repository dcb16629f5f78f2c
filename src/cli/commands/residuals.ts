import { type Command, InvalidArgumentError, Option } from 'commander';
import { parsePosition, type Position } from '../../geometry/places.ts';
import { TERMS } from '../../geometry/terms.ts';
import { askResiduals, RESIDUAL_KINDS, type ResidualsChoice } from '../../library/residuals.ts';
import { terminalHost } from '../host.ts';
import { parseBody } from '../kernelFiles.ts';
import { addTableOptions, type TableOptions, writeTable } from '../tableOutput.ts';
import { addTrackingOptions, countTimeOption, type TrackingOptions } from '../trackingOptions.ts';
import { withWorkingFiles } from '../workingFiles.ts';

interface ResidualsOptions extends TrackingOptions, TableOptions, Omit<ResidualsChoice, 'places'> {
  readonly place?: Record<string, Position>;
}

function addPlace(text: string, earlier: Record<string, Position> = {}): Record<string, Position> {
  const [, station, place] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  if (!station) throw new InvalidArgumentError('Give a station and its place, such as Ef=50.5248,6.8836,417.');
  return { ...earlier, [station.trim()]: parsePosition(place) };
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
    .addOption(countTimeOption())
    .option(
      '--without <term,...>',
      `leave out: ${TERMS.map(({ id }) => id).join(', ')}; or the groups relativity, media`,
      (text: string, earlier: string[] = []) => [...earlier, ...text.split(/[\s,]+/).filter(Boolean)],
    )
    .option('--body <n>', 'the spacecraft’s SPICE code, where the files do not give it', parseBody)
    .option(
      '--place <station=a,b,c>',
      'a station’s x, y, z in metres, or its latitude, longitude and height',
      addPlace,
    );
  addTrackingOptions(addTableOptions(command)).action(residuals);
}
