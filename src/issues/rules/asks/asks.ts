import type { Config } from '../../../config/schema.js';
import type { Field } from '../own-words/fields.js';
import type { OwnWords } from '../own-words/own-words.js';
import { reproductionLinkAsk, supportedVersionAsk } from './policies.js';
import { type Ask, askForField, type Need, needOf, questionFor } from './questions.js';
import type { AskContext } from './report.js';
import { isOfUnknownKind, isThinBug, isThinRequest, isWish } from './thin.js';

const MAX_ASKS = 5;

const openStepsField = ({ fields }: OwnWords): Field | undefined =>
  fields.find((field) => needOf(field, true) === 'steps' && field.status !== 'answered');

function needsOfBug({ facts, own, report }: AskContext): [Need, isMet: boolean][] {
  const saysWhatHappened = report.saysWhatHappened || report.tellsFailure;
  // Whoever says what goes wrong has nearly always said what they expected: that it would not.
  const isExpectationPlain =
    saysWhatHappened ||
    /\bnot?\b/i.test(facts.prose.title.text) ||
    facts.reading.title.cues.includes('symptom') ||
    report.trouble !== undefined;
  // A short report may already hold all its steps, so it is asked for evidence instead.
  const mayHoldSteps = saysWhatHappened && report.hintsAtAction;
  const lacksEvidence = saysWhatHappened && (mayHoldSteps ? !report.isRunnable : !report.hasLog && !report.hasPicture);
  return [
    ['link', report.isRunnable],
    ['steps', report.saysWhatWasDone || (mayHoldSteps && !openStepsField(own))],
    ['evidence', !lacksEvidence || own.replied.length > 0],
    ['actual', saysWhatHappened],
    ['expected', report.expected || isExpectationPlain],
    ['version', report.hasVersion],
  ];
}

function needsOfRequest({ facts: { reading } }: AskContext): [Need, isMet: boolean][] {
  return [
    ['change', false],
    ['motive', reading.saying('motive').length + reading.under('motivation').length > 0],
  ];
}

/** What the issue says nowhere, most useful first. */
export function missingFrom(issue: AskContext): Need[] {
  if (isOfUnknownKind(issue)) return ['purpose'];
  const needs = issue.facts.isBug && !isWish(issue) ? needsOfBug(issue) : needsOfRequest(issue);
  return needs.flatMap(([need, isMet]) => (isMet ? [] : [need]));
}

/** Whether the form requires the field, or the author gave a non-answer in it. */
function needsAnswer({ required, status }: Field, need: Need | undefined, hasForm: boolean): boolean {
  if (status === 'answered') return false;
  if (required !== undefined) return required;
  return status === 'dodged' || (hasForm && (need === 'steps' || need === 'version'));
}

/** Empty fields of no known kind, such as "Output of `acme doctor`". They are asked for only beside other questions. */
function otherFieldAsks({ facts, own, report }: AskContext): Ask[] {
  if (own.replied.length > 0) return [];
  const isWanted = ({ role }: Field): boolean =>
    role === undefined || role === 'environment' || (role === 'examples' && !report.quotesOutput);
  return own.fields
    .filter((field) => !needOf(field, facts.isBug) && isWanted(field) && !field.label.endsWith('?'))
    .filter((field) => needsAnswer(field, undefined, false))
    .map((field) => ({ text: askForField(field) }));
}

/** The usual questions for these needs, under the form's own names where it has them. */
export function asksFor(needs: Need[], { facts, own, report }: AskContext): Ask[] {
  const fieldFor = (need: Need): Field | undefined => {
    // If the steps are given elsewhere in the issue, their empty field is where the evidence can go.
    if (need === 'evidence') return needs.includes('steps') ? undefined : openStepsField(own);
    const fields = own.fields.filter((field) => needOf(field, facts.isBug) === need);
    const unanswered = fields.find(({ status }) => status !== 'answered');
    if (need === 'link') return unanswered?.required === false ? undefined : unanswered;
    return unanswered ?? (own.template ? fields[0] : undefined);
  };
  const asksForExample = needs.includes('link') && fieldFor('link') !== undefined;
  return needs.flatMap((need): Ask[] => {
    const field = fieldFor(need);
    const question = questionFor(need, report);
    if (field) return [{ need, text: askForField(field, question) }];
    // An example shows what was done and what came of it.
    return need === 'link' || (asksForExample && (need === 'steps' || need === 'evidence'))
      ? []
      : [{ need, text: question }];
  });
}

/** The questions to ask: what only the author knows, and nobody could start work without. */
export function missingInfo(issue: AskContext): Ask[] {
  const { facts, own, report } = issue;
  const missing = missingFrom(issue);
  const hasUnansweredField = (need: Need): boolean =>
    own.fields.some((field) => needOf(field, true) === need && needsAnswer(field, need, own.template !== undefined));
  const isThin = facts.isBug ? isThinBug(issue) : isThinRequest(issue);
  // Accept steps in a reply instead of a link, since the author may have no link to give.
  const unanswered = missing.filter(
    (need) => facts.isBug && hasUnansweredField(need) && !(need === 'link' && report.replied),
  );
  if (!isThin && unanswered.length === 0) return [];
  // A version alone would not let anyone start, and may mean nothing if this is no bug after all.
  const lacksOnlyVersion = !issue.isDeclared && missing.every((need) => need === 'version' || need === 'link');
  const asks = asksFor(isThin && !lacksOnlyVersion ? missing : unanswered, issue);
  return asks.length > 0 ? [...asks, ...otherFieldAsks(issue)] : [];
}

/** What the project's config demands of every bug. */
export function demandedInfo(issue: AskContext, config: Config): Ask[] {
  const { facts, report } = issue;
  if (!facts.isBug) return [];
  const needsVersion = config.issues['oldest-version'] !== undefined && !report.hasVersion;
  const asks = [reproductionLinkAsk(issue, config), supportedVersionAsk(report, config)];
  return [...asks.filter((ask) => ask !== undefined), ...(needsVersion ? asksFor(['version'], issue) : [])];
}

/** The texts of the questions. Where two ask for the same thing, the first is kept. */
export function questionTexts(asks: Ask[]): string[] {
  return asks
    .filter(({ need }, at) => !need || asks.findIndex((other) => other.need === need) === at)
    .slice(0, MAX_ASKS)
    .map(({ text }) => text);
}
