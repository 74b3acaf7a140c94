import * as z from 'zod';
import { readMarker } from '../../text/marker.js';

export const ISSUE_MARKER = 'issue';

const names = z.array(z.string()).catch([]);

/** What the sticky comment's marker holds. A damaged part is forgotten, and the rest is kept. */
const memorySchema = z.object({
  v: z.literal(1).catch(1),
  /** Each change of score, oldest first. Empty where the comment holds only planning notes. */
  scores: z.array(z.number()).catch([]),
  /** The comment asks the author for something, so a reply is worth a new score. */
  needsInfo: z.boolean().catch(false),
  /** The labels that Proofgate set and so may remove. */
  labels: names,
  /** Labels of Proofgate's that a person took off, and that are not put back. */
  declined: names,
  /** Whether it has ever waited for another issue. */
  wasBlocked: z.boolean().catch(false),
});

export type Memory = z.output<typeof memorySchema>;

export const NO_MEMORY: Memory = memorySchema.parse({});

export function readMemory(body: string): Memory {
  return memorySchema.catch(NO_MEMORY).parse(readMarker(body, ISSUE_MARKER));
}
