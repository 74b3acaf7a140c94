import { clip } from '../../text/text.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it removes
const COLOUR_CODES = /\u001b\[[0-9;]{0,40}[A-Za-z]/g;
const MAX_KEPT_LENGTH = 500;

export function withoutColour(text: string): string {
  return text.includes('\u001b') ? text.replace(COLOUR_CODES, '') : text;
}

/** A short copy for a result to hold. V8 makes a substring a view, which would keep its whole chunk in memory. */
export function keep(text: string): string {
  return Buffer.from(clip(text, MAX_KEPT_LENGTH)).toString();
}

/** With forward slashes, and without `file://` or a leading `./`. */
export function tidyPath(path: string): string {
  return path
    .replaceAll('\\', '/')
    .replace(/^file:(?:\/\/)?(?:\/(?=[a-z]:))?/i, '')
    .replace(/^(?:\.\/)+/, '');
}
