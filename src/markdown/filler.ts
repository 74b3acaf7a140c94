import { splitSentences } from '../text/sentences.js';
import { type Phrases, wording } from '../text/wordings.js';
import { ADVICE, EMPTY_ANSWER, TEMPLATE_TEXT } from './filler-patterns.js';

const CODE_PLACEHOLDER = wording(
  /^\W*(?:(?:paste|put|insert|add|your)\b.{0,60}\bhere|todo|tbd|n\/a|no response|code|logs?)?\W*$/i,
  '// paste your code here',
);
const LONGEST_FILLER = 600;

const says = (pattern: Phrases, sentence: string): boolean => pattern.test(sentence.slice(0, 200));

function isEmptyAnswer(text: string): boolean {
  return text.length < 30 && EMPTY_ANSWER.test(/[\p{L}\d](?:.*[\p{L}\d])?/su.exec(text.toLowerCase())?.[0] ?? '');
}

/** Whether a sentence says nothing: "N/A", "TBD", a template's prompt, or a pledge such as "I searched the issues". */
export function isFillerSentence(sentence: string): boolean {
  return isEmptyAnswer(sentence) || says(TEMPLATE_TEXT, sentence);
}

/** Whether a whole block says nothing. An answer typed right under a prompt keeps the block. */
export function isFiller(text: string): boolean {
  if (text.length > LONGEST_FILLER) return false;
  const [first = '', ...rest] = splitSentences(text);
  if (!isFillerSentence(first)) return false;
  const prompted = !isEmptyAnswer(first);
  return rest.every((sentence) => isFillerSentence(sentence) || (prompted && says(ADVICE, sentence)));
}

export function isFillerCode(code: string): boolean {
  return code.length < 100 && !/[\u0080-\uffff]/.test(code) && CODE_PLACEHOLDER.test(code);
}
