import { setTimeout as sleep } from 'node:timers/promises';
import {
  type AuthoredIssue,
  createIssue,
  issuesSince,
  labelOf,
  readReportRequest,
  replies,
  withResearch,
  writeUp,
} from '../failure-reports/index.js';
import { keepStickyComment, listComments, ownComments } from '../github/comments.js';
import type { GateContext } from '../github/context.js';
import { isForbidden, isGone, statusOf, unlessGone } from '../github/errors.js';
import { canWrite } from '../github/permissions.js';
import { fullName, type Repository } from '../github/repository.js';
import type { Command } from '../markdown/commands.js';
import { numberOr, objectOr } from '../model/api-shapes.js';
import type { FailureReport } from '../model/failure-report.js';
import { inTurn } from '../model/in-turn.js';
import type { Comment } from '../model/issue.js';
import type { IssueEvent } from '../model/issue-event.js';
import { redact } from '../redact/redact.js';
import { paragraphs } from '../text/markdown.js';
import { readMarker, writeMarker } from '../text/marker.js';
import type { Invocation, Outcome } from './command.js';

const REPORTS_PER_HOUR = 5;
const HOUR_MS = 3_600_000;
/** How long a run waits for another one that has taken the same comment, before it takes that one for dead. */
const RIVAL_WAITS_MS = [1000, 2000, 3000, 4000];

interface Answer {
  text: string;
  created?: number;
}

const creditOf = (issue: AuthoredIssue): Record<string, unknown> => objectOr(readMarker(issue.body, 'author'));

/** The issues that this commenter had filed, from an hour before the comment on. GitHub is the only record of them. */
async function filedFor(repo: Repository, comment: Comment): Promise<AuthoredIssue[]> {
  const since = Math.min(Date.parse(comment.createdAt ?? '') || Date.now(), Date.now()) - HOUR_MS;
  const own: AuthoredIssue[] = [];
  for (const issue of await issuesSince(repo, since)) {
    if (creditOf(issue).login === comment.author.login && (await repo.isOwn(issue))) own.push(issue);
  }
  return own;
}

/** GitHub answers 201 only to the first of two equal reactions, which makes one a lock. A courtesy never stops the work. */
async function isFirstToReact({ api, slug }: Repository, comment: Comment): Promise<boolean> {
  const reaction = api.rest.reactions.createForIssueComment({ ...slug, comment_id: comment.id, content: 'eyes' });
  return (await reaction.catch(() => undefined))?.status !== 200;
}

async function fileOnce(
  context: GateContext,
  comment: Comment,
  report: FailureReport,
  isLimited: boolean,
): Promise<Answer> {
  const { repo } = context;
  const isThisOne = (issue: AuthoredIssue): boolean => creditOf(issue).comment === comment.id;
  const filed = await filedFor(repo, comment);
  const recent = filed.filter(({ createdAt = '' }) => Date.parse(createdAt) > Date.now() - HOUR_MS);
  if (isLimited && !filed.some(isThisOne) && recent.length >= REPORTS_PER_HOUR)
    return { text: replies.overLimit(REPORTS_PER_HOUR) };

  const credit = { v: 1, login: comment.author.login, comment: comment.id };
  const create = async (): ReturnType<typeof createIssue> => {
    // Added last, since it is the one mention that is meant: it subscribes the commenter to the issue.
    const thanks = `---\n\nReported by @${comment.author.login}.`;
    const body = paragraphs(await withResearch(context, report), thanks, writeMarker('author', credit));
    const issue = { title: report.title, body, labels: [labelOf(report)] };
    return createIssue(repo, issue, async () => (await filedFor(repo, comment)).find(isThisOne));
  };
  try {
    const { number, url } = filed.find(isThisOne) ?? (await create());
    return { text: replies.filedAs(number, url), created: number };
  } catch (error) {
    if (!isForbidden(error) && !isGone(error)) throw error;
    return { text: replies.refusedByGitHub(statusOf(error)) };
  }
}

async function answer(context: GateContext, event: IssueEvent, comment: Comment, command: Command): Promise<Answer> {
  const { repo, settings } = context;
  const request = readReportRequest(command);
  if (request.action === 'help') return { text: replies.USAGE };
  if (request.action === 'unknown-option') return { text: replies.unknownOption(redact(request.option)) };
  const hasWriteAccess = !comment.author.isBot && (await canWrite(repo, comment.author.login));
  if (request.action !== 'file' && request.action !== 'preview') {
    return {
      text: hasWriteAccess ? replies.renderUnfiled(await context.unfiledReports?.()) : replies.NEEDS_WRITE_ACCESS,
    };
  }
  if (settings.config.reports.who === 'collaborators' && !hasWriteAccess && !comment.author.isBot) {
    return { text: replies.NEEDS_WRITE_ACCESS };
  }
  const place = comment.url ? `[a comment](${comment.url})` : 'a comment';
  const date = (comment.createdAt ?? new Date().toISOString()).slice(0, 10);
  const origin = `Filed with \`/report-issue\` from ${place} in #${event.number} on ${date}.`;
  const report = await writeUp({ ...request, origin, byAgent: comment.author.isBot });
  if (!report) return { text: replies.USAGE };
  if (request.action === 'preview')
    return { text: replies.renderPreview({ ...report, body: await withResearch(context, report) }) };
  return fileOnce(context, comment, report, !hasWriteAccess);
}

async function run(
  context: GateContext,
  event: IssueEvent,
  comment: Comment,
  command: Command,
): Promise<{ created?: number }> {
  const { repo, exclusive } = context;
  const marker = `report-reply-${comment.id}`;
  const findReply = async (): Promise<Comment | undefined> =>
    (await ownComments(repo, (await unlessGone(listComments(repo, event.number))) ?? [], marker))[0];

  let reply = await findReply();
  if (!reply && !(await isFirstToReact(repo, comment)) && !exclusive) {
    for (const wait of RIVAL_WAITS_MS) reply ??= await sleep(wait).then(findReply);
  }
  if (reply) return { created: numberOr(objectOr(readMarker(reply.body, marker)).created) };

  const { text, created } = await answer(context, event, comment, command);
  const state = { v: 1, created };
  try {
    const body = paragraphs(text, writeMarker(marker, state));
    await keepStickyComment(repo, { number: event.number, marker, body, existing: [], exclusive });
  } catch (error) {
    // The conversation may be locked or gone; the new issue stands without the reply.
    if (!created || (!isForbidden(error) && !isGone(error))) throw error;
  }
  return { created };
}

/** Answers `/report-issue`. However often one comment is delivered, it leaves one reply and at most one issue. */
export async function reportIssue({ context, event, comment, lines: [command] }: Invocation): Promise<Outcome> {
  if (context.dryRun) return {};
  // One commenter at a time, or a burst of comments would all pass the hourly limit.
  return inTurn(`${fullName(context.repo)} @${comment.author.login}`, () => run(context, event, comment, command));
}
