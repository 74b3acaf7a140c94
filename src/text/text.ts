export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

// Node 20 and 22 decode `windows-1252` as Latin-1, which differs in these 32 places.
const WINDOWS_1252_HIGH = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** Tells the encoding from the byte-order mark or, without one, from the positions of zero bytes. */
export function sniffEncoding(head: Uint8Array): Encoding {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const sample = head.subarray(0, 512);
  const zerosAt = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zerosAt(1) > sample.length / 8) return 'utf-16le';
  return zerosAt(0) > sample.length / 8 ? 'utf-16be' : 'utf-8';
}

export function decodeWindows1252(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString('latin1')
    .replace(/[\u0080-\u009f]/g, (char) => WINDOWS_1252_HIGH.charAt(char.charCodeAt(0) - 0x80));
}

/** Bytes as people save them (UTF-8, UTF-16 or Windows-1252, any line ending) to text with LF and no BOM. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = sniffEncoding(bytes);
  try {
    return normaliseText(new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes));
  } catch {
    const lenient = new TextDecoder().decode(bytes);
    // Windows-1252 text almost never holds a valid UTF-8 sequence, so one of those means UTF-8 with a stray byte.
    return normaliseText(/[\u00a0-\ufffc]/.test(lenient) ? lenient : decodeWindows1252(bytes));
  }
}

export function normaliseText(text: string): string {
  const bare = text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
  return bare.includes('\r') ? bare.replace(/\r\n?/g, '\n') : bare;
}

/** Text pasted from a web page or a word processor has no-break spaces, which read the same. */
export const withPlainSpaces = (text: string): string => text.replace(/[\u00a0\u2007\u202f]/g, ' ');

/** At most `max` UTF-16 units, ending in an ellipsis where it was cut, and never inside a surrogate pair. */
export function clip(text: string, max: number): string {
  if (text.length <= max) return text;
  return `${text
    .slice(0, max - 1)
    .replace(/[\ud800-\udbff]$/, '')
    .trimEnd()}…`;
}

/** At most `max` bytes of UTF-8, cut between characters. */
export function clipBytes(text: string, max: number): string {
  if (Buffer.byteLength(text) <= max) return text;
  const kept = Buffer.from(text).subarray(0, max - Buffer.byteLength('…'));
  return `${kept.toString().replace(/\ufffd+$/, '')}…`;
}

/** "12,345". The first `toLocaleString` of a process loads ICU's data, which takes longer than judging does. */
export function whole(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

/** `plural(2, 'file')` is "2 files". */
export function plural(count: number, noun: string, many = `${noun}s`): string {
  return `${whole(count)} ${count === 1 ? noun : many}`;
}

/** "`a`, `b` and 3 more" */
export function listNames(names: readonly string[], most = 2): string {
  const shown = names.slice(0, most).map((name) => `\`${name}\``);
  return names.length > most ? `${shown.join(', ')} and ${names.length - most} more` : shown.join(' and ');
}
