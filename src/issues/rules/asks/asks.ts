import type { Config } from '../../../config/schema.js';
import type { Field } from '../own-words/fields.js';
import { reproductionLinkAsk, supportedVersionAsk } from './policies.js';
import { type Ask, askForField, type Need, needOf, QUESTIONS } from './questions.js';
import type { Case } from './report.js';
import { isSketch, isThinBug, isThinRequest } from './thin.js';

const MAX_ASKS = 5;

/** What the issue says nowhere, most useful first. */
export function missingFrom(issue: Case): Need[] {
  const { facts, report } = issue;
  const { reading, isBug } = facts;
  const hasMotive = reading.saying('motive').length + reading.under('motivation').length > 0;
  // The expected result is obvious if there is an error, or a sentence such as "the map does not show Ukraine".
  const happened = report.happened || report.tellsFailure;
  const fails = reading.title.cues.includes('failure') || (happened && reading.saying('failure', 0).length > 0);
  const isNegated = happened && /\bnot\b|n.t\b/i.test(facts.prose.title.text);
  const isExpectationPlain = report.quotesOutput || fails || isNegated;
  const has: [Need, boolean][] = isBug
    ? [
        ['link', report.runnable],
        ['steps', report.done],
        ['evidence', !isSketch(issue)],
        ['actual', happened],
        ['expected', report.expected || isExpectationPlain],
        ['version', report.hasVersion],
      ]
    : [
        ['change', false],
        ['motive', hasMotive],
      ];
  return has.flatMap(([need, isThere]) => (isThere ? [] : [need]));
}

/** Whether the form requires the field, or the author gave a non-answer in it. */
function isOwed({ required, status }: Field, need: Need | undefined, hasForm: boolean): boolean {
  if (status === 'answered') return false;
  if (required !== undefined) return required;
  return status === 'dodged' || (hasForm && (need === 'steps' || need === 'version'));
}

/** A field of no known kind, such as "Output of `acme doctor`", is named beside others, but starts no comment. */
function otherFieldAsks({ facts, own, report }: Case): Ask[] {
  if (own.replied.length > 0) return [];
  const isWanted = ({ role }: Field): boolean =>
    role === undefined || role === 'environment' || (role === 'examples' && !report.quotesOutput);
  return own.fields
    .filter((field) => !needOf(field, facts.isBug) && isWanted(field) && !field.label.endsWith('?'))
    .filter((field) => isOwed(field, undefined, false))
    .map((field) => askForField(field, undefined));
}

/** The usual questions for these needs, under the form's own names where it has them. */
export function asksFor(needs: Need[], { facts, own }: Case): Ask[] {
  const asks = needs.flatMap((need): Ask[] => {
    const fields = own.fields.filter((field) => needOf(field, facts.isBug) === need);
    const unanswered = fields.find(({ status }) => status !== 'answered');
    const field = unanswered ?? (own.template ? fields[0] : undefined);
    if (need === 'link' && (!unanswered || unanswered.required === false)) return [];
    return [field ? askForField(field, need) : { need, text: QUESTIONS[need] }];
  });
  // An example answers what was done, so the steps are asked for beside it only where the form has a field for them.
  const asksForExample = asks.some(({ need }) => need === 'link');
  return asks.filter(({ need, text }) => !asksForExample || (need !== 'evidence' && text !== QUESTIONS.steps));
}

/** The questions to ask: what only the author knows, and nobody could start work without. */
export function missingInfo(issue: Case): Ask[] {
  const { facts, own, report } = issue;
  const missing = missingFrom(issue);
  const owesField = (need: Need): boolean =>
    own.fields.some((field) => needOf(field, true) === need && isOwed(field, need, own.template !== undefined));
  const isThin = facts.isBug ? isThinBug(issue) : isThinRequest(issue);
  // Accept steps in a reply instead of a link, since the author may have no link to give.
  const owed = missing.filter((need) => facts.isBug && owesField(need) && !(need === 'link' && report.replied));
  if (!isThin && owed.length === 0) return [];
  // A version alone would not let anyone start, and may mean nothing if this is no bug after all.
  const lacksOnlyVersion = !issue.isDeclared && missing.every((need) => need === 'version' || need === 'link');
  const asks = asksFor(isThin && !lacksOnlyVersion ? missing : owed, issue);
  return asks.length > 0 ? [...asks, ...otherFieldAsks(issue)] : [];
}

/** What the project's config demands of every bug. */
export function demandedInfo(issue: Case, config: Config): Ask[] {
  const { facts, report } = issue;
  if (!facts.isBug) return [];
  const needsVersion = config.issues['oldest-version'] !== undefined && !report.hasVersion;
  const asks = [reproductionLinkAsk(report, config), supportedVersionAsk(report, config)];
  return [...asks.filter((ask) => ask !== undefined), ...(needsVersion ? asksFor(['version'], issue) : [])];
}

/** Each need once, in the words of the first that asks for it. */
export function inWords(asks: Ask[]): string[] {
  return asks
    .filter(({ need }, at) => !need || asks.findIndex((other) => other.need === need) === at)
    .slice(0, MAX_ASKS)
    .map(({ text }) => text);
}
