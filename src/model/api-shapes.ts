import { normaliseText, withPlainSpaces } from '../text/text.js';
import { InputError } from './errors.js';
import type { Actor, Comment, Issue } from './issue.js';
import { assertBodyWithinLimit } from './limits.js';
import type { Branches, ChangedFile, Commit, PullRequest } from './pull-request.js';

// GitHub's JSON, from the API, a webhook or a file, to plain values. Fields that are not needed may be absent.

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const objectOr = (value: unknown): JsonObject => (isObject(value) ? value : {});
export const stringOr = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
export const numberOr = (value: unknown): number | undefined => (typeof value === 'number' ? value : undefined);

function textField(json: JsonObject, key: string): string {
  const value = json[key] ?? '';
  if (typeof value !== 'string') throw new InputError(`\`${key}\` must be text or null.`);
  return normaliseText(value);
}

function countField(json: JsonObject, key: string): number | undefined {
  const value = json[key] ?? undefined;
  if (value === undefined) return undefined;
  if (!/^\d+$/.test(String(value))) throw new InputError(`\`${key}\` must be a whole number.`);
  return Number(value);
}

function listField(json: JsonObject, key: string): unknown[] {
  const value = json[key] ?? [];
  if (!Array.isArray(value)) throw new InputError(`\`${key}\` must be a list.`);
  return value;
}

function choiceField<T>(json: JsonObject, key: string, meanings: Record<string, T>): T | undefined {
  const word = textField(json, key).trim().toLowerCase();
  if (word === '' || Object.hasOwn(meanings, word)) return meanings[word];
  throw new InputError(`\`${key}\` must be one of ${Object.keys(meanings).join(', ')}.`);
}

function labelNames(json: JsonObject): string[] {
  return listField(json, 'labels').map((label) => {
    const name = stringOr(label) ?? stringOr(objectOr(label).name);
    if (name === undefined) throw new InputError('Each of `labels` must be a name or a `{ name }` object.');
    return name.trim();
  });
}

export function toActor(value: unknown): Actor {
  const user = objectOr(value);
  const login = stringOr(user.login) ?? stringOr(value) ?? 'ghost';
  return { login, isBot: user.type === 'Bot' || login.endsWith('[bot]') };
}

function commonFields(json: JsonObject): Pick<Issue, 'number' | 'title' | 'body' | 'labels' | 'author'> {
  if (!('title' in json || 'body' in json)) throw new InputError('Expected an object with a `title` or a `body`.');
  const author = json.user ?? json.author;
  return {
    number: countField(json, 'number'),
    title: withPlainSpaces(textField(json, 'title')).trim(),
    body: withPlainSpaces(textField(json, 'body')),
    labels: labelNames(json),
    author: author ? toActor(author) : undefined,
  };
}

function unwrap(value: unknown, key: string): JsonObject {
  const json = objectOr(value);
  return isObject(json[key]) && !('title' in json) ? json[key] : json;
}

const STATES = { open: 'open', opened: 'open', closed: 'closed', merged: 'closed' } as const;

const MAINTAINERS = ['OWNER', 'MEMBER', 'COLLABORATOR'];

/** Not GitHub's: a file gives the author's comments this way. They count toward the body's limit. */
function repliesOf(json: JsonObject, body: string): string[] | undefined {
  const replies = listField(json, 'replies').map((reply) => {
    const text = stringOr(reply) ?? stringOr(objectOr(reply).body);
    if (text === undefined) throw new InputError('Each of `replies` must be text or a `{ body }` object.');
    return withPlainSpaces(normaliseText(text));
  });
  if (replies.length === 0) return undefined;
  assertBodyWithinLimit([body, ...replies].join('\n\n'));
  return replies;
}

