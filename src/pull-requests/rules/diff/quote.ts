import { clip } from '../../../text/text.js';

const MAX_QUOTE_CHARS = 120;

/** Lines of a file, as one piece of code in a finding. */
export function quote(...lines: string[]): string {
  const text = lines.map((line) => line.trim()).join(' ');
  return `\`${clip(text.replaceAll('`', "'"), MAX_QUOTE_CHARS)}\``;
}
