import { readLines } from '../files/files.js';
import { isObject, type JsonObject, stringOr, toIssue, toPullRequest } from '../model/api-shapes.js';
import { InputError, messageOf } from '../model/errors.js';
import type { BacklogItem, BadRow } from './backlog.js';

const ONE_JSON_DOCUMENT = /^(?:\[\s*(?:\{|\]|$)|\{$)/;

/** `gh issue list --json` spells these fields its own way. The API's `url` is no web page. */
function inApiShape(row: JsonObject): JsonObject {
  const url = stringOr(row.url);
  const page = url && /\/repos\/[^/]+\/[^/]+\/issues\//.test(url) ? undefined : url;
  return { created_at: row.createdAt, state_reason: row.stateReason, html_url: page, ...row };
}

function parseRow(text: string): BacklogItem {
  const row: unknown = JSON.parse(text);
  if (!isObject(row)) throw new InputError('Expected an object with a `title` or a `body`.');
  if (row.files !== undefined && row.files !== null) return { pullRequest: toPullRequest(row) };
  if (row.pull_request) throw new InputError('A pull request needs its `files` to be judged.');
  return { issue: toIssue(inApiShape(row)) };
}

/** Streams a `.jsonl` file, or standard input for `-`. A row that cannot be read is named, and the rest go on. */
export async function* readBacklog(path: string): AsyncGenerator<BacklogItem | BadRow> {
  let line = 0;
  let isFirst = true;
  for await (const raw of readLines(path)) {
    line++;
    const text = raw.trim();
    if (!text) continue;
    if (isFirst && ONE_JSON_DOCUMENT.test(text)) {
      const subject = path === '-' ? 'Standard input' : path;
      const filter = text.startsWith('[') ? "'.[]'" : '.';
      throw new InputError(`${subject} must have one JSON object on each line. Convert it with: jq -c ${filter}`);
    }
    isFirst = false;
    try {
      yield parseRow(text);
    } catch (error) {
      yield { line, error: error instanceof SyntaxError ? `Not valid JSON: ${error.message}` : messageOf(error) };
    }
  }
}
