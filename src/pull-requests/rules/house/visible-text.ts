import { normaliseText } from '../../../text/text.js';

const CODE_OR_COMMENT = /(```[\s\S]*?(?:```|$)|`[^`\n]*`)|<!--[\s\S]*?(?:-->|$)/g;

/** A description without the comments that GitHub hides. Templates keep their instructions in those. */
export function visibleText(body: string): string {
  return normaliseText(body).replace(CODE_OR_COMMENT, (_, code: string | undefined) => code ?? '');
}

/** Without its code too, which is quoted and not said. */
export function visibleProse(body: string): string {
  return normaliseText(body).replace(CODE_OR_COMMENT, '');
}
