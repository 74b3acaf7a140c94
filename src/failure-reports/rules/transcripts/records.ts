import { type JsonObject, objectOr } from '../../../model/api-shapes.js';

/** A record over several lines, or the head of a document, that is longer than this is no part of a transcript. */
const RECORD_CHARS = 20_000_000;

/** Finds the objects of one JSON array, line by line, so that a large or cut-off array still gives its records. */
class ArraySplitter {
  private depth = 0;
  private pending = '';

  get isInsideRecord(): boolean {
    return this.depth > 0;
  }

  *feed(line: string): Generator<string> {
    let start = 0;
    // JSON has no line break inside a string, so each line starts outside one.
    let inString = false;
    for (let at = 0; at < line.length; at++) {
      const char = line[at];
      if (inString) {
        if (char === '\\') at++;
        else inString = char !== '"';
      } else if (char === '"') inString = true;
      else if (char === '{' && this.depth++ === 0) start = at;
      else if (char === '}' && this.depth > 0 && --this.depth === 0) {
        yield this.pending + line.slice(start, at + 1);
        this.pending = '';
      }
    }
    // Cut short, the record is no valid JSON, and is named as damaged.
    if (this.depth > 0 && this.pending.length < RECORD_CHARS) this.pending += line.slice(start);
  }
}

const ARRAY_START = /^\[\s*(?:\{|$)/;
const MESSAGES_START = /^\s{0,4}"messages": ?\[/;

/** `record` is absent where the text that ends on that line is not valid JSON. */
export interface NumberedRecord {
  line: number;
  record?: JsonObject;
}

function* entriesOf(text: string, line: number): Generator<NumberedRecord> {
  let record: JsonObject;
  try {
    record = objectOr(JSON.parse(text));
  } catch {
    return yield { line };
  }
  yield { line, record };
  const { messages } = objectOr(record.$set ?? record);
  for (const message of Array.isArray(messages) ? messages : []) yield { line, record: objectOr(message) };
}

/** The records of JSON Lines, of one JSON array, or of one document with `messages`: first its head, then those. */
export async function* readRecords(lines: AsyncIterable<string> | Iterable<string>): AsyncGenerator<NumberedRecord> {
  let array: ArraySplitter | undefined;
  let head: string | undefined;
  let started = false;
  let number = 0;
  for await (const line of lines) {
    number++;
    if (!line.trim()) continue;
    if (!started && ARRAY_START.test(line.trimStart())) array = new ArraySplitter();
    if (!started && line.trim() === '{') head = '';
    started = true;
    if (head !== undefined && MESSAGES_START.test(line)) {
      yield* entriesOf(`${head}"messages":[]}`, number);
      head = undefined;
      array = new ArraySplitter();
    }
    if (head === undefined) for (const text of array ? array.feed(line) : [line]) yield* entriesOf(text, number);
    else if (head.length < RECORD_CHARS) head += line;
    else return;
  }
  if (array?.isInsideRecord) yield { line: number };
}
