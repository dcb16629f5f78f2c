import type { Command } from 'commander';
import { Instant } from '../../core/time/instant.ts';
import { duration, grouped, hertzText } from '../../core/wording.ts';
import { askPasses } from '../../library/passes.ts';
import type { PassFigures } from '../../tracking/quality/figures.ts';
import { passData } from '../../tracking/quality/passData.ts';
import { terminalHost } from '../host.ts';
import { aligned, printJson, printLines, tell } from '../terminal.ts';
import { addTrackingOptions, countTimeOption, TRACKING_INTERVAL, type TrackingOptions } from '../trackingOptions.ts';
import { withWorkingFiles } from '../workingFiles.ts';

const HEADINGS = [
  'spacecraft',
  'link',
  'start',
  'length',
  'count',
  'points',
  'invalid',
  'wild',
  'gaps',
  'noise',
  'mm/s',
  'Allan',
  'ranges',
];

function cellsOf(pass: PassFigures): string[] {
  const [start, stop] = [pass.start, pass.stop].map((time) => Instant.parse(time)?.stamp() ?? NaN);
  return [
    pass.spacecraftName,
    pass.label,
    pass.start.slice(0, 19),
    duration(stop - start),
    pass.countTime === null ? '' : `${pass.countTime} s`,
    ...[pass.points, pass.invalid, pass.wild, pass.gaps].map(grouped),
    pass.noise === null ? '' : hertzText(pass.noise),
    pass.speedNoise?.toPrecision(3) ?? '',
    pass.allanDeviation?.toExponential(1) ?? '',
    pass.ranges === 0 ? '' : grouped(pass.ranges) + (pass.rangeJumps > 0 ? `, ${grouped(pass.rangeJumps)} off` : ''),
  ];
}

function passes(typed: string[], options: TrackingOptions & { json?: boolean }): Promise<void> {
  const question = askPasses(terminalHost, options);
  return withWorkingFiles(typed, options, question.use, async (working) => {
    const all = await question.answer(working);
    if (options.json) return printJson({ passes: all.map(passData) });
    if (all.length === 0) return tell('The files hold no received frequency or range, and so no pass.');
    return printLines(
      aligned([HEADINGS, ...all.map(cellsOf)], [3, 4, 5, 6, 7, 8, 9, 10, 11]).map((line) => line.slice(2)),
    );
  });
}

export function addPasses(program: Command): void {
  const command = program
    .command('passes')
    .description('list the passes of tracking files, with their noise, gaps and wild points')
    .option('--json', 'print JSON')
    .addOption(countTimeOption(TRACKING_INTERVAL));
  addTrackingOptions(command).action(passes);
}
