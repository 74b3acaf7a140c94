import { isFiller } from '../../markdown/filler.js';
import { anyWordingExactly, phrases, wording } from '../../text/wordings.js';

export interface BodyLine {
  kind: 'prose' | 'code' | 'error' | 'frame' | 'boilerplate';
  text: string;
}

/** An issue says what it is about long before this, and the limits bound the work on any body. */
const MAX_BODY_CHARS = 16_000;
const MAX_LINE_CHARS = 2000;

/** Also Jira's fences, which imported issues keep. */
const FENCE = /^(?:```[^`]*$|~~~|\{code|\{noformat)/;
const HEADING = /^(?:#{1,6} .{0,80}|(\*\*|__)[^*_]{1,100}\1:?|[\p{L} ]{1,30}[:：]|<summary>.*)$/u;
const LIST_MARK = /^(?:[-*+>]|\d+\.) (?:\[[ xX]\] )?/;
const TICK_BOX = /^[-*+] \[[ xX]\]/;
const ENVIRONMENT = wording(
  /^[-*\s]{0,6}(?:[\w.]+ ){0,2}(?:os|version|browser|platform|device|system|environment|arch|host|node|python)\**[:：]/i,
  '- Shop version: 2.1',
);
const FRAME = anyWordingExactly(
  { pattern: /^at \S+ ?\(/, example: 'at flush (csv.js:10:2)' },
  { pattern: /^at \S+:\d/, example: 'at src/csv.rs:10' },
  { pattern: /^\d+:\s+0x/, example: '3: 0x7f1c - shop::flush' },
  { pattern: /^#\d+\s/, example: '#1 flush ()' },
  { pattern: /^File ".*", line \d/, example: 'File "total.py", line 3, in add' },
  { pattern: /^\S+\.go:\d+/, example: '/app/csv.go:10 +0x1c' },
  { pattern: /\[0x[\da-f]+\]$/, example: 'libshop.so(flush+0x1c) [0x7f1c]' },
);
/** `-Werror` is in every pasted build configuration. */
const FAILURE_WORD = phrases(
  { pattern: /(?<!-W|-Wno-)error/, example: 'error: no such table' },
  { pattern: /(?:exception|panic|fatal|assert|fail(?:ed|ure)|segmentation|overflow)/, example: 'stack overflow' },
);
const FAILURE_LABEL = wording(/(?:error|exception|panic|fatal)\S{0,12}:/i, 'TypeError: rows is undefined');
const TAG = /<\/?(?:details|summary|img|br|p|div|pre|code|sub|b)\b[^<>]*>/gi;

function kindOf(text: string, isCode: boolean): BodyLine['kind'] | undefined {
  if (FRAME.test(text)) return 'frame';
  if (!isCode && (HEADING.test(text) || isFiller(text.replace(LIST_MARK, '')))) return undefined;
  if (TICK_BOX.test(text)) return 'boilerplate';
  if ((isCode ? FAILURE_WORD : FAILURE_LABEL).test(text)) return 'error';
  if (ENVIRONMENT.test(text)) return 'boilerplate';
  return isCode ? 'code' : 'prose';
}

/**
 * The lines of a body, without what a template leaves behind: comments, headings, prompts and pledges.
 * It reads lines and not a `Document`, which joins an unfenced log into one paragraph.
 */
export function bodyLines(body: string): BodyLine[] {
  const visible = body.slice(0, MAX_BODY_CHARS).replace(/<!--[\s\S]*?(?:-->|$)/g, '');
  const lines: BodyLine[] = [];
  let fenced = false;
  for (const line of visible.split('\n')) {
    const text = line.slice(0, MAX_LINE_CHARS).trim();
    if (FENCE.test(text)) fenced = !fenced;
    else if (text) {
      const kind = kindOf(text, fenced || /^(?: {4}|\t)/.test(line));
      if (kind) lines.push({ kind, text: text.replace(TAG, ' ') });
    }
  }
  return lines;
}
