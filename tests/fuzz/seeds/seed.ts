import { sampleBytes } from '../../fixtures/corpus.ts';

export interface SeedFile {
  name: string;
  bytes: Uint8Array;
}

export interface Seed extends SeedFile {
  format: string;
  /** The other files of its folder. */
  beside: SeedFile[];
}

export const file = (name: string, content: Uint8Array | string): SeedFile => ({
  name,
  bytes: new Uint8Array(Buffer.from(content)),
});

export const seed = (format: string, name: string, content: Uint8Array | string, ...beside: SeedFile[]): Seed => ({
  format,
  ...file(name, content),
  beside,
});

export const sample = (format: string, name: string, length?: number) =>
  seed(format, name, sampleBytes(name).subarray(0, length));
