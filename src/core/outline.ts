/** A statement or an element of a label, with those within it. */
export interface OutlineNode {
  readonly name: string;
  readonly value?: string;
  /** Its own text in the file: for one with children, the opening statement or tag. */
  readonly offset: number;
  readonly bytes: number;
  readonly children: readonly OutlineNode[];
}
