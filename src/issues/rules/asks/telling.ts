import type { Phrase } from '../../../markdown/prose.js';
import { isCharacter } from '../../../markdown/words.js';
import { wording } from '../../../text/wordings.js';
import { classOf } from '../rubric/word-classes.js';
import { lexiconOf, wordTest } from '../word-test.js';
import { STOCK_WORDS } from './stock-words.js';

/** Verbs for what someone does with a program. */
const DEEDS = [
  `clicking, pressing, selecting, ^ running, ^ calling, ^ opening, ^ click, ^ press, ^ select, ^ open, ^ run, ^ go to, ^ create,
    ^ type, i click, i press, i tap, i select, i open, i run, i ran, i call, i type, i upload, i set, i went to`,
  'al hacer, al abrir, al pulsar, al guardar, clic, ao clicar, ao abrir, clique, klicke, нажимаю, 클릭',
  '点击, 打开, 运行, 执行, 选择, 输入, クリック, 開く, 押す',
];

/** Words that bring in what someone did. */
const ACTIONS = [
  ...DEEDS,
  'when, whenever, after, if, in case, every time, each time, and then, during',
  `cuando, cada vez, quando, sempre que, quand, lorsque, wenn, beim, sobald, wanneer, als ik, kiedy, gdy, ketika, saat, khi,
    когда, при, после, коли, 때, عندما, 时, 時, 當, すると`,
];

/** Words that may bring in an action, however briefly it is told. */
const HINTS_AT_ACTION = [
  `while, trying to, try to, tried to, attempt to, asking, asked to, click, press, typing, paste, select, switch to,
    i give, i gave, i ask, i add, i use, i am using, i was, i change, i download, i install`,
];

/** An outage, a limit or the author's own account. No steps would bring one of these about for someone else. */
const SERVICE_TROUBLE = [
  `unavailable, outage, rate limit, ratelimited, my quota, quota reached, quota exceeded, free trial, my subscription,
    paid subscription, i subscribed, i paid, i bought, i was charged`,
];

const WISHES = [
  `希望, 建议, 建議, 能否, 请添加, 請新增, 请增加, 要望, してほしい, して欲しい, できるように, 좋겠습니다, 좋겠어요, 추가해, me gustaría, sería bueno, sería útil,
    sugerencia, gostaria, seria bom, sugestão, aimerais, serait bien, serait utile, wäre schön, wäre gut, wünsche, vorschlag, vorrei,
    sarebbe utile, хотелось бы, было бы, предлагаю, добавьте`,
];
/** Whoever hopes for a fix is reporting a fault. */
const MENDING = [
  '修复, 修復, 解决, 解決, 修正, 直して, 고쳐, arreglar, solucionar, corrigir, corriger, beheben, risolvere, исправить',
];

const wishes = wordTest(WISHES);
const speaksOfMending = wordTest(MENDING);
export const wishesInOtherLanguage = (phrases: readonly Phrase[]): boolean =>
  phrases.some(wishes) && !phrases.some(speaksOfMending);

const stockWords = lexiconOf(Object.values(STOCK_WORDS));

export const tellsOfDeed = wordTest(DEEDS);
const hintsAtAction = wordTest([...ACTIONS, ...HINTS_AT_ACTION]);
export const tellsOfService = wordTest(SERVICE_TROUBLE);
const bringsInAction = wordTest(ACTIONS);

const OWN_DOING = wording(/\bi(?: (?:just |have )?[a-z]{3,}ed|(?: am|'m) [a-z]{3,}ing)\b/i, 'I just restarted it');

export const touchesOnAction = (phrase: Phrase): boolean => hintsAtAction(phrase) || OWN_DOING.test(phrase.text);

/** How much detail a described action needs before somebody else could repeat it. */
const WORDS_OF_AN_ACTION = 5;
/** English prose has about four times this share of function words. */
const LEAST_GRAMMAR = 0.1;

/** How many different words tell this issue from any other. Two characters of Chinese or Japanese make one. */
export function tellingWords(phrases: readonly Phrase[]): number {
  const seen = new Map<string, number>();
  for (const { words } of phrases) {
    const stock = new Set<number>();
    stockWords().scan(words, (_, start, end) => {
      for (let at = start; at < end; at++) stock.add(at);
    });
    words.forEach((word, at) => {
      const wordClass = classOf(word);
      if (stock.has(at) || wordClass === 'grammar' || wordClass === 'empty') return;
      seen.set(word.stem.startsWith('_') ? word.text : word.stem, isCharacter(word) ? 0.5 : 1);
    });
  }
  return [...seen.values()].reduce((sum, size) => sum + size, 0);
}

/** Whether it says what was done, as "When I save a large file…" does and "While I am working…" does not. */
export function actsIn(phrase: Phrase): boolean {
  return bringsInAction(phrase) && tellingWords([phrase]) >= WORDS_OF_AN_ACTION;
}

/** Whether English function words hold it together. This also tells languages that the rubric has no word of. */
export function hasEnglishGrammar(phrases: readonly Phrase[]): boolean {
  const words = phrases.flatMap((phrase) => phrase.words).filter(({ stem }) => /^\p{L}/u.test(stem));
  return words.filter((word) => classOf(word) === 'grammar').length > LEAST_GRAMMAR * words.length;
}
