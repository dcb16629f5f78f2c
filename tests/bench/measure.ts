import { byteSize } from '../../src/core/wording.ts';

/** Does the work once, and returns the milliseconds that it took. */
export type Trial = () => Promise<number>;

export interface Times {
  subject: number;
  baseline: number;
}

export function timed(work: () => unknown): Trial {
  return async () => {
    const start = performance.now();
    await work();
    return performance.now() - start;
  };
}

/** The best time of each. They take turns, so that other load on the machine falls on both. */
export async function race(subject: Trial, baseline: Trial, rounds = 7): Promise<Times> {
  const best = { subject: Infinity, baseline: Infinity };
  for (let round = 0; round < rounds; round++) {
    best.baseline = Math.min(best.baseline, await baseline());
    best.subject = Math.min(best.subject, await subject());
  }
  return best;
}

function print(title: string, subject: string, baseline: string, ratio: string, aim: string, met: boolean) {
  console.log(`  ${title}\n    ${subject} against ${baseline}: ${ratio} (aim: ${aim}) ${met ? 'met' : 'MISSED'}`);
}

/** `aim` is the most times the baseline's time that the subject may take. */
export function reportTime(title: string, { subject, baseline }: Times, aim: number) {
  const ratio = subject / baseline;
  print(
    title,
    `${subject.toFixed(1)} ms`,
    `${baseline.toFixed(1)} ms`,
    `${ratio.toFixed(2)}×`,
    `at most ${aim}×`,
    ratio <= aim,
  );
}

/** `aim` is the least share of the baseline's rate, from 0 to 1. */
export function reportRate(title: string, bytes: number, { subject, baseline }: Times, aim: number) {
  const rate = (milliseconds: number) => `${Math.round(bytes / milliseconds / 1000)} MB/s`;
  const share = baseline / subject;
  print(title, rate(subject), rate(baseline), `${Math.floor(share * 100)} %`, `at least ${aim * 100} %`, share >= aim);
}

/** `aim` is the greatest share of the file's size, from 0 to 1. */
export function reportMemory(title: string, held: number, fileBytes: number, aim: number) {
  const share = held / fileBytes;
  print(
    title,
    byteSize(held),
    `a file of ${byteSize(fileBytes)}`,
    `${(share * 100).toFixed(2)} %`,
    `at most ${aim * 100} %`,
    share <= aim,
  );
}

/** For an aim that is a plain amount. */
export function reportLimit(title: string, amount: number, aim: number, unit: string) {
  console.log(
    `  ${title}\n    ${Math.round(amount)} ${unit} (aim: at most ${Math.round(aim)} ${unit}) ${amount <= aim ? 'met' : 'MISSED'}`,
  );
}
