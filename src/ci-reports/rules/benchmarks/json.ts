import * as z from 'zod';
import type { Benchmark } from '../../../model/ci-report.js';
import type { Format } from '../format.js';
import { lenient, parseShape, startsWith } from '../json-shape.js';
import { keep } from '../text.js';
import { benchmarkResults } from './results.js';

/** An entry without a value is a benchmark that ran and gave no result. */
type Entry = Omit<Benchmark, 'value'> & { value: number | undefined };

const figure = lenient(z.number());

/** `mark` tells the tool's JSON from any other; `entries` turns it into results. */
function jsonFormat(tool: string, mark: z.ZodType, entries: z.ZodType<Entry[]>): Format<unknown> {
  return {
    name: 'bench',
    title: `${tool} JSON`,
    kind: 'benchmarks',
    recognises: (json) => mark.safeParse(json).success,
    start() {
      const benchmarks: Benchmark[] = [];
      let problem: string | undefined;
      return {
        take(json) {
          for (const { name, value, ...rest } of parseShape(entries, json, tool)) {
            if (value === undefined) problem ??= `The benchmark \`${keep(name)}\` gave no result.`;
            else benchmarks.push({ name: keep(name), value, ...rest });
          }
        },
        finish: () => benchmarkResults(tool, benchmarks, problem),
      };
    },
  };
}

const pytestBenchmark = jsonFormat(
  'pytest-benchmark',
  z.lazy(() =>
    z.union([z.object({ machine_info: z.object({}) }), z.object({ benchmarks: startsWith({ stats: z.object({}) }) })]),
  ),
  z.lazy(() =>
    z
      .object({
        benchmarks: z.array(
          z.object({ name: z.string(), fullname: z.string().optional(), stats: z.object({ mean: figure }) }),
        ),
      })
      .transform(({ benchmarks }) =>
        benchmarks.map(({ name, fullname, stats }) => ({ name: fullname ?? name, value: stats.mean, unit: 's' })),
      ),
  ),
);

const googleEntry = z.lazy(() =>
  z.object({
    name: z.string(),
    real_time: figure,
    time_unit: z.string().default('ns'),
    aggregate_name: z.string().optional(),
    error_occurred: z.boolean().optional(),
    skipped: z.boolean().optional(),
  }),
);

const googleBenchmark = jsonFormat(
  'google-benchmark',
  z.lazy(() =>
    z.union([
      z.object({ context: z.object({}), benchmarks: z.array(z.unknown()) }),
      z.object({ benchmarks: startsWith({ real_time: z.number() }) }),
    ]),
  ),
  z.lazy(() =>
    z.object({ benchmarks: z.array(googleEntry) }).transform(({ benchmarks }) =>
      benchmarks
        // The fit of a complexity curve is an aggregate with no time.
        .filter(({ skipped, aggregate_name, real_time }) => !skipped && (!aggregate_name || real_time !== undefined))
        .map(({ name, real_time, time_unit, aggregate_name = 'mean', error_occurred }) => ({
          name,
          value: error_occurred ? undefined : real_time,
          unit: aggregate_name === 'cv' ? 'ratio' : time_unit,
          ...(!['mean', 'median'].includes(aggregate_name) && { spread: true }),
        })),
    ),
  ),
);

const jmhEntry = z.lazy(() =>
  z.object({
    benchmark: z.string(),
    params: z.record(z.string(), z.unknown()).default({}),
    primaryMetric: z.object({ score: figure, scoreUnit: z.string() }),
  }),
);

const jmh = jsonFormat(
  'jmh',
  z.lazy(() => startsWith({ primaryMetric: z.object({}) })),
  z.array(
    jmhEntry.transform(({ benchmark, params, primaryMetric }) => ({
      name: [benchmark, ...Object.entries(params).map(([key, value]) => `${key}=${value}`)].join(' '),
      value: primaryMetric.score,
      unit: primaryMetric.scoreUnit,
    })),
  ),
);

const hyperfine = jsonFormat(
  'hyperfine',
  z.lazy(() => z.object({ results: startsWith({ command: z.string(), mean: z.number() }) })),
  z.lazy(() =>
    z
      .object({ results: z.array(z.object({ command: z.string(), mean: figure })) })
      .transform(({ results }) => results.map(({ command, mean }) => ({ name: command, value: mean, unit: 's' }))),
  ),
);

const vitestGroup = z.lazy(() =>
  z.object({
    fullName: z.string(),
    benchmarks: z.array(z.object({ name: z.string(), mean: figure })),
  }),
);

const vitest = jsonFormat(
  'vitest',
  z.lazy(() => z.object({ files: startsWith({ groups: z.array(z.unknown()) }) })),
  z.lazy(() =>
    z
      .object({ files: z.array(z.object({ groups: z.array(vitestGroup) })) })
      .transform(({ files }) =>
        files
          .flatMap(({ groups }) => groups)
          .flatMap(({ fullName, benchmarks }) =>
            benchmarks.map(({ name, mean }) => ({ name: `${fullName} > ${name}`, value: mean, unit: 'ms' })),
          ),
      ),
  ),
);

const criterionResult = z.lazy(() =>
  z.object({ id: z.string(), typical: z.object({ estimate: figure, unit: z.string() }) }),
);

/** `cargo criterion --message-format=json` prints one message a line, and only some are results. */
const criterion = jsonFormat(
  'criterion',
  criterionResult,
  z.lazy(() =>
    z.union([
      criterionResult.transform(({ id, typical }) => [{ name: id, value: typical.estimate, unit: typical.unit }]),
      z.object({ reason: z.string().refine((reason) => reason !== 'benchmark-complete') }).transform(() => []),
    ]),
  ),
);

const listEntry = { name: z.string(), unit: z.string() };
/** Shell scripts tend to quote the value. */
const listValue = z.lazy(() => z.union([z.number(), z.string().trim().min(1).transform(Number).pipe(z.number())]));

/** The list that github-action-benchmark calls `customSmallerIsBetter` and `customBiggerIsBetter`. */
const list = jsonFormat(
  'custom',
  z.lazy(() => startsWith(listEntry)),
  z.lazy(() =>
    z
      .array(z.object({ ...listEntry, value: lenient(listValue) }))
      .transform((entries) => entries.map(({ name, unit, value }) => ({ name, value, unit: keep(unit) }))),
  ),
);

export const JSON_BENCHMARKS = [
  pytestBenchmark,
  googleBenchmark,
  jmh,
  hyperfine,
  vitest,
  criterion,
  { ...list, title: 'a list of `name`, `unit` and `value`' },
];
