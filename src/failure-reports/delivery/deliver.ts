import type { LoadedConfig } from '../../config/schema.js';
import { git } from '../../git/git.js';
import { readOrigin } from '../../git/origin.js';
import { createApi, openRepository } from '../../github/client.js';
import { loadConfig } from '../../github/config.js';
import { describeGitHubError } from '../../github/errors.js';
import { assertServedHere, isServedHere, serverUrl } from '../../github/host.js';
import { findToken } from '../../github/token.js';
import { messageOf } from '../../model/errors.js';
import type { FailureReport } from '../../model/failure-report.js';
import { redact } from '../../redact/redact.js';
import { fetchedResearch, relatedCodeInCheckout } from '../../research/index.js';
import { clip } from '../../text/text.js';
import { fileReport } from '../filing/file-report.js';
import { newIssueLink } from '../render/delivery.js';
import { renderTally } from '../render/issue.js';
import { fingerprintOf } from '../rules/fingerprint.js';
import { counted } from '../rules/tally.js';
import { isAppSetUp, sendToApp } from './app-client.js';
import type { Delivered, Delivery } from './outcome.js';
import { type Destination, type QueuedReport, readQueue, removeQueued, saveQueued, withQueueLock } from './queue.js';
import type { Clone } from './state.js';

const PROBLEM_CHARS = 300;

export interface Sender extends Destination {
  clone: Clone;
  /** Whether the user's own token may be used. */
  direct: boolean;
  /** In place of the config of the repository on GitHub. */
  settings?: LoadedConfig;
}

/** The repository that was named, else that of the `origin` remote, else that of the workflow run. */
export async function destinationOf({ root }: Clone, named?: Destination): Promise<Destination> {
  if (named?.repo) return { repo: named.repo, host: named.host };
  const origin = await readOrigin(root);
  if (!origin) return { repo: process.env.GITHUB_REPOSITORY || undefined };
  return { repo: `${origin.owner}/${origin.repo}`, host: origin.host };
}

/** `source` is what the report came from, such as a session: one source counts once towards a fingerprint. */
export function toQueued(report: FailureReport, source: string, { clone, repo, host }: Sender): QueuedReport {
  const id = fingerprintOf(source, report.fingerprint, repo?.toLowerCase() ?? '');
  return { id, seenAt: new Date().toISOString(), report, repo, host, clone: clone.key };
}

/** It carries the tally, so that an issue filed through it is found when the failure recurs. */
export function linkFor(entry: QueuedReport): string | undefined {
  if (entry.report.status === 'stopped') return undefined;
  const tally = renderTally(counted(entry.report, entry));
  const server = entry.host && !isServedHere(entry.host) ? `https://${entry.host}` : serverUrl();
  return entry.repo && newIssueLink(`${server}/${entry.repo}`, entry.report, tally);
}

const tokenOf = async ({ direct }: Sender): Promise<string | undefined> =>
  direct ? findToken(new URL(serverUrl()).host) : undefined;

export async function canDeliver(sender: Sender): Promise<boolean> {
  return Boolean(sender.repo) && (isAppSetUp() || Boolean(await tokenOf(sender)));
}

/**
 * Sends through the first route that is set up, and tries no other if it fails. If none is set up, it returns the
 * reason.
 */
async function send(entry: QueuedReport, sender: Sender): Promise<Delivery | string> {
  const [owner, name] = entry.repo?.split('/') ?? [];
  if (!owner || !name)
    return 'there is no `origin` remote on GitHub to take the repository from; pass --repo owner/repo';
  if (isAppSetUp()) {
    await sendToApp(`${owner}/${name}`, entry.report, entry);
    return { via: 'app' };
  }
  const token = await tokenOf(sender);
  if (!token)
    return 'there is no App (PROOFGATE_URL and PROOFGATE_KEY) and no GitHub token (GITHUB_TOKEN, GH_TOKEN or `gh auth login`)';
  assertServedHere(entry.host, `${owner}/${name}`);
  const repo = openRepository(createApi(token), { owner, repo: name });
  const research = fetchedResearch(repo);
  const { root, key } = sender.clone;
  if (entry.clone === key && entry.repo === (await destinationOf(sender.clone)).repo) {
    const inTree = research.relatedCode;
    research.relatedCode = async (issue) => {
      const found = await relatedCodeInCheckout(issue, root);
      return found.length > 0 ? found : inTree(issue);
    };
  }
  const context = { repo, settings: sender.settings ?? (await loadConfig(repo)), research };
  return { via: 'github', ...(await fileReport(context, entry.report, entry)) };
}

const trySaving = (entry: QueuedReport): Promise<boolean> =>
  saveQueued(entry).then(
    () => true,
    () => false,
  );

/** The report is in the queue before it is sent, and leaves it only once it has arrived. */
async function deliverOne(entry: QueuedReport, sender: Sender): Promise<Delivered> {
  const { report } = entry;
  const via = (await trySaving(entry)) ? 'queue' : 'nowhere';
  try {
    const result = await send(entry, sender);
    if (typeof result === 'string')
      return { report, delivery: { via, problem: result, failed: false, link: linkFor(entry) } };
    await removeQueued(entry.id).catch(() => {});
    return { report, delivery: result };
  } catch (error) {
    const problem = clip(redact(describeGitHubError(error) ?? messageOf(error)), PROBLEM_CHARS);
    await trySaving({ ...entry, problem });
    return { report, delivery: { via, problem, failed: true, link: linkFor(entry) } };
  }
}

async function deliverEach(entries: QueuedReport[], sender: Sender): Promise<Delivered[]> {
  const results: Delivered[] = [];
  for (const entry of entries) results.push(await deliverOne(entry, sender));
  return results;
}

export async function deliver(entries: QueuedReport[], sender: Sender): Promise<Delivered[]> {
  return entries.length === 0 ? [] : withQueueLock(() => deliverEach(entries, sender));
}

/** Sends the queued reports that `isWanted` picks. One from the sender's clone goes where the sender says, if it names no other repository. */
export function flushQueue(sender: Sender, isWanted: (entry: QueuedReport) => boolean): Promise<Delivered[]> {
  return withQueueLock(async () => {
    const wanted = (await readQueue()).entries.filter(isWanted);
    const addressed = (entry: QueuedReport): QueuedReport => {
      const isFromHere = entry.clone === sender.clone.key && (entry.repo ?? sender.repo) === sender.repo;
      return isFromHere ? { ...entry, repo: sender.repo, host: sender.host } : entry;
    };
    return deliverEach(wanted.map(addressed), sender);
  });
}

/** Consent is kept in the clone's own git config, which no commit can change. A hooks file could be committed. */
export const CONSENT_SETTING = 'proofgate.fileDirectly';

export async function mayFileDirectly(cwd: string): Promise<boolean> {
  return (await git(['config', '--local', '--bool', CONSENT_SETTING], cwd))?.trim() === 'true';
}

export async function allowFilingDirectly(cwd: string): Promise<boolean> {
  return (await git(['config', '--local', CONSENT_SETTING, 'true'], cwd)) !== undefined;
}
