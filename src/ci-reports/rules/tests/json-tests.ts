import type * as z from 'zod';
import type { Format } from '../format.js';
import { parseShape } from '../json-shape.js';
import { TestTally } from './tally.js';

interface JsonTests<Report> {
  name: string;
  tool: string;
  /** Tells this format from any other. */
  mark: z.ZodType;
  shape: z.ZodType<Report>;
  count(report: Report, tally: TestTally): void;
}

/** A test format that is one JSON document. */
export function jsonTests<Report>({ name, tool, mark, shape, count }: JsonTests<Report>): Format<unknown> {
  return {
    name,
    title: `${tool} JSON`,
    kind: 'tests',
    recognises: (json) => mark.safeParse(json).success,
    start(options) {
      const tally = new TestTally(options);
      return { take: (json) => count(parseShape(shape, json, tool), tally), finish: () => tally.finish() };
    },
  };
}
