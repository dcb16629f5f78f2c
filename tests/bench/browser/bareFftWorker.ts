/** Transforms one complex frame over and over, with none of the product's code, and answers with the number of samples. */
import FFT from 'fft.js';

const SAMPLES = 1 << 26;

onmessage = ({ data: length }: MessageEvent<number>) => {
  const fft = new FFT(length);
  const input = Float64Array.from({ length: 2 * length }, (_, at) => Math.sin(at * at));
  const output = new Float64Array(input.length);
  for (let frame = 0; frame < SAMPLES / length; frame++) fft.transform(output, input);
  postMessage(SAMPLES);
};
