/** `convert`, and a command for each other maker. Their flags are the makers' settings. */
import { type Command, Option } from 'commander';
import { UserError } from '../../core/job.ts';
import type { OpenFile } from '../../formats/open.ts';
import { MAKERS } from '../../products/makers.ts';
import type { Maker, Setting, Settings } from '../../products/product.ts';
import { findingHeading } from '../findingsOutput.ts';
import { asOption, dateOption, type InputOptions, pathsRead, withFile, yearOption } from '../inputFile.ts';
import { writeIntoFolder } from '../outputFolder.ts';
import { withProgress } from '../progress.ts';
import { printLines, tell } from '../terminal.ts';

const CONVERSIONS = ['l1b', 'tdm', 'sigmf'];
/** `--to` names the conversion, so a span of samples needs other flags. */
const FLAG_NAMES: Readonly<Partial<Record<string, string>>> = { from: 'from-sample', to: 'to-sample' };

interface ProductOptions extends InputOptions {
  readonly output: string;
  readonly force?: boolean;
}

const flagOf = ({ id }: Setting): string => `--${FLAG_NAMES[id] ?? id}`;

function helpOf({ meaning, unit, choices, default: usual }: Setting): string {
  const facts = [unit && `in ${unit}`, choices?.join(', '), usual && `default: ${usual}`].filter(Boolean);
  return facts.length > 0 ? `${meaning} (${facts.join('; ')})` : meaning;
}

const optionOf = (command: Command, flag: string): Option | undefined =>
  command.options.find(({ long }) => long === flag);

/** Where makers share a flag, it is described for each. The maker checks the value and supplies the default. */
function addOptions(command: Command, makers: readonly Maker[]): void {
  command
    .requiredOption('-o, --output <dir>', 'write into this folder, which is made if need be')
    .option('--force', 'overwrite files of the same names');
  if (makers.some(({ takesFiles }) => takesFiles)) {
    command.argument('<file...>').addOption(asOption()).addOption(yearOption()).addOption(dateOption());
  }
  for (const maker of makers) {
    for (const setting of maker.settings) {
      const help = (makers.length > 1 ? `${maker.id}: ` : '') + helpOf(setting);
      const shared = optionOf(command, flagOf(setting));
      if (shared) shared.description += ` ${help}`;
      else command.option(`${flagOf(setting)} <value>`, help);
    }
  }
}

function valueOf(command: Command, setting: Setting): string | undefined {
  return command.getOptionValue(new Option(flagOf(setting)).attributeName()) as string | undefined;
}

function settingsOf(command: Command, maker: Maker): Settings {
  const given = maker.settings.filter((setting) => valueOf(command, setting) !== undefined);
  return Object.fromEntries(given.map((setting) => [setting.id, valueOf(command, setting)]));
}

function withFiles(
  paths: readonly string[],
  options: InputOptions,
  use: (files: OpenFile[]) => Promise<void>,
): Promise<void> {
  const openFrom = (files: OpenFile[]): Promise<void> =>
    files.length === paths.length
      ? use(files)
      : withFile(paths[files.length], options, (file) => openFrom([...files, file]));
  return openFrom([]);
}

function run(command: Command, maker: Maker): Promise<void> {
  const { args: paths } = command;
  const options = command.opts<ProductOptions>();
  return withFiles(paths, options, async (files) => {
    // Whoever takes the products must learn that some of their input is lost or in doubt.
    for (const [n, { findings }] of files.entries()) {
      for (const finding of findings.list()) {
        if (finding.severity !== 'note') tell(`${paths[n]}: ${findingHeading(finding)}: ${finding.message}`);
      }
    }
    const products = await withProgress('Working', (job) => maker.make(files, settingsOf(command, maker), job));
    const inputs = files.flatMap((file, n) => pathsRead(paths[n], file));
    const folder = { path: options.output, force: options.force, inputs };
    const written = await withProgress('Writing', (job) => writeIntoFolder(folder, products.files, job));
    products.notes.forEach((note) => tell(note));
    await printLines(written);
  });
}

function addConvert(program: Command, makers: readonly Maker[]): void {
  const kinds = makers.map(({ id, title }) => `${id}: ${title}`).join('; ');
  const command = program
    .command('convert')
    .description('make level 1b tables, a Tracking Data Message or a SigMF recording')
    .addOption(new Option('--to <product>', kinds).choices(makers.map(({ id }) => id)).makeOptionMandatory());
  addOptions(command, makers);
  command.action(() => {
    const [maker] = makers.filter(({ id }) => id === command.getOptionValue('to'));
    const stray = makers
      .flatMap(({ settings }) => settings)
      .find(
        (setting) => valueOf(command, setting) !== undefined && !maker.settings.some(({ id }) => id === setting.id),
      );
    if (stray) throw new UserError(`${flagOf(stray)} does not apply to --to ${maker.id}.`);
    return run(command, maker);
  });
}

export function addProducts(program: Command): void {
  addConvert(
    program,
    MAKERS.filter(({ id }) => CONVERSIONS.includes(id)),
  );
  for (const maker of MAKERS.filter(({ id }) => !CONVERSIONS.includes(id))) {
    const command = program.command(maker.id).description(maker.description);
    addOptions(command, [maker]);
    command.action(() => run(command, maker));
  }
}
