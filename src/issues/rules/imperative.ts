import { terms } from '../../markdown/lexicon.js';
import type { Phrase } from '../../markdown/prose.js';
import { anyWordingExactly, wording } from '../../text/wordings.js';
import { cuesIn } from './rubric/cues.js';

const setOf = (list: string): Set<string> => new Set(terms(list));

/** These open a task: "Drop Node 18". */
const TASK_VERBS =
  setOf(`add, allow, provide, implement, make, let, remove, migrate, avoid, reduce, optimize, optimise, improve, bump, deprecate,
  refactor, introduce, enable, disable, expose, consider, investigate, simplify, speed, clean, rewrite, extract, support, rename,
  replace, move, use, drop, stop, upgrade, update, document, switch, split, merge, write, publish, put, change, mark, please,
  decide, revisit, reconsider, evaluate, explore, try, get, backport, convert, unify, eliminate, ensure, deduplicate, translate,
  automate, adopt, enforce, restore, revert, prepare, retire, consolidate, standardize, modernize, prevent, figure, find, continue`);
/** These open a task too, but as often name what a report is about: "Cache grows without end". */
const VERBS_OR_NOUNS =
  setOf(`audit, review, port, release, cache, delete, pin, create, turn, set, run, test, check, generate,
  configure, archive, sort, validate, skip, hide, show, handle, include, exclude`);
/** Any word before one of these is a verb, unless it is inflected: "Vendor the parser". */
const OPENS_OBJECT = setOf('the, a, an, all, our, unused');
const NO_IMPERATIVE = anyWordingExactly(
  { pattern: /(?:s|ed|ing|ly)$/, example: 'deleting' },
  { pattern: /^(?:in|on|at|of|to|for|from|with|after|when|if|why|how|what|where|not|only|just)$/, example: 'after' },
);

/** With one of these in the title, its first word is a noun and no order. */
const GOES_WRONG = wording(
  /\b(?:fail(?:s|ed|ing)|broken?|breaks|crash(?:es|ed)|hangs|stuck|not work\w*|doesn.?t|does not)\b/i,
  'Update fails on Windows',
);
/** A second word that shows the first to be a noun, as in "Update is slow". */
const FOLLOWS_NOUN = wording(/^(?:is|are|was|has|keeps)$/, 'keeps');
const PLEA = wording(/\bplease +(?:fix|help)\b/i, 'Please fix the export');
/** A negative order. "Don't see the icon" is none: it is short for "I don't see". */
const FORBIDS = wording(
  /^(?:don.?t|do not) (?!see|get|have|know|like|want|work|understand|find|receive)\w+ \S/i,
  "Don't pass self as a pointer",
);
const OPENING = /^(?:\[[^\]]{1,30}\]:? *|[\w ./-]{1,25}: +)?([a-z]+) +(\S+)/;

/** Whether a title is an imperative, such as "Drop Node 18", after any "[area]" or "area:". */
export function isImperative({ text, words }: Phrase): boolean {
  if (FORBIDS.test(text)) return true;
  const [, verb = '', next = ''] = OPENING.exec(text.toLowerCase()) ?? [];
  if (GOES_WRONG.test(text) || PLEA.test(text) || FOLLOWS_NOUN.test(next)) return false;
  if (TASK_VERBS.has(verb)) return true;
  const mayBeVerb = VERBS_OR_NOUNS.has(verb) || (OPENS_OBJECT.has(next) && !NO_IMPERATIVE.test(verb));
  return mayBeVerb && !cuesIn(words).some((cue) => cue === 'symptom' || cue === 'complaint');
}
