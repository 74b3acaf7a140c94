import * as z from 'zod';
import { lenient } from '../json-shape.js';
import { jsonTests } from './json-tests.js';

const tests = z.lazy(() =>
  z.array(
    z.object({
      title: lenient(z.string()),
      fullTitle: z.string(),
      file: lenient(z.string()),
      err: lenient(z.object({ message: lenient(z.string()), stack: lenient(z.string()) })),
    }),
  ),
);

export const mocha = jsonTests({
  name: 'mocha-json',
  tool: 'Mocha',
  mark: z.lazy(() => z.object({ stats: z.object({ passes: z.number() }), passes: z.array(z.unknown()) })),
  // The list `tests` gives no status, and leaves out a hook that failed.
  shape: z.lazy(() => z.object({ passes: tests, failures: tests, pending: tests })),
  count({ passes, failures, pending }, tally) {
    const lists = [
      ['passed', passes],
      ['failed', failures],
      ['skipped', pending],
    ] as const;
    for (const [status, list] of lists) {
      for (const { title, fullTitle, file, err } of list) {
        tally.add({ name: fullTitle, title, status, file, message: err?.message, trace: err?.stack });
      }
    }
  },
});
