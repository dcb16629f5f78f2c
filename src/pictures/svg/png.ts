/** Pixels as a PNG in a data URL, without a canvas. */
import { zlibSync } from 'fflate';
import { crc32 } from '../../containers/gzip/crc32.ts';
import type { Pixels } from '../../core/plot/colourMap.ts';

const SIGNATURE = '\x89PNG\r\n\x1a\n';
/** Eight bits each of red, green, blue and opacity; deflated, and not interlaced. */
const STORAGE = [8, 6, 0, 0, 0];
const BYTES_AT_ONCE = 8192;

const wordOf = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

/** A character a byte, as `btoa` takes them. */
function chunkOf(type: string, data: Uint8Array): string {
  const checksum = crc32(data, crc32(new TextEncoder().encode(type), 0));
  let text = String.fromCharCode(...wordOf(data.length)) + type;
  for (let at = 0; at < data.length; at += BYTES_AT_ONCE)
    text += String.fromCharCode(...data.subarray(at, at + BYTES_AT_ONCE));
  return text + String.fromCharCode(...wordOf(checksum));
}

export function pngUrl({ width, height, bytes }: Pixels): string {
  // Each row starts with a byte that names its filter, and 0 is none.
  const stride = 4 * width;
  const rows = new Uint8Array((stride + 1) * height);
  for (let row = 0; row < height; row++)
    rows.set(bytes.subarray(row * stride, (row + 1) * stride), row * (stride + 1) + 1);
  const header = Uint8Array.of(...wordOf(width), ...wordOf(height), ...STORAGE);
  const chunks = [chunkOf('IHDR', header), chunkOf('IDAT', zlibSync(rows)), chunkOf('IEND', new Uint8Array())];
  return `data:image/png;base64,${btoa(SIGNATURE + chunks.join(''))}`;
}
