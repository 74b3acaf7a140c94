import { phrases } from '../text/wordings.js';
import { normaliseHeading, usualRole } from './headings.js';
import type { InlineLine } from './inline.js';

/** Below `######`, so that these nest inside real headings and inside each other. */
export const LEVELS = { bold: 7, label: 8, inline: 9 } as const;

export interface LineHeading {
  title: string;
  level: number;
  /** The text that follows it on the same line. */
  rest: string;
}

const LABEL = /^([^\p{L}`]{0,8}\p{L}[\p{L}'/&-]*(?: [\p{L}'/&()-]+){0,3}) ?(?::(?:\s+|$)|：\s*)/u;
const SENTENCE_LIKE = phrases(
  { pattern: /^(?:i|we|it|here|this|there|given|when|then|and|but|so|if|see)\b/, example: 'I tried' },
  {
    pattern: /\b(?:with|this|these|is|are|was|following|like|get|as|it|says|that|to|from|in|by)$/,
    example: 'The log says',
  },
);

const FIELDS = new Set(['priority', 'estimate', 'archetype', 'lenses']);

const isUsual = (title: string): boolean => title.length < 60 && usualRole(normaliseHeading(title)) !== undefined;

/** The `Label:` that a text starts with. */
export function leadingLabel(text: string): { title: string; rest: string } | undefined {
  const opening = text.slice(0, 80);
  const match = opening.includes(':') || opening.includes('：') ? LABEL.exec(text) : null;
  if (!match) return undefined;
  const title = match[1] ?? '';
  return isUsual(title) || !SENTENCE_LIKE.test(title) ? { title, rest: text.slice(match[0].length) } : undefined;
}

/** The "high" of a heading such as "Priority: high". */
export function fieldValue(title: string): string | undefined {
  const label = leadingLabel(title);
  return label && FIELDS.has(usualRole(normaliseHeading(label.title)) ?? '') ? label.rest : undefined;
}

function boldHeading({ text, bold }: InlineLine): LineHeading | undefined {
  const title = text.slice(0, bold).trim();
  if (!/\p{L}/u.test(title)) return undefined;
  const rest = text.slice(bold).replace(/^[\s:：–—-]+/, '');
  if (!/[\p{L}\d`]/u.test(rest)) {
    const isSentence = title.endsWith('.') && !title.includes('?') && !isUsual(title);
    return isSentence || fieldValue(title) ? undefined : { title, level: LEVELS.bold, rest: '' };
  }
  const setOff = /[.:?]$/.test(title) || /^\s*[:–—-]/.test(text.slice(bold));
  return setOff && isUsual(title) ? { title, level: LEVELS.inline, rest } : undefined;
}

/**
 * The heading that a bold line, a `Label:` or a bare "Steps to reproduce" stands for. A wrapped sentence can put any of
 * those at the start of a line, so `midSentence` admits only usual headings with a capital.
 */
export function lineHeading(
  line: InlineLine,
  place: { midSentence: boolean; alone: boolean },
): LineHeading | undefined {
  const text = line.text.trim();
  const label = leadingLabel(text);
  const heading =
    (line.bold > 0 ? boldHeading(line) : undefined) ??
    (label && { ...label, level: label.rest ? LEVELS.inline : LEVELS.label });
  if (!heading) {
    const bare = place.alone && text.length < 30 && !text.endsWith('.') && isUsual(text);
    return bare ? { title: text, level: LEVELS.label, rest: '' } : undefined;
  }
  return !place.midSentence || (isUsual(heading.title) && !/^\p{Ll}/u.test(heading.title)) ? heading : undefined;
}

/** Markdown makes a list item of `1. **Problem**`. */
export function isNumberedHeading(line: InlineLine): boolean {
  const heading = lineHeading(line, { midSentence: false, alone: false });
  return heading !== undefined && heading.rest === '' && isUsual(heading.title);
}
