import { clip } from '../../../text/text.js';

const MAX_QUOTE_CHARS = 120;

/** A line of a file, as code in a finding. */
export function quote(text: string): string {
  return `\`${clip(text.trim().replaceAll('`', "'"), MAX_QUOTE_CHARS)}\``;
}
