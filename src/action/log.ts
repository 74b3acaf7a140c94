import { info } from '@actions/core';
import { plainText } from '../text/escape.js';

/** The toolkit's `info` writes its text as it is, and the runner would obey a command in it. */
export function log(text: string): void {
  info(plainText(text));
}
