import * as z from 'zod';
import { isObject, objectOr } from '../../../model/api-shapes.js';
import type { Format } from '../format.js';
import { firstValue, parseShape } from '../json-shape.js';
import { dropped, type Shrinker } from '../syntax/json.js';
import { LineCoverage } from './line-coverage.js';

/** Some versions of Jest put each file's entry under `data`. */
const ENTRIES = ['$.*', '$.*.data'];
const unwrapped = (entry: unknown): unknown => objectOr(entry).data ?? entry;

/** Most of the report is positions. Only the first line of each statement is read. */
export const ISTANBUL_SHRINKERS: Shrinker[] = ENTRIES.flatMap((entry) => [
  { path: `${entry}.statementMap.*`, shrink: (range) => objectOr(objectOr(range).start).line },
  ...['fnMap', 'branchMap', 'inputSourceMap'].map((key) => dropped(`${entry}.${key}`)),
]);

const fileEntry = z.lazy(() =>
  z.object({
    statementMap: z.record(z.string(), z.int().nullish()),
    s: z.record(z.string(), z.number().nullable()),
  }),
);
const files = z.lazy(() => z.record(z.string(), z.preprocess(unwrapped, fileEntry)));
const count = z.int().nonnegative();
const summary = z.lazy(() => z.object({ total: z.object({ lines: z.object({ covered: count, total: count }) }) }));

export const istanbul: Format<unknown> = {
  name: 'istanbul',
  title: 'Istanbul JSON',
  kind: 'coverage',
  recognises: (json) => summary.safeParse(json).success || isObject(objectOr(unwrapped(firstValue(json))).statementMap),
  start() {
    const coverage = new LineCoverage();
    let counts: { covered: number; total: number } | undefined;
    return {
      take(json) {
        // `coverage-summary.json` has totals, and no lines.
        counts = summary.safeParse(json).data?.total.lines;
        if (counts) return;
        for (const [path, { statementMap, s: hits }] of Object.entries(parseShape(files, json, 'Istanbul'))) {
          const file = coverage.file(path);
          for (const [id, line] of Object.entries(statementMap)) if (line) file.mark(line, (hits[id] ?? 0) > 0);
        }
      },
      finish: () => coverage.finish(counts),
    };
  },
};
