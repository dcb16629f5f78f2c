import { useEffect, useState } from 'react';
import { messageOf } from '../../../core/wording.ts';
import { showSamplePlace } from '../../state/samplePlace.ts';
import type { Example, Step } from './example.ts';
import { type Excerpt, readExcerpt } from './excerpt.ts';

interface Shown {
  readonly excerpt?: Excerpt;
  readonly failure?: string;
}

/** Steps are shown one after another, so that the last asked for is the one that stays. */
let queue = Promise.resolve();

/** Drives the views to a step's place, and then gives the excerpt. */
export function useStep({ sample, table }: Example, place: Step['place']): Shown {
  const [shown, setShown] = useState<Shown>({});
  useEffect(() => {
    let isLeft = false;
    queue = queue
      .then(async () => {
        if (isLeft) return;
        const file = await showSamplePlace({ sample, table, row: 0, view: 'records', ...place });
        setShown({ excerpt: await readExcerpt(file, table) });
      })
      .catch((error: unknown) => setShown({ failure: messageOf(error) }));
    return () => {
      isLeft = true;
    };
  }, [sample, table, place]);
  return shown;
}
