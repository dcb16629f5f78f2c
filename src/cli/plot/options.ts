/** The flags of `plot`, and which kinds of plot each applies to. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { WindowName } from '../../analysis/signal/survey.ts';
import { UserError } from '../../core/job.ts';
import { MAX_DEGREE, type Span } from '../../core/plot/plot.ts';
import { FFT_LENGTHS, USUAL_SPECTRA } from '../../core/plot/signalLook.ts';
import type { Position } from '../../geometry/places.ts';
import type { Analysis } from '../../pictures/curves.ts';
import { USUAL_SIZE } from '../../pictures/svg/sheet.ts';
import { terminalHost } from '../host.ts';
import { addModelOptions } from '../modelOptions.ts';
import { parseOutputPath } from '../outputFile.ts';
import { addTrackingOptions, countTimeOption, type TrackingOptions } from '../trackingOptions.ts';

export interface PlotOptions extends TrackingOptions {
  readonly plot?: string;
  readonly list?: boolean;
  readonly json?: boolean;
  readonly output?: string;
  readonly force?: boolean;
  readonly file?: string;
  readonly pass?: number;
  readonly width: number;
  readonly height: number;
  readonly title?: string;
  readonly from?: string;
  readonly to?: string;
  readonly yRange?: Span;
  readonly column?: string;
  readonly against?: string;
  readonly table?: string;
  readonly splitBy?: string[];
  readonly treatment?: Analysis['treatment'];
  readonly display?: Analysis['display'];
  readonly carrier?: number;
  readonly hide?: string[];
  readonly hideInvalid?: boolean;
  readonly lightTime?: number;
  readonly without?: string[];
  readonly body?: number;
  readonly place?: Record<string, Position>;
  readonly frame?: number;
  readonly levels?: Span;
  readonly stream?: string;
  readonly band?: Span;
  readonly fft?: number;
  readonly window?: WindowName;
  readonly average?: number;
  readonly track?: 'draw' | 'steady';
}

export type PlotKind = 'series' | 'raster' | 'spectrogram' | 'survey' | 'track' | 'coverage';

const APPLIES: readonly (readonly [readonly (keyof PlotOptions)[], readonly PlotKind[]])[] = [
  [['treatment', 'display', 'carrier', 'hide', 'hideInvalid'], ['series']],
  [['yRange'], ['series', 'raster']],
  [['frame'], ['raster']],
  [['levels'], ['raster', 'spectrogram']],
  [['stream'], ['spectrogram', 'survey', 'track']],
  [
    ['band', 'fft', 'window', 'average', 'track'],
    ['spectrogram', 'survey'],
  ],
];
const WINDOWS: readonly WindowName[] = ['hann', 'blackman_harris', 'flat_top', 'rectangular'];
const MAX_PIXELS = 4000;

export function assertApplies(options: PlotOptions, { id, kind }: { id: string; kind: PlotKind }): void {
  const idle = APPLIES.flatMap(([names, kinds]) => (kinds.includes(kind) ? [] : names));
  const given = idle.find((name) => options[name] !== undefined);
  if (given) throw new UserError(`${terminalHost.spell(given)} does not apply to the plot ${id}.`);
}

/** Refuses what needs no file to be refused. */
export function assertSound(options: PlotOptions): void {
  const { list, output, column } = options;
  const refuse = (isWrong: unknown, message: string): void => {
    if (isWrong) throw new UserError(message);
  };
  refuse(list && (output ?? options.plot ?? column), '--list prints the names of the plots, and draws none.');
  refuse(!list && options.json, '--json goes with --list.');
  refuse(!list && output === undefined, 'Give -o OUT.svg, or -o - for standard output. --list names the plots.');
  refuse(/\.(png|jpe?g|pdf|eps|gif)$/i.test(output ?? ''), `Cannot write ${output ?? ''}: a plot is written as SVG.`);
  refuse(column && (options.plot ?? options.pass), '--column makes a plot of its own, without --plot or --pass.');
  refuse(
    !column && (options.against ?? options.table ?? options.splitBy),
    '--against, --table and --split-by go with --column.',
  );
  refuse(options.carrier && options.display !== 'allan', '--carrier goes with --display allan.');
  refuse(options.pass && options.file, 'A pass is of all the files: give --pass or --file.');
}

