import FFT from 'fft.js';

export type Floats = Float32Array | Float64Array;

/** A forward transform of one length. Both arrays hold real and imaginary parts in turn. */
export interface Fft {
  readonly input: Floats;
  readonly output: Floats;
  readonly transform: () => void;
}

/** Each transform that it makes may end the use of the one before. */
export type FftMaker = (length: number) => Fft;

export function doublePrecisionFft(length: number): Fft {
  const fft = new FFT(length);
  const [input, output] = [new Float64Array(2 * length), new Float64Array(2 * length)];
  return { input, output, transform: () => fft.transform(output, input) };
}
