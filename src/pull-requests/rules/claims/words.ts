/** A set from a list that is written with blanks between its words. */
export const words = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

const CODE = /`[^`]*`/;
const QUOTATION = /["“][^"“”]*["”]/;
const WORD = /[\p{L}\d#@](?:[\p{L}\d_'/.#@-]*[\p{L}\d_])?(?:\(\))?/u;
const MARK = /[,;:()+&—–→]|\s-+\s|->/;
const TOKEN = new RegExp([CODE, QUOTATION, WORD, MARK].map(({ source }) => source).join('|'), 'gu');
/** `snake_case`, `camelCase`, `a/b.c` or `call()`, written without backticks. */
const BARE_NAME =
  /[a-z\d]_[a-z\d]|^[a-z]{2,}[A-Z][a-z]|[a-z](?:Tests?|IT)$|\w\/[\w.-]+\.[a-z]+$|\.(?:test|spec)\.[a-z]+$|\(\)$/;

export const isName = (token: string | undefined): boolean => token?.startsWith('`') ?? false;

/** Words in lower case, names in backticks, and the marks that divide a sentence. A quotation is one `"`. */
export function tokensOf(sentence: string): string[] {
  return (sentence.match(TOKEN) ?? []).map((token) => {
    if (isName(token)) return token;
    if (/^["“]/.test(token)) return '"';
    if (/^(?:\s|[—–→]|->)/.test(token)) return ';';
    return BARE_NAME.test(token) ? `\`${token}\`` : token.toLowerCase();
  });
}

/** The sentence without what its code and quotations say, which is not the author's word. */
export function ownWords(sentence: string): string {
  return sentence.replace(/`[^`]*`/g, '`…`').replace(/["“][^"“”]*["”]/g, '"…"');
}
