import { JSONParser } from '@streamparser/json';
import { InputError, messageOf } from '../model/errors.js';
import { nameOf, readLines } from './files.js';

/** `item` is its place in an array, from 1. */
export type JsonRow = { line: number; item?: number } & ({ value: unknown } | { error: string });

const OPENS_ARRAY = /^\[\s*(?:\{|\]|$)/;
/** A whole array may be one line. Only this much of it is held as values at a time. */
const PIECE_CHARS = 64 * 1024;
const PIECE = new RegExp(`[^]{1,${PIECE_CHARS}}`, 'gu');

function parseLine(text: string, line: number): JsonRow {
  try {
    return { line, value: JSON.parse(text) };
  } catch (error) {
    return { line, error: `Not valid JSON: ${messageOf(error)}` };
  }
}

/** Takes an array a line at a time. `gh api --paginate` prints several, one after another. */
class ArrayReader {
  private readonly parser = new JSONParser({ paths: ['$.*'], keepStack: false, separator: '' });
  private values: unknown[] = [];
  private count = 0;

  constructor(private readonly path: string) {
    this.parser.onValue = ({ value }) => this.values.push(value);
  }

  *read(text: string, line: number): Generator<JsonRow> {
    for (const [piece] of text.matchAll(PIECE)) {
      this.parse(() => this.parser.write(piece));
      for (const value of this.values.splice(0)) yield { line, item: ++this.count, value };
    }
  }

  end(): void {
    this.parse(() => this.parser.end());
  }

  private parse(step: () => void): void {
    try {
      step();
    } catch {
      const read = this.count + this.values.length;
      throw new InputError(
        `${nameOf(this.path)} is not valid JSON: its array is cut short or damaged at item ${read + 1}.`,
      );
    }
  }
}

/** Streams a file, or standard input for `-`, that has an object on each line or is an array of them, as `gh` prints. */
export async function* readJsonRows(path: string): AsyncGenerator<JsonRow> {
  let array: ArrayReader | undefined;
  let line = 0;
  let isFirst = true;
  for await (const raw of readLines(path)) {
    line++;
    const text = raw.trim();
    if (!text) continue;
    if (isFirst && text === '{') {
      throw new InputError(`${nameOf(path)} must have one JSON object on each line. Convert it with: jq -c .`);
    }
    if (isFirst && OPENS_ARRAY.test(text)) array = new ArrayReader(path);
    isFirst = false;
    if (array) yield* array.read(text, line);
    else yield parseLine(text, line);
  }
  array?.end();
}
