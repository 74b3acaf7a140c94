import { inTurn } from '../../concurrency/in-turn.js';
import {
  type AuthoredIssue,
  createIssue,
  findIssues,
  isTrusted,
  labelOf,
  replies,
  tallyIn,
  withResearch,
} from '../../failure-reports/index.js';
import type { GateContext } from '../../github/context.js';
import { isForbidden, isGone, statusOf } from '../../github/errors.js';
import { fullName, type Repository } from '../../github/repository.js';
import { objectOr } from '../../model/api-shapes.js';
import type { FailureReport } from '../../model/failure-report.js';
import { inlineCode } from '../../text/escape.js';
import { paragraphs } from '../../text/markdown.js';
import { readMarker, writeMarker } from '../../text/marker.js';
import type { CommentSource } from './conversation.js';

const REPORTS_PER_HOUR = 5;
export const HOUR_MS = 3_600_000;

export interface FilingReply {
  text: string;
  created?: number;
}

export interface Request {
  report: FailureReport;
  login: string;
  source: CommentSource;
  /** The hourly limit applies. */
  isLimited: boolean;
  /** The ids of this commenter's earlier commands, which other runs are still working on. */
  pending: number[];
}

const creditIn = (body: string): Record<string, unknown> => objectOr(readMarker(body, 'author'));
const fingerprintIn = (body: string): unknown => creditIn(body).fingerprint ?? tallyIn(body)?.fingerprint;

/** GitHub is the only record of what was filed: for this commenter, and with this text. Newest first. */
async function findEarlier(repo: Repository, { report, login }: Request): Promise<AuthoredIssue[]> {
  const matches = (body: string): boolean =>
    creditIn(body).login === login || fingerprintIn(body) === report.fingerprint;
  const earlier: AuthoredIssue[] = [];
  for (const issue of await findIssues(repo, report.fingerprint, matches)) {
    if (await isTrusted(repo, issue)) earlier.push(issue);
  }
  return earlier;
}

function isOverLimit(earlier: AuthoredIssue[], { login, pending }: Request): boolean {
  const recent = earlier.filter(({ createdAt = '' }) => Date.parse(createdAt) > Date.now() - HOUR_MS);
  const filed = recent.map(({ body }) => creditIn(body)).filter((credit) => credit.login === login);
  return new Set([...filed.map(({ comment }) => comment), ...pending]).size >= REPORTS_PER_HOUR;
}

/** After a fix, the same words mean that the fault is back. */
const wasFixed = ({ state, stateReason }: AuthoredIssue): boolean =>
  state === 'closed' && stateReason !== 'not_planned' && stateReason !== 'duplicate';

async function bodyOf(context: GateContext, { report, login, source }: Request): Promise<string> {
  const { fingerprint } = report;
  // Added last, since it is the one mention that is meant: it subscribes the commenter to the issue.
  const thanks = `---\n\nReported by @${login}. <sub>Fingerprint ${inlineCode(fingerprint)}</sub>`;
  const credit = { v: 1, login, comment: source.id, kind: source.kind, fingerprint };
  return paragraphs(await withResearch(context, report), thanks, writeMarker('author', credit));
}

async function file(context: GateContext, request: Request): Promise<FilingReply> {
  const { repo } = context;
  const { report, source } = request;
  const isThisOne = ({ body }: AuthoredIssue): boolean =>
    creditIn(body).comment === source.id && creditIn(body).kind === source.kind;
  const earlier = await findEarlier(repo, request);
  const own = earlier.find(isThisOne);
  if (own) return { text: replies.filedAs(own), created: own.number };
  const same = earlier.findLast((issue) => fingerprintIn(issue.body) === report.fingerprint && !wasFixed(issue));
  if (same) return { text: replies.alreadyReported(same) };
  if (request.isLimited && isOverLimit(earlier, request)) return { text: replies.overLimit(REPORTS_PER_HOUR) };

  const issue = { title: report.title, body: await bodyOf(context, request), labels: [labelOf(report)] };
  try {
    const created = await createIssue(repo, issue, async () => (await findEarlier(repo, request)).find(isThisOne));
    return { text: replies.filedAs(created), created: created.number };
  } catch (error) {
    if (!isForbidden(error) && !isGone(error) && statusOf(error) !== 422) throw error;
    return { text: replies.refusedByGitHub(statusOf(error)) };
  }
}

/** Files a report, unless this command or this text has been filed before. */
export function fileOnce(context: GateContext, request: Request): Promise<FilingReply> {
  return inTurn(`${fullName(context.repo)} ${request.report.fingerprint}`, () => file(context, request));
}
