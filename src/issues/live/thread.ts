import { listComments, ownComments } from '../../github/comments.js';
import type { GateContext } from '../../github/context.js';
import { getIssue } from '../../github/issues.js';
import { objectOr, stringOr } from '../../model/api-shapes.js';
import type { Comment, NumberedIssue } from '../../model/issue.js';
import { BODY_LIMIT } from '../../model/limits.js';
import { readMarker } from '../../text/marker.js';
import { ISSUE_MARKER, type Memory, readMemory } from './memory.js';

/** A live issue with its comments. */
export interface Thread {
  /** With the author's replies. */
  issue: NumberedIssue;
  comments: Comment[];
  /** Proofgate's sticky comment; more than one only after a race. */
  sticky: Comment[];
  memory: Memory | undefined;
  /** Proofgate filed it by itself, and not at the command of a person. */
  isAutomatic: boolean;
}

export interface IssueContext extends GateContext {
  /** A comment without what belongs to its slash commands. */
  ownWords(body: string): string;
}

function repliesBy({ ownWords }: IssueContext, login: string | undefined, comments: Comment[], room: number): string[] {
  let left = room;
  return comments
    .filter(({ author, body }) => author.login === login && !/^<!-- proofgate:/im.test(body))
    .map(({ body }) => ownWords(body))
    .filter((reply) => {
      left -= Buffer.byteLength(reply) + 2;
      return reply !== '' && left >= 0;
    });
}

export async function loadThread(context: IssueContext, number: number): Promise<Thread | undefined> {
  const { repo } = context;
  const [loaded, listed] = await Promise.allSettled([getIssue(repo, number), listComments(repo, number)]);
  if (loaded.status === 'rejected') throw loaded.reason;
  if (!loaded.value) return undefined;
  if (listed.status === 'rejected') throw listed.reason;
  const [issue, comments] = [loaded.value, listed.value];

  // An issue filed by `/report-issue` belongs to the person who wrote the command.
  const credited = stringOr(objectOr(readMarker(issue.body, 'author')).login);
  const mayBeOwn = issue.author && (issue.author.isBot || credited !== undefined);
  const isOwn = mayBeOwn && issue.author ? await repo.isOwn({ author: issue.author }) : false;
  const author = isOwn && credited ? { login: credited, isBot: false } : issue.author;
  const sticky = await ownComments(repo, comments, ISSUE_MARKER);
  return {
    issue: {
      ...issue,
      author,
      replies: repliesBy(context, author?.login, comments, BODY_LIMIT.bytes - Buffer.byteLength(issue.body)),
    },
    comments,
    sticky,
    memory: sticky[0] && readMemory(sticky[0].body),
    isAutomatic: isOwn && readMarker(issue.body, 'report') !== undefined && !credited,
  };
}
