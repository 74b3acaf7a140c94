import { type Block, type Document, parseDocument } from '../../../markdown/document.js';
import { Lexicon, terms } from '../../../markdown/lexicon.js';
import { readPhrase } from '../../../markdown/prose.js';
import { lazy } from '../../../text/memo.js';
import { splitSentences } from '../../../text/sentences.js';
import { actsIn } from '../asks/telling.js';

const NUDGES = `any news, any update, any progress, any luck, any eta, eta, bump, ping, ^ up, anyone, anybody, still waiting,
  still broken, still happening, still not, still an issue, same here, same issue, same problem, me too, deadline, urgent,
  urgently, asap, appreciate, manager, boss, please fix, fix this, fix it, look into, looking into, a look, status, follow up,
  be fixed, get back, will send, will add, will check, will try, later, tomorrow, unacceptable, priority, no response,
  novedad, noticias, urgente, nouvelles, neuigkeiten, dringend, новости, срочно, 进展, 尽快, 着急, 進捗`;

const nudges = lazy(() => {
  const lexicon = new Lexicon<true>();
  lexicon.addTerms(terms(NUDGES), true);
  return lexicon;
});

function isNudge(text: string): boolean {
  let found = false;
  nudges().scan(readPhrase(text).words, () => {
    found = true;
  });
  return found;
}

/** Names something, gives a version, or says what its author did, as against what they will do. */
function informs(text: string): boolean {
  const phrase = readPhrase(text);
  return (
    phrase.names + phrase.links.length > 0 ||
    /\d\.\d|["“]/.test(text) ||
    (actsIn(phrase) && !/\bwill\b|'ll\b/i.test(text))
  );
}

/** From a reply that asks for an update, keep only the sentences that add information. */
function withoutPressure(block: Block): void {
  if (block.kind !== 'paragraph' || block.images > 0) return;
  block.text = splitSentences(block.text).filter(informs).join(' ');
  block.filler ||= block.text === '';
}

/** Each reply is parsed alone, so that a fence left open cannot swallow the next. What it quotes is not the author's. */
export function parseReply(reply: string): Document {
  const { blocks, sections } = parseDocument(reply);
  const own = blocks.filter(({ quoted }) => !quoted);
  if (own.some(({ kind, text }) => kind === 'paragraph' && isNudge(text))) own.forEach(withoutPressure);
  return { blocks: own, sections };
}
