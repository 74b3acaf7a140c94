import { inTurn } from '../../concurrency/in-turn.js';
import { keepStickyComment, listComments, ownComments } from '../../github/comments.js';
import type { GateContext } from '../../github/context.js';
import { isForbidden, isGone } from '../../github/errors.js';
import { getIssue } from '../../github/issues.js';
import { fullName, type Repository } from '../../github/repository.js';
import type { FailureReport } from '../../model/failure-report.js';
import type { NumberedIssue } from '../../model/issue.js';
import { researchIssue } from '../../research/index.js';
import { paragraphs } from '../../text/markdown.js';
import { hasMarker, readMarker, writeMarker } from '../../text/marker.js';
import type { Filing } from '../delivery/outcome.js';
import { renderBackground, renderRecurrence, renderTally, tallyIn, withTally } from '../render/issue.js';
import { labelOf } from '../rules/draft.js';
import { fingerprintsOf, isSameFailure } from '../rules/fingerprint.js';
import { counted, hasCounted, type Occurrence, readTally, type Tally } from '../rules/tally.js';
import { safeReport } from './receive.js';
import { type AuthoredIssue, createIssue, findIssues, isTrusted } from './report-issues.js';

const MARKER = 'stopped';

function renderStopped({ statusReason }: FailureReport): string {
  return paragraphs(
    'This failure has stopped in the agent sessions of one clone.',
    statusReason,
    'If it is fixed, you can close this issue. Should it come back after that, a new issue will link this one.',
    writeMarker(MARKER, { v: 1 }),
  );
}

/** Comments once on the open issue of a failure that has stopped. It closes nothing. */
async function tellStopped(repo: Repository, report: FailureReport, issue?: NumberedIssue): Promise<Filing> {
  if (!issue) return { outcome: 'stopped' };
  const { number, url, locked, body } = issue;
  const isSeenElsewhere = report.lastSeen !== undefined && (tallyIn(body)?.lastSeen ?? '') > report.lastSeen;
  if (locked || isSeenElsewhere) return { outcome: 'stopped', number, url };
  const comments = await listComments(repo, number);
  const isTold = comments.some((comment) => hasMarker(comment.body, MARKER));
  if (isTold) return { outcome: 'stopped', number, url };
  await keepStickyComment(repo, { number, marker: MARKER, body: renderStopped(report), existing: [] });
  return { outcome: 'told-stopped', number, url };
}

const RECURRENCE_MARKER = 'recurrence';
/** Allows for a reporter's clock that is wrong. */
const CLOCK_SLACK_MS = 3_600_000;

const filing = (outcome: Filing['outcome'], { number, url }: NumberedIssue, tally?: Tally): Filing => ({
  outcome,
  number,
  url,
  count: tally?.count,
});

async function earlierReports(repo: Repository, report: FailureReport): Promise<AuthoredIssue[]> {
  const trusted: AuthoredIssue[] = [];
  for (const issue of await findIssues(repo, fingerprintsOf(report), (body) => isSameFailure(tallyIn(body), report))) {
    if (await isTrusted(repo, issue)) trusted.push(issue);
  }
  return trusted;
}

/** One comment for each reporter, with a tally of its own. */
async function countInComment(
  repo: Repository,
  issue: NumberedIssue,
  report: FailureReport,
  occurrence: Occurrence,
): Promise<Filing> {
  const existing = await ownComments(repo, await listComments(repo, issue.number), RECURRENCE_MARKER);
  const before = readTally(readMarker(existing[0]?.body ?? '', RECURRENCE_MARKER));
  if (before && hasCounted(before, occurrence)) return filing('counted-before', issue);
  if (issue.locked) return filing('declined', issue);
  const body = renderRecurrence(counted(report, occurrence, before), RECURRENCE_MARKER);
  await keepStickyComment(repo, { number: issue.number, marker: RECURRENCE_MARKER, body, existing });
  return filing('recurred', issue);
}

async function countAgain(
  repo: Repository,
  listed: NumberedIssue,
  report: FailureReport,
  occurrence: Occurrence,
): Promise<Filing> {
  // Read again just before the write, which replaces the whole body.
  const issue = (await getIssue(repo, listed.number)) ?? listed;
  const before = tallyIn(issue.body);
  if (before && hasCounted(before, occurrence)) return filing('counted-before', issue, before);
  const tally = counted(report, occurrence, before);
  try {
    await repo.api.rest.issues.update({ ...repo.slug, issue_number: issue.number, body: withTally(issue.body, tally) });
    return filing('recurred', issue, tally);
  } catch (error) {
    if (!isForbidden(error) && !isGone(error)) throw error;
    return countInComment(repo, issue, report, occurrence);
  }
}

/** The report's body with the research under it. */
export async function withResearch(
  context: GateContext,
  report: FailureReport,
  earlier?: NumberedIssue[],
): Promise<string> {
  const { config } = context.settings;
  const research = await researchIssue(
    context.research,
    { title: report.title, body: report.body, labels: [] },
    config,
  );
  return paragraphs(report.body, renderBackground({ research, searched: config.research.duplicates, earlier }));
}

/** Whether a closed issue rules out a new one: maintainers declined it, or the report dates from before their fix. */
function staysQuiet({ stateReason, closedAt = '' }: NumberedIssue, { seenAt }: Occurrence): boolean {
  if (stateReason === 'not_planned' || stateReason === 'duplicate') return true;
  return Date.parse(seenAt) + CLOCK_SLACK_MS < Math.min(Date.parse(closedAt), Date.now());
}

async function file(
  context: GateContext,
  report: FailureReport,
  occurrence: Occurrence,
  researched?: string,
): Promise<Filing> {
  const { repo } = context;
  const earlier = await earlierReports(repo, report);
  const open = earlier.findLast(({ state }) => state === 'open');
  if (report.status === 'stopped') return tellStopped(repo, report, open);
  for (const issue of earlier) {
    const tally = tallyIn(issue.body);
    if (tally && hasCounted(tally, occurrence)) return filing('counted-before', issue, tally);
  }
  if (open) return countAgain(repo, open, report, occurrence);
  if (earlier[0] && staysQuiet(earlier[0], occurrence)) return filing('declined', earlier[0]);

  // Research takes seconds, in which somebody else may file the same failure, so it looks once more before it writes.
  if (researched === undefined) return file(context, report, occurrence, await withResearch(context, report, earlier));

  const tally = counted(report, occurrence);
  const body = paragraphs(researched, '---', renderTally(tally));
  const created = await createIssue(repo, { title: report.title, body, labels: [labelOf(report)] }, async () =>
    (await earlierReports(repo, report)).find(({ number }) => number > (earlier[0]?.number ?? 0)),
  );
  return filing('created', created, tally);
}

/**
 * Leaves one open issue for the report's fingerprint, unless its failure has stopped. Repeating it with the same
 * `occurrence.id` changes nothing.
 */
export async function fileReport(context: GateContext, report: FailureReport, occurrence: Occurrence): Promise<Filing> {
  if (context.dryRun) return { outcome: 'dry-run' };
  const safe = await safeReport(report);
  return inTurn(`${fullName(context.repo)} ${safe.fingerprint}`, () => file(context, safe, occurrence));
}
