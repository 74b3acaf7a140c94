import { wordTest } from '../../../markdown/lexicon.js';
import type { Phrase } from '../../../markdown/prose.js';
import { wording } from '../../../text/wordings.js';
import { countSpecificWords } from './specific-words.js';

/** Verbs for what someone does with a program. */
const USER_ACTIONS = [
  `clicking, pressing, selecting, ^ running, ^ calling, ^ opening, ^ click, ^ press, ^ select, ^ open, ^ run, ^ go to, ^ create,
    ^ type, i click, i press, i tap, i select, i open, i run, i ran, i call, i type, i upload, i set, i went to`,
  'al hacer, al abrir, al pulsar, al guardar, clic, ao clicar, ao abrir, clique, klicke, нажимаю, 클릭',
  '点击, 打开, 运行, 执行, 选择, 输入, クリック, 開く, 押す',
];

/** Words that introduce what someone did. */
const ACTION_CUES = [
  ...USER_ACTIONS,
  'when, whenever, after, if, in case, every time, each time, and then, during',
  `cuando, cada vez, quando, sempre que, quand, lorsque, wenn, beim, sobald, wanneer, als ik, kiedy, gdy, ketika, saat, khi,
    когда, при, после, коли, 때, عندما, 时, 時, 當, すると`,
];

/** Weaker signs that an action is described, perhaps very briefly. */
const HINTS_AT_ACTION = [
  `while, trying to, try to, tried to, attempt to, asking, asked to, click, press, typing, paste, select, switch to,
    i give, i gave, i ask, i add, i use, i am using, i was, i change, i download, i install`,
];

/** An outage, a limit or the author's own account. No steps would bring one of these about for someone else. */
const SERVICE_TROUBLE = [
  `unavailable, outage, rate limit, ratelimited, my quota, quota reached, quota exceeded, free trial, my subscription,
    paid subscription, i subscribed, i paid, i bought, i was charged`,
];

export const namesUserAction = wordTest(USER_ACTIONS);
const hintsAtAction = wordTest([...ACTION_CUES, ...HINTS_AT_ACTION]);
export const tellsOfService = wordTest(SERVICE_TROUBLE);
const introducesAction = wordTest(ACTION_CUES);

const FIRST_PERSON_ACTION = wording(
  /\bi(?: (?:just |have )?[a-z]{3,}ed|(?: am|'m) [a-z]{3,}ing)\b/i,
  'I just restarted it',
);

export const mayDescribeAction = (phrase: Phrase): boolean =>
  hintsAtAction(phrase) || FIRST_PERSON_ACTION.test(phrase.text);

/** How much detail a described action needs before somebody else could repeat it. */
const WORDS_OF_AN_ACTION = 5;

/** Whether it says what was done, as "When I save a large file…" does and "While I am working…" does not. */
export function describesAction(phrase: Phrase): boolean {
  return introducesAction(phrase) && countSpecificWords([phrase]) >= WORDS_OF_AN_ACTION;
}

/** Words for a crash or a freeze. Nobody can look into one without a log. */
const CRASH = `crash, segfault, freeze, froze, unresponsive, not responding, vanish, force quit, force close, to kill, closes itself,
  closes by itself, closes on its own, closes unexpectedly, quits, exits unexpectedly, shuts down, dies`;

export const tellsOfCrash = wordTest([CRASH]);

/** The sorts of trouble that call for different evidence. Where a report tells of several, the first counts. */
const TROUBLES = {
  error: `error, exception, warning, fail, failure, invalid, denied, refused, timeout, erro, erreur, fehler, errore, ошибка,
    报错, 错误, エラー`,
  stop: `${CRASH}, hang, stuck, panic, no response, stops, timing out, forever, 崩溃, 卡死, 闪退`,
  speed: 'slow, slower, slowly, lag, laggy, sluggish, too long, too much time, cpu, memory, battery, lento, 慢',
};
export type Trouble = keyof typeof TROUBLES;

const TESTS = Object.entries(TROUBLES).map(([trouble, list]) => [trouble as Trouble, wordTest([list])] as const);

export function troubleIn(phrases: readonly Phrase[]): Trouble | undefined {
  return TESTS.find(([, tells]) => phrases.some(tells))?.[0];
}
