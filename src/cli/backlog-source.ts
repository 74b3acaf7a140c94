import { existsSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { BacklogItem, BadRow } from '../audit/backlog.js';
import { readBacklog } from '../audit/backlog-file.js';
import { readClone } from '../audit/clone.js';
import type { LoadedConfig } from '../config/schema.js';
import { serverUrl } from '../github/host.js';
import { type IssueFilter, listIssues } from '../github/issues.js';
import { readBotLabels } from '../github/label-history.js';
import { fullName, type Repository } from '../github/repository.js';
import { connectAsObserver, parseSlug } from './connect.js';
import { loadFolderSettings, loadSettings } from './settings.js';

export interface BacklogSource {
  subject: string;
  url?: string;
  repo?: Repository;
  settings: LoadedConfig;
  rows: AsyncIterable<BacklogItem | BadRow>;
}

export interface BacklogOptions {
  config?: string;
  /** For a repository on GitHub. */
  state: IssueFilter['state'];
  /** For a clone. */
  base?: string;
  last: number;
}

const FILE_EXTENSION = /\.(?:jsonl?|ndjson)$/i;

async function openClone(folder: string, { config, base, last }: BacklogOptions): Promise<BacklogSource> {
  const settings = await loadFolderSettings(config, folder);
  const rows = readClone(folder, { branch: base, count: last, config: settings.config });
  return { subject: basename(resolve(folder)), settings, rows };
}

/** `data/issues.jsonl` has the form of `owner/repo`, so a path that exists, or is named like a file, comes first. */
export async function openBacklog(target: string, options: BacklogOptions): Promise<BacklogSource> {
  if (existsSync(target) && statSync(target).isDirectory()) return openClone(target, options);
  const isFile = !/^https?:/.test(target) && (existsSync(target) || FILE_EXTENSION.test(target));
  const slug = isFile ? undefined : parseSlug(target);
  if (!slug) {
    const subject = target === '-' ? 'standard input' : basename(target);
    return { subject, settings: await loadSettings(options.config), rows: readBacklog(target) };
  }
  const repo = await connectAsObserver(slug);
  const settings = await loadSettings(options.config, repo);
  async function* rows(): AsyncGenerator<BacklogItem> {
    const events = settings.config.issues['suggest-labels'].length > 0 ? await readBotLabels(repo) : undefined;
    // Oldest first, so that an issue filed meanwhile shifts no page.
    for await (const issue of listIssues(repo, { state: options.state, direction: 'asc' }))
      yield { issue: { ...issue, botLabels: events?.botLabels.get(issue.number) } };
  }
  return { subject: fullName(repo), url: `${serverUrl()}/${fullName(repo)}`, repo, settings, rows: rows() };
}
