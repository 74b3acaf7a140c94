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
/** These build on acceptance criteria, so asking for them makes sense only once there are some. */
const AFTER_TESTABLE = new Set(['complete', 'prioritized', 'given-when-then']);

export const gainOf = ({ max, points }: CriterionResult): number => max - points;

/** The steps that gain most. */
export function nextSteps({ criteria }: IssueResult): CriterionResult[] {
  const untestable = criteria.some(({ id, points, max }) => id === 'testable' && points < max / 2);
  const rank = ({ id }: CriterionResult): number =>
    MOST_USEFUL.includes(id) ? MOST_USEFUL.indexOf(id) : MOST_USEFUL.length;
  return criteria
    .filter(({ id, hint }) => hint && !(untestable && AFTER_TESTABLE.has(id)))
    .sort((a, b) => gainOf(b) - gainOf(a) || rank(a) - rank(b))
    .slice(0, NEXT_STEPS);
}

function archetypeLine({ name, best, declared, confidence, reasons }: Profile['archetype']): string {
  const percent = `${Math.round(confidence * 100)}%`;
  const how = declared
    ? 'declared'
    : name === best
      ? `inferred, ${percent}`
      : `the default; the best guess is \`${best}\` at ${percent}`;
  return `\`${name}\` (${how})${reasons.length > 0 ? `: ${reasons.join(', ')}` : ''}`;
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
