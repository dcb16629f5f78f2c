import type { Command } from 'commander';
import { UserError } from '../../core/job.ts';
import { termsNamed } from '../../geometry/terms.ts';
import { pathsRead } from '../inputFile.ts';
import { assertWritable, writeOutputFile } from '../outputFile.ts';
import { Catalogue } from '../plot/catalogue.ts';
import { draw } from '../plot/draw.ts';
import type { Entry } from '../plot/entry.ts';
import { columnEntry } from '../plot/fileEntries.ts';
import { addPlotOptions, assertApplies, assertSound, type PlotOptions } from '../plot/options.ts';
import { withProgress } from '../progress.ts';
import { aligned, harmlessLines, printJson, printLines, tell, write } from '../terminal.ts';
import { type FileUse, withWorkingFiles, type WorkingFiles } from '../workingFiles.ts';

const PLOTTABLE: FileUse = {
  what: 'data to plot',
  throughLabel: true,
  suits: ({ format }) => !['unknown', 'text'].includes(format.id),
};

const NO_PLOT = 'The files have no ready-made plot. --column plots any column of a table.';

async function list(catalogue: Catalogue, { json }: PlotOptions): Promise<void> {
  const entries: Entry[] = [];
  for await (const entry of catalogue.entries()) entries.push(entry);
  const passes = await catalogue.passes();
  if (json) {
    const plots = entries.map(({ id, title, description, files, pass }) => ({
      ...{ id, title, description },
      files: files.map(({ source }) => source.name),
      pass: pass?.number ?? null,
    }));
    return printJson({ plots, passes });
  }
  if (entries.length === 0) return tell(NO_PLOT);
  const rows = entries.map(({ id, title, pass }) => [id, title, pass ? `of pass ${pass.number}` : '']);
  await printLines(aligned(rows).map((line) => line.slice(2)));
  // Standard output has one plot a line, for scripts.
  for (const { number, label, start, stop } of passes) tell(`--pass ${number}: ${label}, ${start} to ${stop}`);
}

async function chosenEntry(catalogue: Catalogue, options: PlotOptions): Promise<Entry> {
  const { plot, column, pass } = options;
  if (column !== undefined) return columnEntry(catalogue.files, column, options);
  const ids: string[] = [];
  for await (const entry of catalogue.entries()) {
    if (entry.id === (plot ?? entry.id)) return entry;
    ids.push(entry.id);
  }
  if (plot === undefined || ids.length === 0) throw new UserError(NO_PLOT);
  throw new UserError(`There is no plot "${plot}"${pass ? ` of pass ${pass}` : ''}. There are: ${ids.join(', ')}.`);
}

/** The files that mean another plot by the same id. */
function rivalsOf({ id, files, pass }: Entry, catalogue: Catalogue): string[] {
  return catalogue.files
    .filter(({ source }) => !pass && !files.some((own) => own.source === source))
    .filter(({ reading }) => reading.plots().some((own) => own.id === id))
    .map(({ source }) => `${source.name} has a plot ${id} of its own; --file chooses it.`);
}

async function plotFiles(working: WorkingFiles, options: PlotOptions): Promise<void> {
  const catalogue = new Catalogue(working, options);
  if (options.list) return list(catalogue, options);
  const { output: path = '-', force } = options;
  const beside = [...working.named].flatMap(([file, typed]) => pathsRead(typed, file));
  if (path !== '-') assertWritable({ path, force, inputs: [...working.paths, ...beside] });
  const entry = await chosenEntry(catalogue, options);
  assertApplies(options, entry);
  const { svg, notes, isEmpty } = await withProgress('Plotting', (job) => draw(entry, options, job));
  if (entry.pass && !options.pass && (await catalogue.passes()).length > 1)
    tell(`This is pass ${entry.pass.number}, the longest that has this plot; --pass chooses another.`);
  [...rivalsOf(entry, catalogue), ...notes].forEach((note) => tell(note));
  if (isEmpty) {
    const needsTime = entry.id === 'range_rate' && !options.lightTime;
    tell(
      `The plot has no point to show.${needsTime ? ' A ramped uplink is taken out once --light-time is given.' : ''}`,
    );
  }
  if (path === '-') await write(process.stdout.isTTY ? harmlessLines(svg) : svg);
  // A meta-kernel may have brought in more files by now.
  else await writeOutputFile({ path, force, inputs: [...working.paths, ...beside] }, [svg]);
}

async function plot(typed: string[], options: PlotOptions): Promise<void> {
  assertSound(options);
  termsNamed(options.without ?? []);
  await withWorkingFiles(typed, options, PLOTTABLE, (working) => plotFiles(working, options));
}

export function addPlot(program: Command): void {
  addPlotOptions(program.command('plot').description('write any plot of the page as SVG')).action(plot);
}
