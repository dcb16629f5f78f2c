import { type Command, InvalidArgumentError } from 'commander';
import type { ByteSource } from '../../core/bytes/source.ts';
import type { Region } from '../../core/format.ts';
import { UserError } from '../../core/job.ts';
import { recordsIn, regionsIn } from '../../core/locate.ts';
import type { FieldDetail, RecordDetail, ValueDetail } from '../../core/table/detail.ts';
import { counted } from '../../core/wording.ts';
import type { OpenFile } from '../../formats/open.ts';
import { withFile } from '../inputFile.ts';
import { addInputOptions, type InputOptions } from '../inputOptions.ts';
import { aligned, printJson, printLines } from '../terminal.ts';

interface ExplainOptions extends InputOptions {
  readonly offset: number;
  readonly in?: string;
  readonly json?: boolean;
}

function parseOffset(text: string): number {
  if (/^(\d+|0x[\da-f]+)$/i.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError('An offset is a whole number from 0 up, such as 180 or 0xb4.');
}

function valueJson({ value, unit, words, meaning, arithmetic }: ValueDetail): object {
  return { value, unit: unit ?? null, meaning, words: words ?? null, arithmetic };
}

function recordJson({ table, row, offset, bytes, title, fields, derived }: RecordDetail, file?: string): object {
  return {
    table,
    row,
    offset,
    bytes,
    title,
    file,
    fields: fields.map((field) => {
      const { id, bitOffset, bitLength, raw } = field;
      return { id, bitOffset, bitLength, raw, ...valueJson(field) };
    }),
    derived: derived.map((value) => ({ id: value.id, parts: value.parts, ...valueJson(value) })),
  };
}

function shown({ value, unit, words }: ValueDetail): string {
  return value === null ? 'missing' : [value, unit, words && `(${words})`].filter(Boolean).join(' ');
}

function explanation({ meaning, arithmetic }: ValueDetail): string[] {
  return [meaning, ...arithmetic].map((line) => `      ${line}`);
}

function extent({ offset, bytes }: Region): string {
  return `bytes ${offset} to ${offset + bytes - 1}`;
}

function recordLines(record: RecordDetail, byte: number, file?: string): string[] {
  const firstBit = (byte - record.offset) * 8;
  const holdsByte = ({ bitOffset, bitLength }: FieldDetail): boolean =>
    bitOffset < firstBit + 8 && bitOffset + bitLength > firstBit;
  const rows = record.fields.map((field) => [
    holdsByte(field) ? '>' : '',
    String(field.bitOffset),
    String(field.bitLength),
    field.id,
    field.raw,
    shown(field),
  ]);
  const titled = (value: ValueDetail): string[] => [`  ${value.id} = ${shown(value)}`, ...explanation(value)];
  return [
    `${record.title}: row ${record.row} of table ${record.table}, ${extent(record)}${file ? ` of ${file}` : ''}`,
    '',
    ...aligned([['', 'Bit', 'Length', 'Field', 'Raw', 'Value'], ...rows], [1, 2]),
    '',
    `At byte ${byte} (marked >)`,
    ...record.fields.filter(holdsByte).flatMap(titled),
    ...(record.derived.length > 0 ? ['', 'Derived values', ...record.derived.flatMap(titled)] : []),
  ];
}

/** The other file that the offset counts in: where a label's tables lie, unless `name` says otherwise. */
function foreignSource(path: string, { source, reading }: OpenFile, name?: string): ByteSource | undefined {
  const sources = reading.tables.flatMap(({ foreign }) => (foreign ? [foreign.source] : []));
  if (name === undefined) return sources.at(0);
  const named = [source, ...sources].find((candidate) => candidate.name.toLowerCase() === name.toLowerCase());
  if (named) return named === source ? undefined : named;
  const names = new Set([source, ...sources].map((candidate) => candidate.name));
  throw new UserError(`${path} has no table in "${name}". Choose from: ${[...names].join(', ')}.`);
}

async function explain(opened: string, file: OpenFile, options: ExplainOptions): Promise<void> {
  const { offset, json } = options;
  const { reading } = file;
  const foreign = foreignSource(opened, file, options.in);
  const [source, path] = [foreign ?? file.source, foreign?.name ?? opened];
  if (offset >= source.size) {
    throw new UserError(`${path} has ${counted(source.size, 'byte')}, counted from 0, so there is no byte ${offset}.`);
  }
  const record = (await recordsIn(reading, offset, offset + 1, foreign?.name)).at(0);
  if (record)
    return json ? printJson(recordJson(record, foreign?.name)) : printLines(recordLines(record, offset, foreign?.name));

  const region = foreign ? undefined : regionsIn(reading, offset, offset + 1).at(0);
  if (!region) throw new UserError(`No record of ${path} holds byte ${offset}. ${reading.summary().description}`);
  const { bytes, title } = region;
  return json
    ? printJson({ table: null, row: null, offset: region.offset, bytes, title, fields: [], derived: [] })
    : printLines([`${title}: ${extent(region)}, which belong to no record`]);
}

export function addExplain(program: Command): void {
  const command = program
    .command('explain')
    .description('take apart the record that holds a byte')
    .argument('<file>')
    .requiredOption('--offset <n>', 'the byte, counted from 0', parseOffset)
    .option('--in <name>', "for a label, the file that the byte is in (default: that of the label's first table)")
    .option('--json', 'print JSON, with the meaning of every field');
  addInputOptions(command).action((path: string, options: ExplainOptions) =>
    withFile(path, options, (file) => explain(path, file, options)),
  );
}
