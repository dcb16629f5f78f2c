/** What a worked example is made of. Its texts are functions of the decoded sample, so they cannot drift from it. */
import type { SamplePlace } from '../../state/samplePlace.ts';
import type { Excerpt } from './excerpt.ts';

export interface Step {
  readonly title: string;
  /** What the views show. Left out: the Records view, at the example's record. */
  readonly place?: Omit<SamplePlace, 'sample'>;
  /** The id of the explanation that says more. */
  readonly topic?: string;
  /** A string is a paragraph; a list is lines of working. */
  readonly tell: (excerpt: Excerpt) => readonly (string | readonly string[])[];
}

interface Asked {
  readonly prompt: string;
  readonly hint: (excerpt: Excerpt) => string;
  /** Shown once the answer is right. */
  readonly lesson: (excerpt: Excerpt) => string;
}

export interface ClickQuestion extends Asked {
  /** The field to select. */
  readonly column: string;
}

export interface TypedQuestion extends Asked {
  readonly answer: (excerpt: Excerpt) => string;
  /** How far off an answer may be. Left out: not at all. */
  readonly tolerance?: string;
}

export interface Example {
  /** Its format's. */
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly sample: string;
  /** Its first row is the record that is taken apart. */
  readonly table: string;
  readonly steps: readonly Step[];
  /** They make up one more step, the last. */
  readonly questions: readonly (ClickQuestion | TypedQuestion)[];
}
