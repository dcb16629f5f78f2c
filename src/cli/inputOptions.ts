/** The flags that say how to read a file. Every command that reads one has them. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { Instant } from '../core/time/instant.ts';
import type { OpenOptions } from '../formats/open.ts';
import { table } from '../formats/plain/table/format.ts';
import { FORMATS } from '../formats/registry.ts';

export interface InputOptions extends Pick<OpenOptions, 'as'> {
  readonly year?: string;
  readonly date?: string;
  readonly decimal?: string;
  readonly dates?: string;
  readonly header?: string;
  readonly tdmRange?: string;
  readonly link?: string;
  readonly baseFrequency?: string;
}

function parseYear(text: string): string {
  if (/^(19|20)\d\d$/.test(text)) return text;
  throw new InvalidArgumentError('A year has four digits, from 1900 to 2099, such as 1980.');
}

function parseDate(text: string): string {
  if (Instant.parse(text)) return text;
  throw new InvalidArgumentError('A date is written as 2004-04-02 or 2004-093.');
}

function parameterOption(id: string, form: string): Option {
  const formats = FORMATS.filter(({ parameters }) => parameters?.some((parameter) => parameter.id === id));
  const ids = formats.map((format) => format.id).join(', ');
  return new Option(`--${id} <${form}>`, `the ${id}, for formats that store none: ${ids}`);
}

function tableOption(id: string, form: string, meaning: string): Option {
  const choices = table.parameters?.find((parameter) => parameter.id === id)?.choices ?? [];
  return new Option(`--${id} <${form}>`, `for a plain table: ${meaning}`).choices(choices);
}

export function addInputOptions(command: Command): Command {
  const choices = FORMATS.flatMap(({ id, variants }) => [id, ...variants.map((variant) => `${id}:${variant.id}`)]);
  return command
    .option('--as <format[:variant]>', `overrule detection: ${choices.join(', ')}`)
    .addOption(parameterOption('year', 'yyyy').argParser(parseYear))
    .addOption(parameterOption('date', 'yyyy-mm-dd').argParser(parseDate))
    .addOption(tableOption('decimal', 'mark', 'its decimal mark'))
    .addOption(tableOption('dates', 'order', 'how to read 01/02/2024'))
    .addOption(tableOption('header', 'answer', 'whether a line names its columns'))
    .addOption(
      new Option('--tdm-range <sense>', 'for a TDM: what two-way range in km or s is').choices([
        'round-trip',
        'halved',
      ]),
    )
    .addOption(
      new Option('--link <ways>', 'for Fdets: the link (default: three-way)').choices(['one-way', 'three-way']),
    )
    .option('--base-frequency <MHz>', 'for Fdets: in place of the header’s');
}

export function openOptions(options: InputOptions): OpenOptions {
  const { as, year, date, decimal, dates, header, tdmRange, link, baseFrequency } = options;
  return {
    as,
    parameters: { year, date, decimal, dates, header, range: tdmRange, link, base_frequency: baseFrequency },
  };
}
