import { anyOf } from '../../../text/patterns.js';

const CODE = anyOf(/```[\s\S]*?(?:```|$)/, /~~~[\s\S]*?(?:~~~|$)/, /`[^`\n]*`/);
const STRUCK_OUT = anyOf(
  /~~(?=\S)(?:[^~\n]|~(?!~)|\n(?!\s*\n))*~~/, // ~~text~~
  /(?<![\w~])~(?=[^\s/])(?:[^~\n]|\n(?!\s*\n))*(?<=\S)~(?![\w~/])/, // ~text~, but not "~4 ms to ~2 ms"
  /<(?:s|del|strike)>(?:(?!<\/?(?:s|del|strike)>)[\s\S])*<\/(?:s|del|strike)>/, // <del>text</del>
);
const CODE_OR_STRUCK_OUT = new RegExp(`(${CODE.source})|${STRUCK_OUT.source}`, 'gi');

/** What an author strikes out is withdrawn, as a claim and as evidence. */
export function withoutStruckOut(body: string): string {
  return body.replace(CODE_OR_STRUCK_OUT, '$1');
}
