import type { Config } from '../config/schema.js';
import { findBase, isCommit } from '../git/branch.js';
import { git } from '../git/git.js';
import { mergedChanges } from '../git/merged.js';
import { InputError } from '../model/errors.js';
import { BODY_LIMIT } from '../model/limits.js';
import { pullRequestTemplatesAt } from '../pull-requests/index.js';
import { checkChangedShell } from '../shell/index.js';
import type { BacklogItem } from './backlog.js';

export interface CloneOptions {
  /** The default branch when absent. */
  branch?: string;
  count: number;
  config: Config;
}

/** Short enough for the limit in bytes, whatever its characters are. */
const LONGEST_BODY = Math.floor(BODY_LIMIT.bytes / 3);

/** A clone's recent changes, each with the facts that git can give. It needs no network. */
export async function* readClone(folder: string, { branch, count, config }: CloneOptions): AsyncGenerator<BacklogItem> {
  if (!(await isCommit('HEAD', folder)))
    throw new InputError(`${folder} is not a git clone with commits. Give a clone, owner/repo or a .jsonl file.`);
  const base = await findBase(branch, folder, ['HEAD']);
  for await (const { sha, pullRequest, hasDescription } of mergedChanges(folder, base, count)) {
    const findings = await checkChangedShell(
      pullRequest.files,
      (path) => git(['show', `${sha}:${path}`], folder),
      config,
    );
    yield {
      pullRequest: { ...pullRequest, body: pullRequest.body.slice(0, LONGEST_BODY) },
      commit: sha,
      facts: { findings, templates: await pullRequestTemplatesAt(`${sha}^`, folder), fromHistory: { hasDescription } },
    };
  }
}
