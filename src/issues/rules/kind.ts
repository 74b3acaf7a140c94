import { DEFECT_ARCHETYPES } from '../../classify/archetypes.js';
import { labelKeys } from '../../classify/labels.js';
import { statedKind } from '../../classify/stated-kind.js';
import type { Subject } from '../../classify/subject.js';
import { Lexicon, terms } from '../../markdown/lexicon.js';
import type { Issue } from '../../model/issue.js';
import type { IssueKind } from '../../model/issue-result.js';
import type { Archetype } from '../../model/profile.js';
import { lazy } from '../../text/memo.js';
import { phrases, wording } from '../../text/wordings.js';
import { describesAction, troubleIn } from './asks/action-and-trouble.js';
import { countSpecificWords, hasEnglishGrammar } from './asks/specific-words.js';
import { isImperative } from './imperative.js';
import type { Cue } from './rubric/cues.js';
import type { Reading } from './rubric/reading.js';

const TRACKING_LABELS = new Set(terms('epic, tracking, meta, umbrella, roadmap, tracker'));
const TRACKING_TITLE = phrases(
  { pattern: /^\W*(?:tracking|epic|meta|umbrella)\W*[:\]]/, example: '[Epic] Billing' },
  { pattern: /^\W*tracking issue\b/, example: 'Tracking issue for plugins' },
  { pattern: /\b(?:umbrella|meta) issue\b/, example: 'Plugins (umbrella issue)' },
  { pattern: /\b(?:roadmap|release (?:plan|checklist))\b/, example: 'Roadmap for version 3' },
);
const TYPO = wording(
  /\b(?:typos?|misspel\w+|(?:spelling|gramm\w+) (?:mistake|error)s?|(?:broken|dead) links?)\b/i,
  'Spelling mistake in the guide',
);
const SALES_TALK = `cheap, discount, coupon, deal, unbeatable, best price, buy, order now, book now, call now, casino, betting,
  jackpot, loan, escort, luxury, promo, giveaway, earn money, make money, free download, watch online, toll free, helpline,
  whatsapp, limited offer, special offer, followers, backlinks, pills, visit our, click here`;

/** Sentences that say that an expectation was not met. */
const DISAPPOINTMENT = phrases(
  { pattern: /\b(?:i|we) (?:had )?(?:expected|was expecting|were expecting)\b/, example: 'I expected 6' },
  { pattern: /\bexpected\b.{1,80}\b(?:got|but|instead)\b/, example: 'Expected 6, got 2' },
  { pattern: /\b(?:returns|prints|gives|shows|outputs)\b.{1,80}\binstead of\b/, example: 'It returns 2 instead of 6' },
);

const FEW_WORDS = 5;

const salesTalk = lazy(() => {
  const lexicon = new Lexicon<string>();
  for (const term of terms(SALES_TALK)) lexicon.addTerms([term], term);
  return lexicon;
});

function isSpam({ labels, prose }: Subject, reading: Reading): boolean {
  if (labels.some((label) => labelKeys(label).includes('spam'))) return true;
  const leadsAway = prose.sentences.some(({ links, text }) => links.length > 0 || /\d{3}[ -]?\d{4}/.test(text));
  // Real issues about shop software mention coupons too, but they also say what is wrong or wanted.
  if (!leadsAway || reading.saying('expectation').length + reading.pasted.length > 0) return false;
  const found = new Set<string>();
  for (const { words } of [prose.title, ...prose.sentences]) salesTalk().scan(words, (term) => found.add(term));
  return found.size >= 2 && found.size > 2 * (reading.saying('symptom', 0).length + Number(isComplaint(reading)));
}

function isTracking({ title, subIssues }: Issue, { labels, type = '', document }: Subject): boolean {
  if ([...labels, type].some((label) => labelKeys(label).some((key) => TRACKING_LABELS.has(key)))) return true;
  const parts = document.blocks.filter(
    ({ checked, text }) => checked !== undefined && /#\d|\/(?:issues|pull)\/\d/.test(text),
  );
  const isAllParts = parts.length >= 2 && parts.length === document.blocks.length;
  return TRACKING_TITLE.test(title) || (subIssues?.total ?? 0) > 0 || parts.length >= 3 || isAllParts;
}

const isComplaint = ({ title }: Reading): boolean => title.cues.includes('symptom');

/** Guesses from the wording, for an issue whose kind no label, type or form declares. */
function readsAsDefect({ prose }: Subject, reading: Reading, { name, best }: Archetype): boolean {
  const says = (cue: Cue): boolean => reading.title.cues.includes(cue) || reading.saying(cue, 0).length > 0;
  const hasSteps = reading.under('steps').length + reading.under('actual').length > 0;
  if (hasSteps || isImperative(prose.title)) return hasSteps;
  if (reading.title.cues.includes('failure')) return true;
  if (!says('wish') && prose.sentences.some(({ text }) => DISAPPOINTMENT.test(text))) return true;
  const showsCode = reading.pasted.length > 0 || [...prose.blocks.keys()].some(({ kind }) => kind === 'code');
  // "Identifiers should not be strings" is a proposal, unless there is something to run or to see fail.
  if (!showsCode && !says('failure') && (says('wish') || /\bshould/i.test(prose.title.text))) return false;
  if (DEFECT_ARCHETYPES.has(best)) {
    if (name === 'reliability-fixer' || (showsCode && !says('wish'))) return true;
  } else if (says('wish') || reading.under('acceptance-criteria').length + reading.under('motivation').length > 0) {
    return false;
  }
  if (says('failure') || says('complaint') || troubleIn([prose.title]) || (showsCode && says('symptom'))) return true;
  // What someone did or saw, with no wish beside it, is a report.
  if (prose.sentences.some(describesAction) || [...prose.blocks.keys()].some(({ images }) => images > 0)) return true;
  // A short text that requests nothing is treated as a complaint.
  const phrases = [prose.title, ...prose.sentences];
  const isForeign = !reading.english || (prose.sentences.length > 0 && !hasEnglishGrammar(phrases));
  return isForeign || countSpecificWords(phrases) < FEW_WORDS;
}

function reportsDefect(subject: Subject, reading: Reading, archetype: Archetype): boolean {
  const { name, declared } = archetype;
  if (declared && !DEFECT_ARCHETYPES.has(name)) return false;
  if (declared && name === 'reliability-fixer') return true;
  const stated = statedKind(subject.prose);
  if (stated === 'bug' || stated === 'feature') return stated === 'bug';
  if (stated === 'performance' && !isImperative(subject.prose.title)) return true;
  return readsAsDefect(subject, reading, archetype);
}

/** The kind decides what "ready" means, and what may be asked. */
export function kindOf(issue: Issue, subject: Subject, reading: Reading, archetype: Archetype): IssueKind {
  if (isSpam(subject, reading)) return 'spam';
  if (isTracking(issue, subject)) return 'tracking';
  if (TYPO.test(issue.title)) return 'typo';
  return reportsDefect(subject, reading, archetype) ? 'bug' : 'work';
}
