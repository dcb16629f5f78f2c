/** A measured delay lacks a whole number of code lengths. These put them back. */
import type { Sample } from './acquisition.ts';

/** The light time that agrees with the sample and is nearest to the one expected. */
export function resolved({ delay, ambiguity }: Sample, expected: number): number {
  return delay + Math.round((expected - delay) / ambiguity) * ambiguity;
}

/** What the round trip gains between two samples, by the receiver's own Doppler estimates. */
export function drift(from: Sample, to: Sample): number {
  return -(from.doppler + to.doppler) * (to.stamp - from.stamp);
}

/** The light time to expect at each sample: `first` at the first, and then carried on from the one before. */
export function followed(samples: readonly Sample[], first: number): number[] {
  const expected = [first];
  for (let i = 1; i < samples.length; i++) {
    expected.push(resolved(samples[i - 1], expected[i - 1]) + drift(samples[i - 1], samples[i]));
  }
  return expected;
}
