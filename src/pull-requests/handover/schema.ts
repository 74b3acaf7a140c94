import * as z from 'zod';
import type { CiReport, LineHits } from '../../model/ci-report.js';
import { SEVERITIES } from '../../model/finding.js';
import type { CommandResult, ComparedTest, Gap, Proof } from '../../model/proof.js';
import type { PullRequestFacts } from '../../model/pull-request-facts.js';
import type { WeighedReviews } from '../rules/reviews/reviewer-findings.js';

/** What a job learnt from a commit's files and code, for a gate that sees neither. */
export interface HandedEvidence
  extends Pick<PullRequestFacts, 'proof' | 'commands' | 'reports' | 'baseline' | 'workspace' | 'testedLines'> {
  reviews?: WeighedReviews;
  /** Its lists were shortened to fit. */
  isPartial?: boolean;
}

// The job ran the pull request's code, so all of this is untrusted. Unknown keys are dropped.

const text = z.string();
const count = z.int().nonnegative();
const testName = z.object({ name: text, file: text.optional() });
const testResult = z.enum(['passed', 'failed', 'not-run']);

/** Makes it a type error to add a field to the model and not here. */
type Fields<T> = Record<keyof T, z.ZodType>;

const comparedTest = z.object({
  ...testName.shape,
  base: testResult,
  head: testResult,
  failure: text.optional(),
  catches: text.optional(),
} satisfies Fields<ComparedTest>);

const gap = z.object({
  file: text,
  line: count,
  endLine: count.optional(),
  symbol: text.optional(),
  change: text,
  passed: count.optional(),
  code: text.optional(),
} satisfies Fields<Gap>);

const proof = z.object({
  outcome: z.enum(['proven', 'passes-without-change', 'fails', 'inconclusive', 'no-tests']),
  reason: text,
  caveat: text.optional(),
  tests: z.array(comparedTest),
  rewritten: z.array(testName),
  stillPassing: count.optional(),
  gaps: z.array(gap).optional(),
  breaks: z.object({ tried: count, caught: count, untried: count }).optional(),
} satisfies Fields<Proof>);

const command = z.object({
  id: text,
  command: text,
  exitCode: z.int().optional(),
  output: text,
} satisfies Fields<CommandResult>);

const lineHits = z
  .object({ ran: z.array(count), missed: z.array(count) })
  .transform(
    ({ ran, missed }): LineHits =>
      new Map([...missed.map((line) => [line, false] as const), ...ran.map((line) => [line, true] as const)]),
  );

const mapOf = <T>(value: z.ZodType<T>): z.ZodType<Map<string, T>> =>
  z.array(z.object({ key: text, value })).transform((rows) => new Map(rows.map((row) => [row.key, row.value as T])));

const reportOf = <Kind extends string, Shape extends z.ZodRawShape>(kind: Kind, shape: Shape) =>
  z.object({ kind: z.literal(kind), file: text, format: text, ...shape });

const report: z.ZodType<CiReport> = z.discriminatedUnion('kind', [
  reportOf('tests', {
    tests: count,
    failed: count,
    skipped: count,
    failures: z.array(
      z.object({
        name: text,
        message: text,
        places: z.array(z.object({ path: text, line: count.optional() })),
        flaky: z.literal(true).optional(),
      }),
    ),
    problem: text.optional(),
    empty: z.boolean().optional(),
  }),
  reportOf('scan', {
    tool: text,
    errors: count,
    warnings: count,
    notes: count,
    results: z.array(
      z.object({
        level: z.enum(['error', 'warning', 'note']),
        rule: text,
        message: text,
        path: text.optional(),
        line: count.optional(),
      }),
    ),
  }),
  reportOf('coverage', {
    covered: count,
    total: count,
    unit: z.literal('statements').optional(),
    lines: mapOf(lineHits),
    roots: z.array(text).optional(),
  }),
  reportOf('benchmarks', {
    tool: text.optional(),
    benchmarks: z.array(z.object({ name: text, value: z.number(), unit: text, spread: z.boolean().optional() })),
    problem: text.optional(),
  }),
  reportOf('unreadable', { error: text, expected: z.enum(['tests', 'scan', 'coverage', 'benchmarks']).optional() }),
]);

const reviews = z.object({
  findings: z.array(
    z.object({
      rule: text,
      location: text,
      severity: z.enum(SEVERITIES),
      category: text,
      description: text,
      fix: text,
      source: text,
      evidence: text.optional(),
      route: z.enum(['design', 'implementation']).optional(),
    }),
  ),
  reviewers: z.array(
    z.object({
      name: text,
      verdict: z.enum(['approved', 'rejected', 'commented', 'missing']),
      findings: count,
      critical: count,
      lowered: count,
    }),
  ),
});

/** Released hand-overs stay on their commits, so a later version must still read version 1. */
export const handoverSchema: z.ZodType<{ v: 1; sha: string; evidence: HandedEvidence }> = z.object({
  v: z.literal(1),
  sha: text,
  evidence: z.object({
    proof: proof.optional(),
    commands: z.array(command).optional(),
    reports: z.array(report).optional(),
    baseline: z.array(report).optional(),
    workspace: text.optional(),
    testedLines: mapOf(z.array(z.object({ tested: count, head: count, length: z.number() }))).optional(),
    reviews: reviews.optional(),
    isPartial: z.boolean().optional(),
  }),
});
