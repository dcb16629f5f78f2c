import { constellationMaker } from './constellation/maker.ts';
import { level1b } from './level1b/maker.ts';
import type { Maker } from './product.ts';
import { CALIBRATE_RANGE } from './ranging/maker.ts';
import { tdm } from './tdm/maker.ts';
import { SIGMF } from './sigmf/maker.ts';

export const MAKERS: readonly Maker[] = [level1b, SIGMF, tdm, constellationMaker, CALIBRATE_RANGE];
