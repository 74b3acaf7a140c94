import * as z from 'zod';
import { objectOr } from '../../../model/api-shapes.js';
import type { Format } from '../format.js';
import { firstValue, parseShape, startsWith } from '../json-shape.js';
import { LineCoverage } from './line-coverage.js';

/** One entry a line: its hits, or `null` or "ignored" where it does not count. Before 0.18 the list stood alone. */
const hits = z.lazy(() =>
  z.union([z.array(z.unknown()), z.object({ lines: z.array(z.unknown()) }).transform(({ lines }) => lines)]),
);
const run = z.lazy(() =>
  z.object({ coverage: z.record(z.string(), hits) }).transform(({ coverage }) => Object.entries(coverage)),
);

const report = z.lazy(() =>
  z.union([
    // `coverage.json`, from SimpleCov's own formatter.
    run,
    // `coverage.json`, from the gem simplecov-json.
    z
      .object({ files: z.array(z.object({ filename: z.string(), coverage: hits })) })
      .transform(({ files }) => files.map(({ filename, coverage }) => [filename, coverage] as const)),
    // `.resultset.json`, with one run for each test command.
    z.record(z.string(), run).transform((runs) => Object.values(runs).flat()),
  ]),
);

const gemMark = z.lazy(() => z.object({ files: startsWith({ filename: z.string(), coverage: hits }) }));
const isRun = (json: unknown): boolean => hits.safeParse(firstValue(objectOr(json).coverage)).success;

export const simplecov: Format<unknown> = {
  name: 'simplecov',
  title: 'SimpleCov JSON',
  kind: 'coverage',
  recognises: (json) => isRun(json) || isRun(firstValue(json)) || gemMark.safeParse(json).success,
  start() {
    const coverage = new LineCoverage();
    return {
      take(json) {
        for (const [path, lines] of parseShape(report, json, 'SimpleCov')) {
          const file = coverage.file(path);
          for (const [at, count] of lines.entries()) if (typeof count === 'number') file.mark(at + 1, count > 0);
        }
      },
      finish: () => coverage.finish(),
    };
  },
};
