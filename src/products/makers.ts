import type { Maker } from './product.ts';

export const MAKERS: readonly Maker[] = [];
