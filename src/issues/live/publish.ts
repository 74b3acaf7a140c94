import { keepStickyComment } from '../../github/comments.js';
import type { GateContext } from '../../github/context.js';
import { changeLabels } from '../../github/issues.js';
import { writeMarker } from '../../text/marker.js';
import type { Decision } from './decide.js';
import { ISSUE_MARKER } from './memory.js';
import type { Thread } from './thread.js';

/**
 * Labels go on last, so that a crash cannot leave `needs-info` without its questions. They come off first, before the
 * comment forgets that they were Proofgate's.
 */
export async function publish(
  { repo, exclusive }: GateContext,
  { issue, sticky }: Thread,
  { add, remove, comment }: Decision,
): Promise<void> {
  await changeLabels(repo, issue, { add: [], remove });
  if (comment) {
    const body = `${writeMarker(ISSUE_MARKER, comment.memory)}\n${comment.text}`;
    await keepStickyComment(repo, { number: issue.number, marker: ISSUE_MARKER, body, existing: sticky, exclusive });
  }
  await changeLabels(repo, issue, { add, remove: [] });
}
