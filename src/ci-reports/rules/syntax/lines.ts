import type { Splitter } from '../format.js';
import { withoutColour } from '../text.js';

export interface Line {
  /** Trimmed, and without colour codes. */
  text: string;
  number: number;
  indent: number;
}

/** No format read here needs more of a line. */
const MAX_LINE_LENGTH = 4096;

export function splitLines(emit: (line: Line) => void): Splitter {
  let pending = '';
  let number = 0;
  let afterReturn = false;
  const extend = (text: string): void => {
    if (pending.length < MAX_LINE_LENGTH) pending += text.slice(0, MAX_LINE_LENGTH - pending.length);
  };
  const flush = (): void => {
    const plain = withoutColour(pending).trimEnd();
    const text = plain.trimStart();
    pending = '';
    number++;
    if (text) emit({ text, number, indent: plain.length - text.length });
  };
  return {
    write(chunk) {
      const [head = '', ...rest] = (afterReturn ? chunk.replace(/^\n/, '') : chunk).split(/\r\n?|\n/);
      if (chunk) afterReturn = chunk.endsWith('\r');
      extend(head);
      for (const text of rest) {
        flush();
        extend(text);
      }
    },
    end: flush,
  };
}
