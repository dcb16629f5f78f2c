import type { Format } from '../core/format.ts';
import { atdf } from './atdf/format.ts';
import { odf } from './odf/format.ts';
import { text } from './text/format.ts';
import { tnf } from './tnf/format.ts';
import { unknown } from './unknown/format.ts';

/** Among formats that claim a file equally, the earlier wins. */
export const FORMATS: readonly Format[] = [odf, tnf, atdf, text, unknown];