function wholeNumber(least: number, greatest = Infinity): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= greatest) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least}${greatest < Infinity ? ` to ${greatest}` : ''}.`);
  };
}

export const numberIn = (text: string): number => (text.trim() === '' ? NaN : Number(text));

function parsePositive(text: string): number {
  if (Number(text) > 0 && Number(text) < Infinity) return Number(text);
  throw new InvalidArgumentError('Give a number above 0.');
}

function parseSpan(text: string): Span {
  const [least, greatest, ...rest] = text.split(',').map(numberIn);
  if (rest.length === 0 && least < greatest && Number.isFinite(greatest - least)) return [least, greatest];
  throw new InvalidArgumentError('Give two numbers, the lower first, such as -0.5,0.5.');
}

function parseTreatment(text: string): Analysis['treatment'] {
  if (text === 'mean') return 0;
  if (text === 'difference') return text;
  const degree = Number(/^fit:(\d+)$/.exec(text)?.[1]);
  if (degree <= MAX_DEGREE) return degree;
  throw new InvalidArgumentError(`Give mean, difference, or fit:N with a degree of at most ${MAX_DEGREE}.`);
}

function parseFft(text: string): number {
  if (FFT_LENGTHS.includes(Number(text))) return Number(text);
  throw new InvalidArgumentError(`Give a power of two from ${FFT_LENGTHS[0]} to ${Math.max(...FFT_LENGTHS)}.`);
}

export function addPlotOptions(command: Command): Command {
  command
    .option('--plot <id>', 'which plot (default: that of the page’s Overview)')
    .option('--list', 'name the plots and the passes')
    .option('--json', 'print the list as JSON')
    .option('-o, --output <file>', 'the SVG file; - is standard output', parseOutputPath)
    .option('--force', 'overwrite the output file')
    .option('--file <name>', 'plot this one of the files')
    .option('--pass <n>', 'plot this pass, counted from 1', wholeNumber(1))
    .option('--width <pixels>', 'of the whole picture', wholeNumber(400, MAX_PIXELS), USUAL_SIZE.width)
    .option('--height <pixels>', 'of the whole picture', wholeNumber(300, MAX_PIXELS), USUAL_SIZE.height)
    .option('--title <text>', 'in place of the plot’s own')
    .option('--from <x>', 'where the plot starts: a UTC time, or a number')
    .option('--to <x>', 'where it ends')
    .option('--y-range <low,high>', 'the ends of the upright axis', parseSpan)
    .option('--column <id>', 'plot any column')
    .option('--against <id>', 'against this column (default: time)')
    .option('--table <id>', 'of this table (default: the first that has the column)')
    .option('--split-by <a,b>', 'one series for each value of these columns', (text) =>
      text.split(',').map((id) => id.trim()),
    )
    .option('--treatment <what>', 'take away the mean or fit:DEGREE, or show each difference', parseTreatment)
    .addOption(new Option('--display <how>', 'what to show of the series').choices(['series', 'histogram', 'allan']))
    .option('--carrier <hz>', 'divide the Allan deviation by this frequency', parsePositive)
    .option(
      '--hide <text>',
      'leave out the series whose label holds this; may be repeated',
      (text: string, earlier: string[] = []) => [...earlier, text],
    )
    .option('--hide-invalid', 'leave out invalid and wild points')
    .option('--light-time <seconds>', 'there and back, for range_rate', parsePositive)
    .addOption(
      countTimeOption('join the counts of residuals to this count time, and track a carrier in such intervals'),
    )
    .option('--frame <n>', 'of a map or an image, counted from 1', wholeNumber(1))
    .option('--levels <low,high>', 'the ends of the colour scale', parseSpan)
    .option('--stream <id>', 'of a recording (default: its first)')
    .option('--band <low,high>', 'the frequencies of a spectrogram or a spectrum, in Hz', parseSpan)
    .option('--fft <length>', `(default: ${USUAL_SPECTRA.fftLength})`, parseFft)
    .addOption(new Option('--window <name>', `(default: ${USUAL_SPECTRA.window})`).choices(WINDOWS))
    .option('--average <n>', 'the most spectra in a column (default: all)', wholeNumber(1))
    .addOption(
      new Option('--track <how>', 'draw the carrier’s track, or take its drift out').choices(['draw', 'steady']),
    );
  return addTrackingOptions(addModelOptions(command));
}
