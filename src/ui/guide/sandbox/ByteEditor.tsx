import type { KeyboardEvent, ReactNode } from 'react';
import { hexOf } from '../../../core/bytes/bits.ts';
import type { FieldDetail } from '../../../core/table/detail.ts';
import { characterOf } from '../../bytes/byteLooks.ts';

const PAGE_BYTES = 96;
const MAX_BIT_BYTES = 9;

interface ByteEditorProps {
  original: Uint8Array;
  bytes: Uint8Array;
  field?: FieldDetail;
  byte: number;
  onChoose: (byte: number) => void;
  onChange: (bytes: Uint8Array) => void;
}

function run(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from) }, (_, n) => from + n);
}

/** The record's bytes, a page at a time, and the bits of the chosen field. */
export function ByteEditor({ original, bytes, field, byte, onChoose, onChange }: ByteEditorProps): ReactNode {
  const { bitOffset, bitLength } = field ?? { bitOffset: byte * 8, bitLength: 8 };
  const [first, end] = [bitOffset >> 3, Math.min(Math.ceil((bitOffset + bitLength) / 8), bytes.length)];
  const page = byte - (byte % PAGE_BYTES);
  // Only a text record has bytes between its fields.
  const isText = !field || field.storage === 'ascii';
  const hexAt = (index: number): string => hexOf(bytes.subarray(index, index + 1));
  const set = (index: number, value: number): void => onChange(bytes.map((old, at) => (at === index ? value : old)));
  const onKeyDown = ({ key, ctrlKey, metaKey, currentTarget }: KeyboardEvent, index: number): void => {
    const { previousElementSibling: previous, nextElementSibling: next } = currentTarget;
    const isTyped = isText && /^[!-~]$/.test(key) && !ctrlKey && !metaKey;
    if (isTyped) set(index, key.charCodeAt(0));
    const target = key === 'ArrowLeft' ? previous : key === 'ArrowRight' || isTyped ? next : null;
    if (target instanceof HTMLElement) target.focus();
  };
  const bitButton = (bit: number): ReactNode => {
    const [index, mask] = [bit >> 3, 0x80 >> (bit & 7)];
    return (
      <button
        key={bit}
        aria-label={`Bit ${bit}`}
        aria-pressed={(bytes[index] & mask) !== 0}
        className={(bytes[index] ^ original[index]) & mask ? 'changed' : undefined}
        disabled={bit < bitOffset || bit >= bitOffset + bitLength}
        onClick={() => set(index, bytes[index] ^ mask)}
      >
        {bytes[index] & mask ? 1 : 0}
      </button>
    );
  };
  return (
    <>
      <h3>Bytes</h3>
      <div className="sandbox-bytes" role="group" aria-label="Bytes">
        {run(page, Math.min(page + PAGE_BYTES, bytes.length)).map((index) => (
          <button
            key={index}
            aria-label={`Byte ${index}: ${hexAt(index)}`}
            aria-current={index >= first && index < end}
            tabIndex={index === byte ? 0 : -1}
            className={bytes[index] === original[index] ? undefined : 'changed'}
            onFocus={() => onChoose(index)}
            onClick={() => onChoose(index)}
            onKeyDown={(event) => onKeyDown(event, index)}
          >
            {hexAt(index)}
            {isText && <small>{characterOf(bytes[index])}</small>}
          </button>
        ))}
      </div>
      {bytes.length > PAGE_BYTES && (
        <div className="sandbox-row">
          <button className="button" disabled={page === 0} onClick={() => onChoose(page - PAGE_BYTES)}>
            Earlier
          </button>
          <button
            className="button"
            disabled={page + PAGE_BYTES >= bytes.length}
            onClick={() => onChoose(page + PAGE_BYTES)}
          >
            Later
          </button>
          <span className="muted">
            from byte {page} of {bytes.length}
          </span>
        </div>
      )}
      <h3>Bits of {field?.id.replaceAll('_', ' ') ?? `byte ${byte}`}: click to flip</h3>
      <div className="sandbox-bits" role="group" aria-label="Bits">
        {(end - first > MAX_BIT_BYTES ? run(byte, Math.min(byte + 4, end)) : run(first, end)).map((index) => (
          <span key={index}>{run(index * 8, index * 8 + 8).map(bitButton)}</span>
        ))}
      </div>
      <p className="muted">
        {field?.meaning} {isText && 'To change a character, choose its byte and type.'}
      </p>
    </>
  );
}
