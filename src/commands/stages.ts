import { type Flow, SIDE_STAGES } from '../config/sections/planning.js';
import { createComment } from '../github/comments.js';
import type { GateContext } from '../github/context.js';
import { changeLabels } from '../github/issues.js';
import { canWrite } from '../github/permissions.js';
import type { Thread } from '../issues/index.js';
import { judgeThread, loadThread } from '../issues/index.js';
import type { CommandLine } from '../markdown/commands.js';
import type { Comment } from '../model/issue.js';
import {
  flowFor,
  loadStageFacts,
  renderReply,
  replyMarker,
  type StageReply,
  stageInAnyFlow,
  stageOf,
  stageReplies,
  stageToApprove,
  statusLabel,
  statusLabels,
  unmetGates,
} from '../planning/index.js';
import { writeMarker } from '../text/marker.js';
import { clip } from '../text/text.js';
import type { CommandOutcome, Invocation } from './command.js';

interface Request {
  context: GateContext;
  thread: Thread;
  flow: Flow;
  current: string;
  login: string;
  earlier: StageReply[];
  /** The stage that an `/approve` in the same comment has approved. */
  justApproved?: string;
}

interface Answer extends Pick<StageReply, 'approved' | 'moved'> {
  text: string;
  reasons?: string[];
}

const ACCESS_UNCHECKED: Answer = { text: 'GitHub would not say whether you have write access, so nothing was done.' };

/** Advancing from `blocked` or `cancelled` returns the issue to its earlier stage. */
function defaultTarget({ flow: { stages }, current, earlier }: Request): string | undefined {
  if (!SIDE_STAGES.includes(current)) return stages[stages.indexOf(current) + 1];
  return earlier.findLast(({ moved }) => moved && stages.includes(moved.from))?.moved?.from ?? stages[0];
}

/** `/advance in progress`, or `/advance ready please`. */
function stageNamed(words: string, stages: string[]): string {
  const name = words
    .toLowerCase()
    .replace(/^status:\s*/, '')
    .replace(/\s+/g, '-');
  return stages.filter((stage) => `${name}-`.startsWith(`${stage}-`)).sort((a, b) => b.length - a.length)[0] ?? name;
}

async function advance(request: Request, named: string): Promise<Answer> {
  const { context, thread, flow, current, login } = request;
  const mayMove = login === thread.issue.author?.login || (await canWrite(context.repo, login));
  if (mayMove === undefined) return ACCESS_UNCHECKED;
  if (!mayMove) return { text: "Only the issue's author, or someone with write access, can move it." };
  if (thread.issue.state === 'closed') return { text: 'It is closed. Reopen it to move it.' };
  const all = [...flow.stages, ...SIDE_STAGES];
  const target = named ? stageNamed(named, all) : defaultTarget(request);
  if (target === undefined) return { text: `\`${current}\` is the last stage.` };
  if (!all.includes(target))
    return { text: `There is no stage \`${clip(target, 50)}\`. This flow has ${all.join(', ')}.` };
  if (target === current) return { text: `It is in \`${current}\` already.` };
  const { score } = (await judgeThread(context, thread, { searches: false })).result;
  const facts = await loadStageFacts(context, thread, flow, target, score);
  if (request.justApproved) facts.approved.push(request.justApproved);
  const reasons = unmetGates(target, flow, facts);
  if (reasons.length > 0) return { text: `It cannot move to \`${target}\` yet:`, reasons };
  return { text: `Moved from \`${current}\` to \`${target}\`.`, moved: { from: current, to: target } };
}

async function approve({ context, thread, flow, current, login, earlier }: Request): Promise<Answer> {
  if (login === thread.issue.author?.login) return { text: 'An author cannot approve their own issue.' };
  const mayApprove = await canWrite(context.repo, login);
  if (mayApprove === undefined) return ACCESS_UNCHECKED;
  if (!mayApprove) return { text: 'Only someone with write access can approve.' };
  const stage = stageToApprove(
    current,
    flow,
    earlier.flatMap(({ approved }) => approved ?? []),
  );
  return stage
    ? { text: `\`${login}\` approved this for \`${stage}\`.`, approved: stage }
    : { text: 'No stage ahead needs an approval.' };
}

/** Answers `/approve` and `/advance`, in that order, with one reply for the comment however often it is delivered. */
async function runStageCommands(
  context: GateContext,
  thread: Thread,
  comment: Comment,
  commands: CommandLine[],
): Promise<void> {
  const { repo, settings } = context;
  const { issue } = thread;
  const flow = flowFor(issue.labels, settings.config);
  if (!flow || context.dryRun || issue.locked) return;
  // After a change of flow, the label may name a stage of the old one, and the new flow starts from its first.
  const current = stageOf(issue.labels, flow) ?? stageInAnyFlow(issue.labels, settings.config) ?? flow.stages[0] ?? '';
  const earlier = await stageReplies(repo, thread);
  let record = earlier.find(({ to }) => to === comment.id);
  if (record && record !== earlier.at(-1)) return;
  if (!record) {
    const request: Request = { context, thread, flow, current, login: comment.author.login, earlier };
    const approval = commands.some(({ name }) => name === 'approve') ? await approve(request) : undefined;
    const move = commands.find(({ name }) => name === 'advance');
    const motion = move && (await advance({ ...request, justApproved: approval?.approved }, move.args));
    record = { v: 1, to: comment.id, approved: approval?.approved, moved: motion?.moved };
    const text = renderReply([approval?.text, motion?.text].filter(Boolean).join(' '), motion?.reasons);
    // The reply comes first: after a crash it says which move was decided, so the retry cannot move a second stage.
    await createComment(
      repo,
      issue.number,
      replyMarker(comment.id),
      `${writeMarker(replyMarker(comment.id), record)}\n${text}`,
    );
  }
  const { moved } = record;
  if (moved && [moved.from, moved.to].includes(current)) {
    await changeLabels(repo, issue, { add: [statusLabel(moved.to)], remove: statusLabels(settings.config) });
  }
}

export async function moveStages({ context, event, comment, lines }: Invocation): Promise<CommandOutcome> {
  if (Object.keys(context.settings.config.planning.flows).length === 0) return {};
  const thread = await loadThread(context, event.number);
  if (thread) await runStageCommands(context, thread, comment, lines);
  return { gate: 'touched' };
}