/** Takes an issue in API shape, or a webhook payload that holds one. */
export function toIssue(value: unknown): Issue {
  const json = unwrap(value, 'issue');
  const common = commonFields(json);
  assertBodyWithinLimit(common.body);
  const parts = json.sub_issues_summary;
  const links = json.issue_dependencies_summary;
  return {
    ...common,
    type: stringOr(json.type) ?? stringOr(objectOr(json.type).name),
    byMaintainer: MAINTAINERS.includes(stringOr(json.author_association)?.toUpperCase() ?? '') || undefined,
    replies: repliesOf(json, common.body),
    state: choiceField(json, 'state', STATES) ?? 'open',
    stateReason: stringOr(json.state_reason)?.toLowerCase(),
    locked: json.locked === true,
    createdAt: stringOr(json.created_at),
    updatedAt: stringOr(json.updated_at),
    closedAt: stringOr(json.closed_at),
    url: stringOr(json.html_url),
    commentCount: numberOr(json.comments),
    subIssues: isObject(parts)
      ? { total: numberOr(parts.total) ?? 0, completed: numberOr(parts.completed) ?? 0 }
      : undefined,
    dependencies: isObject(links)
      ? {
          blockedBy: numberOr(links.total_blocked_by ?? links.blocked_by) ?? 0,
          blocking: numberOr(links.total_blocking ?? links.blocking) ?? 0,
        }
      : undefined,
    parentUrl: stringOr(json.parent_issue_url),
  };
}

export function toComment(value: unknown): Comment {
  const json = objectOr(value);
  return {
    id: numberOr(json.id) ?? 0,
    body: textField(json, 'body'),
    author: toActor(json.user),
    appId: numberOr(objectOr(json.performed_via_github_app).id),
    createdAt: stringOr(json.created_at ?? json.submitted_at),
    edited: Date.parse(String(json.updated_at)) > Date.parse(String(json.created_at)) || undefined,
    url: stringOr(json.html_url),
  };
}

const FILE_STATUSES: Record<string, ChangedFile['status']> = {
  added: 'added',
  copied: 'added',
  modified: 'modified',
  changed: 'modified',
  unchanged: 'modified',
  removed: 'removed',
  deleted: 'removed',
  renamed: 'renamed',
};

export function toChangedFile(value: unknown): ChangedFile {
  const json = objectOr(value);
  const path = stringOr(json.filename ?? json.path);
  if (!path) throw new InputError('Each of `files` needs a `filename`.');
  const patch = stringOr(json.patch);
  const inPatch = (sign: string): number => `\n${patch ?? ''}`.split(`\n${sign}`).length - 1;
  return {
    path,
    previousPath: stringOr(json.previous_filename),
    status: choiceField(json, 'status', FILE_STATUSES) ?? 'modified',
    additions: countField(json, 'additions') ?? inPatch('+'),
    deletions: countField(json, 'deletions') ?? inPatch('-'),
    patch,
  };
}

export function toCommit(value: unknown): Commit {
  const json = objectOr(value);
  const commit = isObject(json.commit) ? json.commit : json;
  const { name, email } = objectOr(commit.author);
  const { verified } = objectOr(commit.verification);
  return {
    sha: stringOr(json.sha) ?? '',
    message: textField(commit, 'message'),
    author: `${stringOr(name) ?? ''} <${stringOr(email) ?? ''}>`,
    isMerge: listField(json, 'parents').length > 1,
    isSigned: typeof verified === 'boolean' ? verified : undefined,
  };
}

const repositoryOf = (side: unknown): string | undefined => stringOr(objectOr(objectOr(side).repo).full_name);

function toBranches(json: JsonObject): Branches | undefined {
  const base = stringOr(objectOr(json.base).ref);
  if (base === undefined) return undefined;
  const head = stringOr(objectOr(json.head).ref) ?? '';
  return { base, head, isFork: repositoryOf(json.head) !== repositoryOf(json.base) };
}

/** Takes a pull request in API shape with its `files`, or a webhook payload that holds one. */
export function toPullRequest(value: unknown): PullRequest {
  const json = unwrap(value, 'pull_request');
  const common = commonFields(json);
  assertBodyWithinLimit(common.body);
  const holder = 'files' in json ? json : objectOr(value);
  return {
    ...common,
    files: listField(holder, 'files').map(toChangedFile),
    ...(Array.isArray(holder.files) || 'changed_files' in json ? {} : { filesUnknown: true }),
    totalFiles: numberOr(json.changed_files),
    headSha: stringOr(objectOr(json.head).sha),
    isOpen: typeof json.state === 'string' ? !/^(?:closed|merged)$/i.test(json.state.trim()) : undefined,
    isDraft: json.draft === true || undefined,
    repository: repositoryOf(json.base),
    branches: toBranches(json),
    // GitHub's own `commits` is their number.
    commits: Array.isArray(json.commits) ? json.commits.map(toCommit) : undefined,
  };
}
