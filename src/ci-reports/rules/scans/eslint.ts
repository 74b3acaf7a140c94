import * as z from 'zod';
import { objectOr } from '../../../model/api-shapes.js';
import type { ScanResult } from '../../../model/ci-report.js';
import type { Format } from '../format.js';
import { lenient, parseShape, startsWith } from '../json-shape.js';
import { dropped } from '../syntax/json.js';
import { lintResult, scanResults } from './results.js';

const ERRORS: unknown[] = [2, '2', 'error'];

/** The report holds the whole text of each file that has a result. */
export const ESLINT_SHRINKERS = [dropped('$.*.source'), dropped('$.*.output')];

const message = z.lazy(() =>
  z.object({
    severity: z.unknown().optional(),
    // A syntax error has no rule.
    ruleId: lenient(z.string()),
    message: lenient(z.string()),
    line: lenient(z.number()),
  }),
);
const files = z.lazy(() => z.array(z.object({ filePath: z.string(), messages: z.array(message) })));
const mark = z.lazy(() => startsWith({ filePath: z.string(), messages: z.array(z.unknown()) }));

/** `--format json-with-metadata` puts the list under `results`. */
const listOf = (json: unknown): unknown => objectOr(json).results ?? json;

export const eslint: Format<unknown> = {
  name: 'eslint-json',
  title: 'ESLint JSON',
  kind: 'scan',
  recognises: (json) => mark.safeParse(listOf(json)).success,
  start() {
    const results: ScanResult[] = [];
    return {
      take(json) {
        for (const { filePath, messages } of parseShape(files, listOf(json), 'ESLint')) {
          for (const { severity, ruleId = 'eslint', message = '', line } of messages) {
            results.push(lintResult(ERRORS.includes(severity) ? 'error' : 'warning', ruleId, message, filePath, line));
          }
        }
      },
      finish: () => scanResults('ESLint', results),
    };
  },
};
