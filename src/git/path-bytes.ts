import { isUtf8 } from 'node:buffer';

// A file's name need not be UTF-8. A byte that is not stands in a path as a lone surrogate, as it does in Python.

const SURROGATES = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;

export function decodePath(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (text) => {
    const run = Buffer.from(text, 'latin1');
    return isUtf8(run) ? run.toString() : String.fromCharCode(...[...run].map((byte) => SURROGATES + byte));
  });
}

export function encodePath(path: string): Buffer {
  const parts = path.split(ESCAPED_BYTE);
  return Buffer.concat(
    parts.map((part, index) => (index % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - SURROGATES))),
  );
}
