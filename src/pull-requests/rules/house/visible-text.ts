import { normaliseText } from '../../../text/text.js';

/** A fence opens only at the start of a line. */
const FENCED = /(?<![^\n])[ \t>*+-]{0,20}(?<fence>`{3,20}(?![^\n]*`)|~{3,20})[\s\S]*?(?:\k<fence>|$)/;
const CODE_OR_COMMENT = new RegExp(`(${FENCED.source}|\`[^\`\\n]*\`)|<!--[\\s\\S]*?(?:-->|$)`, 'g');

/** A description without the comments that GitHub hides. Templates keep their instructions in those. */
export function visibleText(body: string): string {
  return normaliseText(body).replace(CODE_OR_COMMENT, (_, code: string | undefined) => code ?? '');
}

/** Without its code too, which is quoted and not said. */
export function visibleProse(body: string): string {
  return normaliseText(body).replace(CODE_OR_COMMENT, '');
}

const UNTICKED_OR_QUOTED = /^[ \t]*(?:[-*+] \[ \]|>).*/gm;

/** A line as it reads, without its indent, bullet and bold. */
export const plainLine = (line: string): string => line.trim().replace(/^[-*+] +|\*\*/g, '');

/** What the author wrote: the prose without the templates' lines, quotations and unticked boxes. */
export function ownProse(body: string, templates: string[] = []): string {
  const printed = new Set(templates.flatMap((template) => visibleProse(template).split('\n')).map(plainLine));
  const lines = visibleProse(body).split('\n');
  return lines
    .filter((line) => line.trim() === '' || !printed.has(plainLine(line)))
    .join('\n')
    .replace(UNTICKED_OR_QUOTED, '');
}

/** Each line, for `^` and `$`, and each paragraph on one line, for a phrase that was wrapped. */
export function readings(text: string): string[] {
  return [...text.split('\n'), ...text.split(/\n[ \t]*\n/).map((part) => part.replace(/\s+/g, ' '))];
}
