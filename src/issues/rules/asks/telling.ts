import { Lexicon, terms } from '../../../markdown/lexicon.js';
import type { Phrase } from '../../../markdown/prose.js';
import { isCharacter } from '../../../markdown/words.js';
import { lazy } from '../../../text/memo.js';
import { classOf } from '../rubric/word-classes.js';

/** What fits any complaint: that something fails, since when, how it feels and that it should be fixed. */
const COMPLAINT = [
  `error, fail, failure, crash, fix, fixed, solve, resolve, program, software, application, tool, product, start, stop, keep,
    day, week, ago, morning, recently, lately, suddenly, since, few, often, constantly, randomly, usual, latest, new, update,
    upgrade, restart, reinstall, hard, unusable, useless, terrible, horrible, weird, strange, frustrating, annoy, look, seem,
    go, going, got, time, whole, ever, even, never, possible, quickly, urgently, team, sir, dear, sorry, kindly, else, am`,
  `hola, gracias, muchas, por favor, ayuda, urgente, funciona, nada, ayer, hoy, pronto, muy, me, mi, lo, desde, aplicación,
    olá, obrigado, ajuda, ontem, muito, bonjour, merci, aide, marche, fonctionne, rien, depuis, hier, plus, ne, ça, très,
    hallo, danke, bitte, hilfe, funktioniert, geht, nichts, mehr, seit, gestern, dringend, fehler, ciao, grazie, aiuto,
    funziona, niente, привет, спасибо, пожалуйста, помогите, работает, ничего, срочно, не, ошибка, исправьте`,
  `用不了, 不能用, 无法使用, 麻烦, 尽快, 修复, 一下, 非常, 着急, 谢谢, 大家, 你好, 请, 了, 的, 就, 更新, 以后, 问题, 帮忙, 解决, 软件,
    動きません, 助けて, ください, お願いします, です, ます, 至急`,
];

/** Words that bring in what someone did. */
const ACTIONS = [
  `when, whenever, after, if, in case, every time, each time, and then, during, clicking, pressing, selecting, ^ running, ^ calling,
    ^ opening, ^ click, ^ press, ^ select, ^ open, ^ run, ^ go to, ^ create, ^ type, i click, i press, i tap, i select,
    i open, i run, i ran, i call, i type, i upload, i set, i went to`,
  `cuando, al hacer, al abrir, al pulsar, al guardar, clic, cada vez, quando, sempre que, ao clicar, ao abrir, quand, lorsque, clique, wenn, beim,
    klicke, sobald, wanneer, als ik, kiedy, gdy, ketika, saat, khi, когда, при, нажимаю, после, коли, 때, 클릭, عندما`,
  '点击, 打开, 运行, 执行, 选择, 输入, 时, 時, 當, すると, クリック, 開く, 押す',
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

const lexiconOf = (lists: string[]): (() => Lexicon<true>) =>
  lazy(() => {
    const lexicon = new Lexicon<true>();
    lexicon.addTerms(lists.flatMap(terms), true);
    return lexicon;
  });
const complaint = lexiconOf(COMPLAINT);
const actions = lexiconOf(ACTIONS);
const hintsAtAction = lexiconOf([...ACTIONS, ...HINTS_AT_ACTION]);
const serviceTrouble = lexiconOf(SERVICE_TROUBLE);

function holds({ words }: Phrase, lexicon: Lexicon<true>): boolean {
  let found = false;
  lexicon.scan(words, () => {
    found = true;
  });
  return found;
}

export const touchesOnAction = (phrase: Phrase): boolean => holds(phrase, hintsAtAction());
export const tellsOfService = (phrase: Phrase): boolean => holds(phrase, serviceTrouble());

/** How much detail a described action needs before somebody else could repeat it. */
const WORDS_OF_AN_ACTION = 5;

/** How many different words tell this issue from any other. Two characters of Chinese or Japanese make one. */
export function tellingWords(phrases: readonly Phrase[]): number {
  const seen = new Map<string, number>();
  for (const { words } of phrases) {
    const stock = new Set<number>();
    complaint().scan(words, (_, start, end) => {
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
  return holds(phrase, actions()) && tellingWords([phrase]) >= WORDS_OF_AN_ACTION;
}
