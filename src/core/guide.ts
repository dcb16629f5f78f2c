/** What the guide says of a format, beside what it draws from the layouts. Plain text, in our own words. */
import type { Column } from './table/table.ts';

/** A stretch of a file, for the diagram of its structure. */
export interface FilePart {
  readonly title: string;
  /** "36 bytes", "one line". */
  readonly size?: string;
  /** "once", "for each measurement", "optional". */
  readonly occurs?: string;
  /** The ids of the layouts or line tables that describe it. */
  readonly layouts?: readonly string[];
  readonly parts?: readonly FilePart[];
}

/** A kind of line or entry of a text format, which has no layout. */
export interface LineTable {
  readonly id: string;
  readonly title: string;
  readonly reference?: string;
  readonly columns: readonly Column[];
}

export interface FormatGuide {
  /** What it is for, a paragraph each, for a student. */
  readonly purpose: readonly string[];
  readonly years: string;
  readonly missions: string;
  /** The specifications, by their titles. */
  readonly documents: readonly string[];
  readonly structure: readonly FilePart[];
  readonly lineTables?: readonly LineTable[];
  /** What trips up someone who reads it with a script of their own. */
  readonly pitfalls: readonly string[];
  /** Where its documents are wrong, and what is right. */
  readonly errata: readonly string[];
  readonly verification: string;
}
