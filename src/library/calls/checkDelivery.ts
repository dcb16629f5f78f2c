import { type ReportData, reportData } from '../../archive/report/json.ts';
import { bufferSource } from '../../core/bytes/source.ts';
import { openFile } from '../../formats/open.ts';
import { dictionariesIn, validated } from '../delivery/schemas.ts';
import { readRelease } from '../delivery/since.ts';
import { summariesOf } from '../delivery/summaries.ts';
import { verdictOn } from '../delivery/verdict.ts';
import type { Host } from '../host.ts';
import { gatherAll, type Input, isPath } from '../inputs.ts';
import { listOf, type NotingOptions, type OneOrMore } from './calling.ts';
import { openOptionsOf, type ReadOptions } from './readOptions.ts';

export interface CheckOptions<Given = Input> extends ReadOptions, NotingOptions {
  /** The .xsd and .sch files to validate PDS4 labels with: folders, archives or the files themselves. */
  readonly schemas?: OneOrMore<Given>;
  /** An earlier release, or its report. */
  readonly since?: OneOrMore<Given> | ReportData;
  /** Codes of findings to leave out. */
  readonly ignore?: readonly string[];
  /** Warnings fail the delivery too. */
  readonly strict?: boolean;
}

function earlierFiles(since: OneOrMore<Input> | ReportData): Input[] {
  const isReport = (given: unknown): given is ReportData => 'report_version' in Object(given);
  return isReport(since) ? [new File([JSON.stringify(since)], `${since.name}.json`)] : listOf(since);
}

export async function checkDelivery(host: Host, inputs: Input[], options: CheckOptions): Promise<ReportData> {
  const { as, schemas = [], ignore = [], strict } = options;
  // A wrong `as` is the caller's fault, not a finding on every file.
  if (as) await openFile(bufferSource('', new Uint8Array(0)), { as });
  const gathered = await gatherAll(host, inputs);
  // A list of held files is the whole delivery, and none of them is excused for having been asked for.
  const delivery = inputs.some(isPath) ? gathered : { ...gathered, named: new Map<string, string>() };
  const since = options.since === undefined ? undefined : await readRelease(host, earlierFiles(options.since));
  const dictionaries = await dictionariesIn(host, listOf(schemas));
  const inspected = await summariesOf(host, delivery, openOptionsOf(options));
  const summaries = await validated(host, delivery, inspected, dictionaries);
  const report = verdictOn(delivery, summaries, { ignore: listOf(ignore), strict, since });
  // As a reader of the command's output has it, with no key whose value is undefined.
  return JSON.parse(JSON.stringify(reportData(report))) as ReportData;
}
