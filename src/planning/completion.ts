import { keepStickyComment, ownComments } from '../github/comments.js';
import type { GateContext } from '../github/context.js';
import { changeLabels } from '../github/issues.js';
import { acceptanceCriteria, mustHaves } from '../markdown/acceptance-criteria.js';
import { parseDocument } from '../markdown/document.js';
import { objectOr } from '../model/api-shapes.js';
import { hasLabel } from '../model/issue.js';
import { readMarker, writeMarker } from '../text/marker.js';
import { loadParts } from './blockers.js';
import { renderGaps } from './render/notes.js';
import type { PlannedThread } from './stage-facts.js';

const GAP_MARKER = 'completion';
const GAP_LABEL = 'gap';

/** Flags an issue that is closed as completed with work left, and takes the flag back once that is no longer so. */
export async function checkCompletion(
  context: GateContext,
  { issue, comments }: PlannedThread,
  justClosed: boolean,
): Promise<void> {
  const { repo, settings, exclusive } = context;
  const existing = await ownComments(repo, comments, GAP_MARKER);
  if (context.dryRun || issue.locked || (!justClosed && existing.length === 0)) return;
  const isCompleted = issue.state === 'closed' && (issue.stateReason ?? 'completed') === 'completed';
  const unticked = mustHaves(isCompleted ? acceptanceCriteria(parseDocument(issue.body), settings.config) : [])
    .filter(({ checked }) => checked === false)
    .map(({ text }) => text);
  const openParts = isCompleted ? (await loadParts(repo, issue)).open : [];
  const hasGaps = unticked.length + openParts.length > 0;
  if (!hasGaps && existing.length === 0) return;

  // A report of an unmet outcome bears the same label, which is then not Proofgate's to take off.
  const ownsLabel =
    objectOr(readMarker(existing[0]?.body ?? '', GAP_MARKER)).ownsLabel === true || !hasLabel(issue.labels, GAP_LABEL);
  if (!hasGaps && ownsLabel) await changeLabels(repo, issue, { add: [], remove: [GAP_LABEL] });
  const state = { v: 1, ownsLabel: hasGaps && ownsLabel };
  const body = `${writeMarker(GAP_MARKER, state)}\n${renderGaps(unticked, openParts, isCompleted)}`;
  await keepStickyComment(repo, { number: issue.number, marker: GAP_MARKER, body, existing, exclusive });
  if (hasGaps && justClosed) await changeLabels(repo, issue, { add: [GAP_LABEL], remove: [] });
}
