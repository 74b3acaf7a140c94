import type { JsonObject } from '../../../model/api-shapes.js';
import { parseObject } from '../tool-output.js';

/** Finds the objects of one JSON array, line by line, so that a large or cut-off array still gives its records. */
class ArraySplitter {
  private depth = 0;
  private pending = '';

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
    if (this.depth > 0) this.pending += line.slice(start);
  }
}

/** The records of JSON Lines or of one JSON array. A torn one comes out empty. */
export async function* readRecords(lines: AsyncIterable<string> | Iterable<string>): AsyncGenerator<JsonObject> {
  let array: ArraySplitter | undefined;
  let started = false;
  for await (const line of lines) {
    if (!line.trim()) continue;
    if (!started && /^\[\s*(?:\{|$)/.test(line.trimStart())) array = new ArraySplitter();
    started = true;
    for (const text of array ? array.feed(line) : [line]) yield parseObject(text);
  }
}
