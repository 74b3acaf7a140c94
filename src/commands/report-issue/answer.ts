import {
  adviceOn,
  findReportCommand,
  readReportRequest,
  replies,
  withResearch,
  writeUp,
} from '../../failure-reports/index.js';
import type { GateContext } from '../../github/context.js';
import { canWrite } from '../../github/permissions.js';
import type { Comment } from '../../model/issue.js';
import type { IssueEvent } from '../../model/issue-event.js';
import { redact } from '../../redact/redact.js';
import { inlineCode } from '../../text/escape.js';
import { paragraphs } from '../../text/markdown.js';
import { type Conversation, sourceOf } from './conversation.js';
import { type FilingReply, fileOnce } from './file.js';

export interface Asking {
  event: IssueEvent;
  comment: Comment;
  conversation: Conversation;
  /** This commenter's earlier commands that have no reply yet. */
  pending: Comment[];
}

function originOf({ name, number, thread }: IssueEvent, { url, createdAt }: Comment): string {
  const what = name === 'pull_request_review' ? 'a review' : 'a comment';
  const line = thread?.line ? `:${thread.line}` : '';
  const place = `${url ? `[${what}](${url})` : what}${thread?.path ? ` on ${inlineCode(thread.path + line)}` : ''}`;
  const date = (createdAt ?? new Date().toISOString()).slice(0, 10);
  return `Filed with \`/report-issue\` from ${place} in #${number} on ${date}.`;
}

/** Does what the command asks, and gives the words of the reply. */
export async function answer(
  context: GateContext,
  { event, comment, conversation, pending }: Asking,
): Promise<FilingReply> {
  const command = findReportCommand(redact(comment.body));
  if (!command) return { text: replies.NOTHING_TO_REPORT };
  const opening = conversation.peers.find(({ id }) => id === event.thread?.id && id !== comment.id);
  const request = readReportRequest(command, opening && redact(opening.body));
  if (request.action === 'help') return { text: replies.USAGE };
  if (request.action === 'unknown-option') return { text: replies.unknownOption(request.option) };

  const mayWrite = !comment.author.isBot && (await canWrite(context.repo, comment.author.login));
  const refusal = { text: mayWrite === undefined ? replies.ACCESS_UNCHECKED : replies.NEEDS_WRITE_ACCESS };
  if (request.action !== 'file' && request.action !== 'preview')
    return mayWrite ? { text: replies.renderUnfiled(await context.unfiledReports?.()) } : refusal;
  // The defaults stand in for a faulty config, which may have said `who: collaborators`.
  if (context.settings.problem && !mayWrite) return { text: replies.FAULTY_CONFIG };
  const { login, isBot } = comment.author;
  if (context.settings.config.reports.who === 'collaborators' && !mayWrite && !isBot) return refusal;

  const origin = originOf(event, comment);
  const report = await writeUp({ ...request, origin, file: event.thread?.path, byAgent: isBot });
  if (!report) return { text: replies.NOTHING_TO_REPORT };
  if (request.action === 'preview') {
    const body = await withResearch(context, report);
    return { text: replies.renderPreview({ ...report, body }, adviceOn(report, context.settings)) };
  }
  const source = sourceOf(event, comment);
  const filing = { report, login, source, isLimited: !mayWrite, pending: pending.map(({ id }) => id) };
  const { text, created } = await fileOnce(context, filing);
  return { text: paragraphs(text, command.hasSecond && replies.ONE_AT_A_TIME), created };
}
