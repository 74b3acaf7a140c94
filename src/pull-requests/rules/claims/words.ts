import { stem } from '../../../text/stem.js';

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

const ENGLISH = `the and for with that this these those from into onto over under than then when where which while what who
  why how are was were been being has have had does did doesn don didn isn aren wasn won can cannot could should would
  will may might must not only also just still already now its our their they them you your there here all any each every
  some both other another same such more most less many much very too but because since before after during until without
  within between across about around through via per out off one two three first last next again always never instead
  rather however otherwise even yet either own way well like able actually currently previously correctly properly really
  make made get got give take keep let put see seem look want need try know think mean come going happen become thing
  something nothing anything yes new old good better best large small long few longer possible sure`;

const SOFTWARE = `add fix update remove change use support allow avoid ensure prevent improve implement introduce refactor
  handle move rename replace drop clean cleanup bump upgrade enable disable create delete set run call return check test
  pass fail failure error bug issue problem cause work code file line function method class type value name case default
  option user data result summary description close resolve relate follow part review commit branch main merge pull
  request feature feat chore doc documentation example note exist behavior behaviour expect provide include require
  contain apply build version time unit manual verify correct miss minor simple simplify unnecessary unused current`;

/** Stems that say nothing of which change a description is about. */
const COMMON_WORDS = new Set([...words(`${ENGLISH} ${SOFTWARE}`)].map(stem));

/** The stems of a text's words that could tell one change from another. Names are split into their words. */
export function rareWords(text: string): string[] {
  const all = text
    .replace(/https?:\S+/g, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .match(/[a-z]{3,}/g);
  return [...new Set([...new Set(all)].map(stem))].filter((word) => !COMMON_WORDS.has(word));
}
