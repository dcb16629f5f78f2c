/** Bits count from the most significant bit of `bytes[0]`. */
export function readBits(bytes: Uint8Array, bitOffset: number, bitLength: number): bigint {
  const first = Math.floor(bitOffset / 8);
  const end = Math.ceil((bitOffset + bitLength) / 8);
  let value = 0n;
  for (let at = first; at < end; at++) value = (value << 8n) | BigInt(bytes[at]);
  return BigInt.asUintN(bitLength, value >> BigInt(end * 8 - bitOffset - bitLength));
}

/** An unsigned field of at most 53 bits, without a BigInt. `bitOffset` counts from byte `at`. */
export function readSmallBits(bytes: Uint8Array, at: number, bitOffset: number, bitLength: number): number {
  let index = at + (bitOffset >> 3);
  let wanted = bitLength - (8 - (bitOffset & 7));
  let value = bytes[index] & (0xff >> (bitOffset & 7));
  if (wanted <= 0) return value >> -wanted;
  for (; wanted >= 8; wanted -= 8) value = value * 256 + bytes[++index];
  return wanted === 0 ? value : value * (1 << wanted) + (bytes[index + 1] >> (8 - wanted));
}

export function writeBits(bytes: Uint8Array, bitOffset: number, bitLength: number, value: bigint): void {
  const first = Math.floor(bitOffset / 8);
  const end = Math.ceil((bitOffset + bitLength) / 8);
  const shift = BigInt(end * 8 - bitOffset - bitLength);
  let mask = ((1n << BigInt(bitLength)) - 1n) << shift;
  let bits = BigInt.asUintN(bitLength, value) << shift;
  for (let at = end - 1; at >= first; at--, mask >>= 8n, bits >>= 8n) {
    bytes[at] = (bytes[at] & ~Number(mask & 0xffn)) | Number(bits & 0xffn);
  }
}

export function swapBytes(value: bigint, byteLength: number): bigint {
  let swapped = 0n;
  for (let byte = 0; byte < byteLength; byte++) swapped = (swapped << 8n) | ((value >> BigInt(8 * byte)) & 0xffn);
  return swapped;
}

export function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' ');
}

/** One character a byte, so that no byte is lost or merged with its neighbour. */
export function latin1(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}
