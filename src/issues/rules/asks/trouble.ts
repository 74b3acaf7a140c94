import { Lexicon, terms } from '../../../markdown/lexicon.js';
import type { Phrase } from '../../../markdown/prose.js';
import { lazy } from '../../../text/memo.js';

/** The sorts of trouble that call for different evidence. Where a report tells of several, the first counts. */
const TROUBLES = {
  error: `error, exception, warning, fail, failure, invalid, denied, refused, timeout, erro, erreur, fehler, errore, ошибка,
    报错, 错误, エラー`,
  stop: `crash, hang, freeze, froze, stuck, segfault, panic, unresponsive, not responding, no response, stops, timing out,
    forever, 崩溃, 卡死, 闪退`,
  speed: 'slow, slower, slowly, lag, laggy, sluggish, too long, too much time, cpu, memory, battery, lento, 慢',
};
export type Trouble = keyof typeof TROUBLES;

const lexicon = lazy(() => {
  const table = new Lexicon<Trouble>();
  for (const [trouble, list] of Object.entries(TROUBLES)) table.addTerms(terms(list), trouble as Trouble);
  return table;
});

export function troubleIn(phrases: readonly Phrase[]): Trouble | undefined {
  const found = new Set<Trouble>();
  for (const { words } of phrases) lexicon().scan(words, (trouble) => found.add(trouble));
  return (Object.keys(TROUBLES) as Trouble[]).find((trouble) => found.has(trouble));
}
