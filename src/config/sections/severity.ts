import * as z from 'zod';
import { choice } from '../fields.js';
import { nearest } from '../nearest.js';
import { BUILT_IN_REQUIREMENTS } from '../requirements/catalogue.js';
import { SHELL_RULES } from './shell.js';

const SHELL_NOTICES = [
  'broken-yaml',
  'no-diff',
  'patch-only',
  'too-large',
  'too-deep',
  'shellcheck-absent',
  'shellcheck-failed',
];

/** The `rule` of each finding on a pull request that is not a requirement's. */
export const RULES = [
  ...['weakened-test', 'weakened-ci', 'test-aware-code', 'skipped-test', 'focused-test', 'deleted-test'],
  ...['proof', 'rewritten-tests', 'untested-change', 'claim', 'failed-check', 'ci-report', 'lint', 'rival'],
  ...['chore-with-code', 'require-archetype', 'partial-diff', 'closes-blocked-issue', 'config'],
  ...['review', 'review-unreadable', 'reviewer-missing', 'reviewer-mostly-critical', 'reviewer-few-fixes'],
  ...['reviewer-many-findings', 'reviewer-outside-diff'],
  ...[...SHELL_RULES, ...SHELL_NOTICES].map((id) => `shell/${id}`),
];

const SHELLCHECK_CODE = /^(?:shellcheck\/)?sc\d{4}$/;

export const severitySection = z
  .record(z.string().trim().toLowerCase(), choice(['critical', 'warning', 'info', 'off']))
  .default({})
  .describe("A level for a rule or a requirement's id. It holds at every rigor and size");

export type Levels = z.output<typeof severitySection>;

type Listed = string | { id: string };

interface NamesIds {
  severity: Levels;
  requirements: Listed[];
  overrides: Listed[];
  archetypes: Record<string, { requirements: Listed[] }>;
  lenses: Record<string, { requirements: Listed[] }>;
  shell: { patterns: { id: string }[] };
}

/** A level for a misspelt id would quietly do nothing. */
export function refuseUnknownIds(config: NamesIds, context: z.RefinementCtx): void {
  const lists = [config, ...Object.values(config.archetypes), ...Object.values(config.lenses)];
  const known = [
    ...RULES,
    ...BUILT_IN_REQUIREMENTS,
    ...[...lists.flatMap(({ requirements }) => requirements), ...config.overrides].map((listed) =>
      typeof listed === 'string' ? listed : listed.id,
    ),
    ...config.shell.patterns.map(({ id }) => `shell/${id}`),
  ];
  for (const id of Object.keys(config.severity)) {
    if (known.includes(id) || known.includes(`shell/${id}`) || SHELLCHECK_CODE.test(id)) continue;
    const guess = nearest(id, known);
    const advice = guess ? `Did you mean \`${guess}\`?` : "Give a finding's `rule`, or a requirement's id.";
    context.addIssue({
      code: 'custom',
      path: ['severity', id],
      message: `no rule or requirement has this id. ${advice}`,
    });
  }
}
