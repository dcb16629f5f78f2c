import type { OpenOptions } from '../../formats/open.ts';

export interface ReadOptions {
  /** "FORMAT" or "FORMAT:VARIANT", to overrule detection. */
  readonly as?: string;
  /** What a format does not store, such as `{ year: 1980 }`. */
  readonly parameters?: Readonly<Partial<Record<string, string | number>>>;
}

export function openOptionsOf({ as, parameters = {} }: ReadOptions): OpenOptions {
  const texts = Object.entries(parameters).map(([id, value]) => [id, value?.toString()] as const);
  return { as, parameters: Object.fromEntries(texts) };
}
