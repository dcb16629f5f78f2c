import type { Maker } from './product.ts';
import { SIGMF } from './sigmf/maker.ts';

export const MAKERS: readonly Maker[] = [SIGMF];
