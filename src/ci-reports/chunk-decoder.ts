import { isUtf8 } from 'node:buffer';
import { isInOtherCodePage } from '../files/code-page.js';
import { decodeWindows1252, sniffEncoding } from '../text/text.js';

/** Gives the text of each chunk in turn, and what is left over when called without one. */
export type ChunkDecoder = (chunk?: Buffer) => string;

const DECLARED_ENCODING = /^<\?xml[^>]{0,100}?encoding=["']([\w-]+)/;

/** The encoding that an XML file declares. UTF and Latin-1 are often declared wrongly, so those are ignored. */
function declaredEncoding(head: Buffer): string | undefined {
  const [, label] = DECLARED_ENCODING.exec(head.toString('latin1', 0, 200)) ?? [];
  try {
    const { encoding } = new TextDecoder(label);
    return /^(?:utf|windows-1252)/.test(encoding) ? undefined : encoding;
  } catch {
    return undefined;
  }
}

/** The length without a last UTF-8 character that may go on in the next chunk. */
function wholeLength(bytes: Buffer): number {
  const tail = bytes.subarray(-3);
  const start = tail.findLastIndex((byte) => byte >= 0xc0 || byte < 0x80);
  return (tail[start] ?? 0) >= 0xc0 ? bytes.length - tail.length + start : bytes.length;
}

function utf8OrWindows1252(onGarbled?: () => void): ChunkDecoder {
  let held: Buffer = Buffer.alloc(0);
  return (chunk) => {
    const all = chunk ? Buffer.concat([held, chunk]) : held;
    const bytes = all.subarray(0, chunk ? wholeLength(all) : all.length);
    held = all.subarray(bytes.length);
    if (isInOtherCodePage(bytes)) onGarbled?.();
    const text = bytes.toString();
    // One valid sequence shows UTF-8 with a stray byte, as raw test output often has.
    return isUtf8(bytes) || /[\u00a0-\ufffc]/.test(text) ? text : decodeWindows1252(bytes);
  };
}

/** A decoder for the file that starts with `head`. It calls `onGarbled` for a chunk in an unknown code page. */
export function chunkDecoder(head: Buffer, onGarbled?: () => void): ChunkDecoder {
  const sniffed = sniffEncoding(head);
  const encoding = sniffed === 'utf-8' ? declaredEncoding(head) : sniffed;
  if (!encoding) return utf8OrWindows1252(onGarbled);
  const decoder = new TextDecoder(encoding);
  return (chunk) => decoder.decode(chunk, { stream: chunk !== undefined });
}
