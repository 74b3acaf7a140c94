import type { Benchmark } from '../../../model/ci-report.js';
import { InputError } from '../../../model/errors.js';
import type { Contents } from '../format.js';

export const RUN_FAILED = 'The benchmark run failed, so results may be missing.';

export function benchmarkResults(tool: string, benchmarks: Benchmark[], problem?: string): Contents {
  if (benchmarks.length === 0) throw new InputError(problem ?? 'The report has no benchmark results.');
  return { kind: 'benchmarks', tool, benchmarks, ...(problem && { problem }) };
}

export function cutOffAt(name: string): InputError {
  return new InputError(`The report is cut off: \`${name}\` has no result.`);
}
