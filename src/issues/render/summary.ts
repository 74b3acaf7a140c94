import { reasonsInWords } from '../../classify/infer.js';
import type { CriterionResult, IssueResult } from '../../model/issue-result.js';
import type { Profile } from '../../model/profile.js';

// What the comment and the terminal both say of an issue, as plain text in which backticks mark code.

const NEXT_STEPS = 3;
/** Among equal gains, what a reader misses most comes first. */
const MOST_USEFUL = [
  'problem-stated',
  'testable',
  'examples',
  'root-cause',
  'user-impact',
  'constraints',
  'architecture',
  'complete',
  'context',
  'references',
];
/** The criteria that help someone to reproduce a bug. */
const HELPS_TO_TRY = ['testable', 'examples', 'constraints'];
/** These build on acceptance criteria, so asking for them makes sense only once there are some. */
const AFTER_TESTABLE = new Set(['complete', 'prioritized', 'given-when-then']);

export const BUGS_NEED_NO_SCORE = 'A bug is ready when someone else could try it, whatever its score.';

const gainOf = ({ max, points }: CriterionResult): number => max - points;

function biggestGains({ criteria }: IssueResult): CriterionResult[] {
  const untestable = criteria.some(({ id, points, max }) => id === 'testable' && points < max / 2);
  const rank = ({ id }: CriterionResult): number =>
    MOST_USEFUL.includes(id) ? MOST_USEFUL.indexOf(id) : MOST_USEFUL.length;
  return criteria
    .filter(({ id, hint }) => hint && !(untestable && AFTER_TESTABLE.has(id)))
    .sort((a, b) => gainOf(b) - gainOf(a) || rank(a) - rank(b));
}

/** What would bring an issue that needs refinement closest to ready. Points count only toward a threshold. */
export function nextSteps(result: IssueResult): string[] {
  const { threshold } = result;
  if (threshold === undefined) {
    const hints = result.criteria.filter(({ id }) => HELPS_TO_TRY.includes(id)).flatMap(({ hint }) => hint ?? []);
    return hints.slice(0, NEXT_STEPS);
  }
  const vague = result.findings.filter(({ rule }) => rule === 'nothing-concrete');
  const gains = result.score < threshold ? biggestGains(result) : [];
  return [
    ...vague.map(({ description, fix }) => `${description} ${fix}`),
    ...gains.map((gain) => `${gain.hint} (+${gainOf(gain)} points)`),
  ].slice(0, NEXT_STEPS);
}

function archetypeLine(archetype: Profile['archetype']): string {
  const { name, best, declared, confidence } = archetype;
  const percent = `${Math.round(confidence * 100)}%`;
  const how = declared
    ? 'declared'
    : name === best
      ? `inferred, ${percent}`
      : `the default; the best guess is \`${best}\` at ${percent}`;
  const terms = reasonsInWords(archetype);
  return `\`${name}\` (${how})${terms.length > 0 ? `: ${terms.join(', ')}` : ''}`;
}

export function profileLines({ archetype, lenses, risk }: Profile): [label: string, text: string][] {
  const parts = Object.entries(risk.parts ?? {}).flatMap(([part, value]) => (value > 0 ? `${part} ${value}` : []));
  const lines: [string, string][] = [
    ['Archetype', archetypeLine(archetype)],
    ['Lenses', lenses.map(({ name, declared }) => `${name} (${declared ? 'declared' : 'inferred'})`).join(', ')],
    [
      'Risk',
      `${risk.rigor} rigor, complexity ${risk.complexity} of 7${parts.length > 0 ? ` (${parts.join(', ')})` : ''}`,
    ],
    ['Signals', risk.signals.join(', ')],
    ['Suggested reviewers', risk.reviewers?.join(', ') ?? ''],
  ];
  return lines.filter(([, text]) => text);
}
