import type { Phrase } from '../../../markdown/prose.js';
import { wordTest } from '../word-test.js';

/** A program that ends or has to be ended, which nobody can look into without a log. */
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
