import type { Finding } from '../../model/finding.js';
import type { CriterionResult, IssueKind } from '../../model/issue-result.js';
import { clip, plural } from '../../text/text.js';
import { phrases } from '../../text/wordings.js';
import type { Report } from './asks/report.js';
import { namesSomething } from './planned-work.js';
import { isGivenWhenThen, leadsWithAction } from './rubric/criterion-review.js';
import type { Facts, ReviewedCriterion } from './rubric/facts.js';

const TITLE_LIMIT = 80;
const MAX_CRITERIA_ADVISED = 10;
const GENERIC_TITLE_WORDS = new Set([
  'error',
  'crash',
  'fail',
  'question',
  'new',
  'updat',
  'chang',
  'found',
  'idea',
  'untitl',
]);
const SEVERAL_CHECKS = phrases(
  { pattern: /;/, example: 'Saves the file; shows a notice' },
  { pattern: /\band (?:also|then)\b/, example: 'Saves the file and then shows a notice' },
  { pattern: /\band\b.{1,200}\band\b.{1,200}\band\b/, example: 'Saves and closes and logs and exits' },
);
const LEANS_ON_ANOTHER = phrases(
  { pattern: /^(?:same|ditto|likewise|as above|see above)\b/, example: 'Same for imports' },
  { pattern: /\b(?:the|as|see) above\b/, example: 'Imports behave as above' },
);

type Advice = Pick<Finding, 'rule' | 'location' | 'description' | 'fix'> &
  Partial<Pick<Finding, 'severity' | 'evidence'>>;

function finding({ rule, location, severity = 'INFO', description, fix, evidence }: Advice): Finding {
  return { rule, location, severity, category: 'quality', description, fix, source: 'rubric', evidence };
}

export const NO_DUPLICATE_SEARCH = finding({
  rule: 'duplicate-search',
  location: 'body',
  description: 'The search for duplicates could not run.',
  fix: 'Search the existing issues by hand.',
});

function titleAdvice({ prose: { title }, reading }: Facts): Advice | undefined {
  const { length } = title.text.length < TITLE_LIMIT ? title.text : [...title.text];
  const location = 'title';
  if (length >= TITLE_LIMIT) {
    const description = `The title has ${length} characters; lists cut it off at about ${TITLE_LIMIT}.`;
    return { rule: 'title-length', location, description, fix: 'Move the details into the body.' };
  }
  const generic = title.words.filter(({ stem }) => GENERIC_TITLE_WORDS.has(stem)).length;
  if (title.length > 1 && reading.title.substance - generic >= 1) return undefined;
  return {
    rule: 'title-generic',
    severity: 'WARNING',
    location,
    description: length === 0 ? 'There is no title.' : 'The title could stand over many issues.',
    fix: 'Name the part and what happens to it, as in "CSV export drops the last row".',
  };
}

function criterionAdvice(criterion: ReviewedCriterion, english: boolean): Advice | undefined {
  const { text, line, specific, suggestion, phrase } = criterion;
  const common = { location: `body:${line}`, evidence: clip(text, 120) };
  const quoted = `"${clip(text, 80)}"`;
  if (suggestion) {
    const description = specific
      ? `${quoted} is not plainly true or false.`
      : `${quoted} names no behaviour, file or artefact to check.`;
    return {
      ...common,
      rule: 'criterion-vague',
      severity: 'WARNING',
      description,
      fix: `Try this form: ${suggestion}`,
    };
  }
  if (!english || isGivenWhenThen(phrase)) return undefined;
  if (SEVERAL_CHECKS.test(phrase.text) || LEANS_ON_ANOTHER.test(phrase.text)) {
    const description = `${quoted} cannot be checked on its own.`;
    return { ...common, rule: 'criterion-independent', description, fix: 'Give each check a line that stands alone.' };
  }
  return undefined;
}

function formAdvice({ measurableCriteria, reading }: Facts): Advice | undefined {
  const loose = measurableCriteria.filter(({ phrase }) => !leadsWithAction(phrase) && !isGivenWhenThen(phrase));
  if (!loose[0] || !reading.english) return undefined;
  return {
    rule: 'criterion-form',
    location: `body:${loose[0].line}`,
    description: `${plural(loose.length, 'criterion starts', 'criteria start')} with neither an action verb nor "Given".`,
    fix: 'Lead with what is done, as in "Reject an empty file with exit code 2".',
  };
}

/** Do not say that criteria are missing if a reproduction or an "it should" has already earned points as one. */
function countAdvice({ criteria }: Facts, scored: CriterionResult[]): Advice | undefined {
  const hasPoints = scored.some(({ category, points }) => category === 'Acceptance criteria' && points > 0);
  if (criteria.length > 1 || (criteria.length === 0 && hasPoints)) return undefined;
  return {
    rule: 'criteria-count',
    location: 'body',
    description:
      criteria.length === 0 ? 'There are no acceptance criteria yet.' : 'There is only one acceptance criterion.',
    fix: 'Whoever plans the work can list two or more under "Acceptance criteria".',
  };
}

export interface Advised {
  kind: IssueKind;
  /** Whether a planner's advice suits it. */
  isPlanned: boolean;
  /** It is written as a work item, or has the score to be ready. */
  aimsAtReady: boolean;
  report: Report;
  criteria: CriterionResult[];
}

/** Advice never changes the score or the state. */
export function adviceFor(
  facts: Facts,
  { kind, isPlanned, aimsAtReady, report, criteria: scored }: Advised,
): Finding[] {
  const { reading } = facts;
  const criteria = isPlanned ? facts.criteria : [];
  const advice: (Advice | undefined | false)[] = [
    titleAdvice(facts),
    kind === 'bug' &&
      !report.hintsAtAction && {
        rule: 'reproduction',
        severity: 'WARNING',
        location: 'body',
        description: 'There are no steps to reproduce it, and no example to run.',
        fix: 'Add two or more numbered steps, or a short example.',
      },
    kind === 'work' &&
      aimsAtReady &&
      !namesSomething(facts) && {
        rule: 'nothing-concrete',
        severity: 'WARNING',
        location: 'body',
        description: 'It names nothing in the project.',
        fix: 'Name the file, function, command or screen that would change, or link a case that shows the need.',
      },
    isPlanned && countAdvice(facts, scored),
    ...criteria
      .flatMap((criterion) => criterionAdvice(criterion, reading.english) ?? [])
      .slice(0, MAX_CRITERIA_ADVISED),
    isPlanned && formAdvice(facts),
    !reading.english && {
      rule: 'language',
      location: 'body',
      description: 'The rubric has no vocabulary for this language, so the issue was judged on its structure alone.',
      fix: 'Headings, numbered steps and code blocks count in any language.',
    },
  ];
  return advice.filter((one) => typeof one === 'object').map(finding);
}
