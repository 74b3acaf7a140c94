import { once } from 'node:events';
import { openQueue, type QueueRow, SHORT_WAIT_MS } from '../audit/pulls/judge-queue.js';
import { type QueueEntry, renderQueueText, toQueueEntry } from '../audit/pulls/text.js';
import { InputError } from '../model/errors.js';
import { plainLine } from '../text/escape.js';
import { plural, whole } from '../text/text.js';
import { connectAsObserver, parseSlug } from './connect.js';
import type { CommonOptions } from './options.js';
import { EXIT, note, print, stdoutPalette, toJson } from './output.js';
import { startProgress } from './progress.js';
import { loadSettings } from './settings.js';

export interface PullsOptions extends CommonOptions {
  duplicates: boolean;
  wait?: boolean;
}

const timeOf = (date: Date): string => `${date.toISOString().slice(11, 16)} UTC`;

function jsonOf({ number, title, isDraft, ...row }: QueueRow): object {
  return { number, title, draft: isDraft === true, ...('result' in row ? row.result : row) };
}

/** `proofgate audit owner/repo --pulls` */
export async function auditPulls(target: string, options: PullsOptions): Promise<void> {
  const slug = parseSlug(target);
  if (!slug)
    throw new InputError('--pulls reads a repository on GitHub. Name it, as in `proofgate audit owner/repo --pulls`.');
  const repo = await connectAsObserver(slug);
  const queue = await openQueue(repo, {
    settings: options.config ? await loadSettings(options.config) : undefined,
    rivals: options.duplicates,
    patienceMs: options.wait ? Infinity : SHORT_WAIT_MS,
    onWait: (until) => note(`\nWaiting until ${timeOf(until)} for GitHub's rate limit.`),
  });
  const entries: QueueEntry[] = [];
  const configs = new Set<string>();
  const isSilent = queue.count === 0 || (options.json && process.stdout.isTTY);
  const progress = isSilent ? undefined : startProgress('Judging', queue.count);
  try {
    for await (const row of queue.rows) {
      entries.push(toQueueEntry(row));
      if ('result' in row) configs.add(row.result.config);
      if (options.json && !process.stdout.write(`${toJson(jsonOf(row))}\n`)) await once(process.stdout, 'drain');
      progress?.advance();
    }
  } finally {
    progress?.stop();
  }

  const paint = stdoutPalette();
  if (!options.json) print(queue.count === 0 ? 'There are no open pull requests.' : renderQueueText(entries, paint));
  if (!options.json && configs.size > 0) print(`\n${paint.dim(plainLine(`Config: ${[...configs].join('; ')}`))}`);
  if (queue.isBrief)
    note("To keep within GitHub's rate limit, no checks, reviews or waivers were read. With --wait, they are.");
  if (entries.length < queue.count) {
    const judged = `${whole(entries.length)} of ${plural(queue.count, 'pull request')}`;
    note(
      `Stopped at GitHub's rate limit, after ${judged}. It resets at ${timeOf(queue.resetsAt())}. With --wait, the audit goes on then.`,
    );
  }
  if (entries.length < queue.count || entries.some(({ standing }) => standing === 'unread'))
    process.exitCode = EXIT.usage;
}
