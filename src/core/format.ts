import type { Ancillary } from './ancillary.ts';
import type { Folder } from './bytes/folder.ts';
import type { ByteSource } from './bytes/source.ts';
import type { FindingKind, FindingLog } from './findings.ts';
import type { FormatGuide } from './guide.ts';
import type { Job } from './job.ts';
import type { Layout } from './layout/layout.ts';
import type { ObservationOptions, ObservationSource } from './observations/source.ts';
import type { UplinkAccount } from './observations/uplinkAccount.ts';
import type { OutlineNode } from './outline.ts';
import type { CoverageLane } from './plot/coverage.ts';
import type { PlotPreset } from './plot/plot.ts';
import type { RasterPreset } from './plot/raster.ts';
import type { SampleStream } from './samples.ts';
import type { Table } from './table/table.ts';
import type { Instant } from './time/instant.ts';

export const PROBE_BYTES = 64 * 1024;

/** What detection may look at. */
export interface Probe {
  readonly name: string;
  readonly size: number;
  /** The first `PROBE_BYTES` of the file. */
  readonly head: Uint8Array;
}

/**
 * `certain`: a signature that nothing else has. `likely`: several fields are plausible together. `possible`: the
 * file would do for want of better. A refusal says what was looked for and not found.
 */
export type Detection =
  { readonly confidence: 'certain' | 'likely' | 'possible'; readonly variant?: string } | { readonly refusal: string };

export interface Variant {
  readonly id: string;
  readonly title: string;
}

/** A file under `public/samples` that the page offers. */
export interface Sample {
  readonly file: string;
  readonly title: string;
  /** Made by our encoder, not recorded. */
  readonly synthetic?: boolean;
}

/** Something that a file does not say, and the user may. */
export interface Parameter {
  readonly id: string;
  readonly label: string;
  readonly example: string;
  /** Set where only these values are allowed. */
  readonly choices?: readonly string[];
  /** Set where only files of this variant lack it. */
  readonly variant?: string;
}

/** The light part of a format, which is always loaded. */
export interface Format {
  readonly id: string;
  /** "ODF (TRK-2-18)". */
  readonly title: string;
  /** What such a file holds, in one sentence. */
  readonly description: string;
  readonly variants: readonly Variant[];
  /** File names that are usual for it. They only break ties. */
  readonly names?: RegExp;
  /** Its files are lines of text, and are best shown as such. */
  readonly isText?: boolean;
  /** A record closes its files, so fill that comes before that record is lost data, and not padding. */
  readonly marksItsEnd?: boolean;
  /** Set where pieces of this length from all over a file can be joined and read, for a sketch of its main plot. */
  readonly pieceBytes?: number;
  readonly samples?: readonly Sample[];
  readonly parameters?: readonly Parameter[];
  detect(probe: Probe): Detection;
  load(): Promise<Decoder>;
  guide?(): Promise<FormatGuide>;
}

/** The heavy part of a format, which loads when a file needs it. */
export interface Decoder {
  /** Every layout of the format. Tests hold each to covering its record exactly. */
  readonly layouts: readonly Layout[];
  readonly findingKinds: readonly FindingKind[];
  /** Sets up empty tables. It must cope with any bytes at all, since the user can overrule detection. */
  read(context: ReadContext): Reading | Promise<Reading>;
}

export interface ReadContext {
  readonly source: ByteSource;
  readonly head: Uint8Array;
  /** Where `head` starts, if an attached label comes before it. */
  readonly headOffset?: number;
  /** As the user chose it or detection found it. Absent where neither could say. */
  readonly variant?: string;
  /** By id, the format's parameters as the user typed them. */
  readonly parameters: Readonly<Partial<Record<string, string>>>;
  readonly folder: Folder;
  /** For a label of one data file: the file of the folder that the user chose, whichever it names. */
  readonly dataName?: string;
  readonly findings: FindingLog;
}

/** Bytes that belong to no record: fill, garbage, a cut end. */
export interface Region {
  readonly offset: number;
  readonly bytes: number;
  readonly title: string;
}

export interface Reading {
  readonly variant?: string;
  /** The main table first. All are there from the start, and fill as `index` runs. */
  readonly tables: readonly Table[];
  /** In file order. */
  readonly regions: readonly Region[];
  /** The one pass over the file. */
  index(job: Job): Promise<void>;
  /** Of what has been indexed so far. */
  summary(): Summary;
  /** The plots that this file has data for, the main one first. */
  plots(): readonly PlotPreset[];
  /** A label as a tree. */
  outline?(): readonly OutlineNode[];
  rasters?(): readonly RasterPreset[];
  /** Those of an open-loop recording, the main one first. Each has a table of the same id. */
  streams?(): readonly SampleStream[];
  /**
   * The same streams, made of about `count` short pieces spread over the file and found without the pass. Their sample
   * numbers are their own.
   */
  sketch?(count: number, job: Job): Promise<readonly SampleStream[]>;
  /** The first sample that has bits in this byte of the file, as a row of its stream's table. */
  sampleAt?(offset: number): Promise<{ readonly table: string; readonly row: number } | null>;
  /** What happened on the radio link, for formats that tell. Ask once the file is indexed. */
  observations?(options: ObservationOptions): readonly ObservationSource[];
  /** What its ramps cover, and what its data needs beyond them. Ask once the file is indexed. */
  uplinks?(): UplinkAccount;
  /** What it tells of orbits, the Earth and the air, for formats that do. Ask once the file is indexed. */
  ancillary?(): Ancillary;
  /** Which station had which data when, for formats that know. */
  coverage?(job: Job): Promise<CoverageLane[]>;
}

export interface Fact {
  readonly label: string;
  readonly value: string;
}

export interface Tally {
  readonly title: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly (string | number)[])[];
}

export interface Summary {
  /** The file in plain words. */
  readonly description: string;
  readonly start: Instant | null;
  readonly stop: Instant | null;
  readonly spacecraft: readonly { readonly id: number; readonly name: string }[];
  readonly stations: readonly { readonly id: number; readonly name: string }[];
  /** "S", "X", "Ka". */
  readonly bands: readonly string[];
  readonly facts: readonly Fact[];
  readonly tallies: readonly Tally[];
  /** Files of one `key` are parts of one data set, and can be read joined end to end in the order of `part`. */
  readonly sequence?: { readonly key: string; readonly part: number };
}

export const EMPTY_SUMMARY: Summary = {
  description: '',
  start: null,
  stop: null,
  spacecraft: [],
  stations: [],
  bands: [],
  facts: [],
  tallies: [],
};
