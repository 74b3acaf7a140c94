import { createReadStream } from 'node:fs';
import { InputError, messageOf } from '../model/errors.js';
import { assertWithin, LINE_LIMIT, type Limit } from '../model/limits.js';
import { decodeText, normaliseText, sniffEncoding } from '../text/text.js';
import { isInOtherCodePage, OTHER_CODE_PAGE } from './code-page.js';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export function unreadable(path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return new InputError(`Cannot read ${path}: ${reason}.`);
}

/** `garbled` is the text as Latin-1, for a caller that can use its ASCII parts. */
export class CodePageError extends InputError {
  constructor(
    subject: string,
    readonly garbled: string,
  ) {
    super(`${subject} ${OTHER_CODE_PAGE}`);
  }
}

export const nameOf = (path: string): string => (path === '-' ? 'Standard input' : path);

async function* chunksOf(path: string): AsyncGenerator<Buffer> {
  try {
    yield* path === '-' ? process.stdin : createReadStream(path);
  } catch (error) {
    throw unreadable(path, error);
  }
}

/** A whole file, or standard input for `-`, in whatever encoding it was saved. */
export async function readText(path: string, limit: Limit): Promise<string> {
  const subject = nameOf(path);
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of chunksOf(path)) {
    bytes += chunk.length;
    // The limit is on the text; UTF-16 with CRLF takes up to four bytes for one.
    assertWithin(limit, bytes / 4 - 1, subject);
    chunks.push(chunk);
  }
  const content = Buffer.concat(chunks);
  if (isInOtherCodePage(content)) throw new CodePageError(subject, content.toString('latin1'));
  const text = decodeText(content);
  assertWithin(limit, Buffer.byteLength(text), subject);
  return text;
}

export async function readJson(path: string, limit: Limit): Promise<unknown> {
  const text = await readText(path, limit);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${path} is not valid JSON: ${messageOf(error)}`);
  }
}

/** `line` has one character for each byte. */
function decodeLine(line: string, path: string): string {
  const bytes = Buffer.from(line, 'latin1');
  // Control bytes show a damaged line, which the caller can skip while it reads the rest.
  if (isInOtherCodePage(bytes) && !bytes.some((byte) => byte < 0x09)) {
    throw new CodePageError(nameOf(path), line);
  }
  return decodeText(bytes);
}

/** Streams a file line by line. Each line is decoded on its own, so UTF-8 and Windows-1252 both work. */
export async function* readLines(path: string): AsyncGenerator<string> {
  let decode: ((chunk: Buffer) => string) | undefined;
  let finish = (line: string): string => decodeLine(line, path);
  let pending = '';
  for await (const chunk of chunksOf(path)) {
    if (!decode) {
      const encoding = sniffEncoding(chunk);
      const decoder = new TextDecoder(encoding);
      decode = (bytes) => (encoding === 'utf-8' ? bytes.toString('latin1') : decoder.decode(bytes, { stream: true }));
      if (encoding !== 'utf-8') finish = normaliseText;
    }
    const [head = '', ...rest] = decode(chunk).split('\n');
    pending += head;
    assertWithin(LINE_LIMIT, pending.length, `A line of ${path === '-' ? 'standard input' : path}`);
    for (const next of rest) {
      yield* finish(pending).replace(/\n$/, '').split('\n');
      pending = next;
    }
  }
  if (pending) yield* finish(pending).replace(/\n$/, '').split('\n');
}

/** Puts the file's name, or its line, in front of a complaint about what is in it. */
export function inFile<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}
