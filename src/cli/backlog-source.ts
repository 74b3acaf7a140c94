import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import type { BacklogItem, BadRow } from '../audit/backlog.js';
import { readBacklog } from '../audit/backlog-file.js';
import { serverUrl } from '../github/client.js';
import type { IssueFilter } from '../github/issues.js';
import { listIssues } from '../github/issues.js';
import { fullName, type Repository } from '../github/repository.js';
import { connect, parseSlug } from './connect.js';

export interface BacklogSource {
  subject: string;
  url?: string;
  repo?: Repository;
  rows: AsyncIterable<BacklogItem | BadRow>;
}

const FILE_EXTENSION = /\.(?:jsonl?|ndjson)$/i;

/** `data/issues.jsonl` has the form of `owner/repo`, so a file that exists, or is named like one, comes first. */
export async function openBacklog(target: string, state: IssueFilter['state']): Promise<BacklogSource> {
  const isFile = !/^https?:/.test(target) && (existsSync(target) || FILE_EXTENSION.test(target));
  const slug = isFile ? undefined : parseSlug(target);
  if (!slug) return { subject: target === '-' ? 'standard input' : basename(target), rows: readBacklog(target) };
  const repo = await connect(slug);
  async function* rows(): AsyncGenerator<BacklogItem> {
    // Oldest first, so that an issue filed meanwhile shifts no page.
    for await (const issue of listIssues(repo, { state, direction: 'asc' })) yield { issue };
  }
  return { subject: fullName(repo), url: `${serverUrl()}/${fullName(repo)}`, repo, rows: rows() };
}
