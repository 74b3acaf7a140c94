import { readJsonRows } from '../files/json-rows.js';
import { isObject, type JsonObject, stringOr, toIssue, toPullRequest } from '../model/api-shapes.js';
import { InputError, messageOf } from '../model/errors.js';
import type { BacklogItem, BadRow } from './backlog.js';

/** `gh issue list --json` spells these fields its own way. The API's `url` is no web page. */
function inApiShape(row: JsonObject): JsonObject {
  const url = stringOr(row.url);
  const page = url && /\/repos\/[^/]+\/[^/]+\/issues\//.test(url) ? undefined : url;
  return {
    created_at: row.createdAt,
    closed_at: row.closedAt,
    updated_at: row.updatedAt,
    state_reason: row.stateReason,
    html_url: page,
    ...row,
  };
}

function toItem(row: unknown): BacklogItem {
  if (!isObject(row)) throw new InputError('Expected an object with a `title` or a `body`.');
  if (row.files !== undefined && row.files !== null) return { pullRequest: toPullRequest(row) };
  if (row.pull_request) throw new InputError('A pull request needs its `files` to be judged.');
  return { issue: toIssue(inApiShape(row)) };
}

/** Streams a file, or standard input for `-`. A row that cannot be read is named, and the rest go on. */
export async function* readBacklog(path: string): AsyncGenerator<BacklogItem | BadRow> {
  for await (const row of readJsonRows(path)) {
    try {
      yield 'error' in row ? row : toItem(row.value);
    } catch (error) {
      yield { line: row.line, error: `${row.item ? `Item ${row.item}: ` : ''}${messageOf(error)}` };
    }
  }
}
